import { createAction } from '@reduxjs/toolkit'
import type { DocumentAddress } from './documentAddress'
import type { DocumentBody } from './files/documentFile'
import type { Tab } from './tab'

export const documentOpened = createAction<{ tab: Tab; body: DocumentBody }>('documents/opened')

export const documentClosed = createAction<DocumentAddress>('documents/closed')

/** Loads the saved version over an open document. */
export const documentReverted = createAction<DocumentAddress & { body: DocumentBody }>(
  'documents/reverted',
)

/** The document with someone else's edits in it. Its kind's reducer hears of this beforehand. */
export const colleagueEdited = createAction<DocumentAddress & { body: DocumentBody }>(
  'documents/colleagueEdited',
)

/** The server no longer holds the document as it was at the history's saved point. */
export const savedPointLost = createAction('documents/savedPointLost', ({ kind, id }: Tab) => ({
  payload: { kind, id },
}))

/** This window has handed edits to its colleagues. `size` is the length of the copy as JSON. */
export const sharedCopyWritten = createAction<{ id: string; size: number }>(
  'documents/sharedCopyWritten',
)
