import { createAsyncThunk, type SerializedError } from '@reduxjs/toolkit'
import { getDocument } from '../../server/api'
import type { DocumentAddress } from '../documentAddress'
import { bodyOf, readDocumentFile } from '../files/documentFile'

/**
 * Fetches a synced document. Its `fulfilled` action has the rule `record: 'refresh'`, so Backstitch
 * puts back the edits that are yet to be sent, and those that the answer is too old to have.
 */
export const refreshDocument = createAsyncThunk(
  'documents/refresh',
  async ({ serverId }: DocumentAddress & { serverId: string }, { dispatch }) => {
    const { file } = await dispatch(getDocument(serverId)).unwrap()
    return bodyOf(readDocumentFile(file))
  },
  // Keeps the status, which tells an outage from a refusal.
  { serializeError: (error) => error as SerializedError },
)
