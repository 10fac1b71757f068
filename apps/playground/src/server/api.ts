import { createApi, fetchBaseQuery, type FetchBaseQueryMeta } from '@reduxjs/toolkit/query/react'
import type { DocumentFile } from '../documents/files/documentFile'
import { selectIsOffline } from './connectionSlice'
import { serve } from './handlers'
import { IDEMPOTENCY_KEY, RESET_CONTENT, SAVED_BY, toETag } from './protocol'
import type { DocumentPatch, DocumentPut, DocumentSummary, PutReply, Stored } from './protocol'

type PatchReply = { isBehind: boolean }

const PRECONDITION_FAILED = 412

const request = fetchBaseQuery({ baseUrl: 'https://server.invalid/api/', fetchFn: serve })

/** Every failure becomes `{ status, message }`, whether the server or the transport reported it. */
async function baseQuery(...args: Parameters<typeof request>) {
  if (selectIsOffline(args[1].getState() as Parameters<typeof selectIsOffline>[0])) {
    return { error: { status: 'FETCH_ERROR', message: 'You are offline.' } }
  }
  const { data, error, meta } = await request(...args)
  if (!error) return { data, meta }
  const message = 'error' in error ? error.error : (error.data as { message: string }).message
  return { error: { status: error.status, message } }
}

/** Tells an outage from a refusal. */
export function mayPass(error: unknown): boolean {
  const { status } = error as { status?: number | string }
  return status === 'FETCH_ERROR' || Number(status) >= 500
}

function readStored(file: DocumentFile, meta: FetchBaseQueryMeta | undefined): Stored {
  const header = (name: string) => meta?.response?.headers.get(name) ?? undefined
  return { file, revision: Number(header('ETag')?.slice(1, -1)), savedBy: header(SAVED_BY) }
}

export const api = createApi({
  baseQuery,
  keepUnusedDataFor: 0,
  endpoints: (build) => ({
    listDocuments: build.query<DocumentSummary[], void>({ query: () => 'documents' }),
    // As a query it would join a request that is under way, whose reply may predate a save.
    getDocument: build.mutation<Stored, string>({
      query: (id) => `documents/${id}`,
      transformResponse: readStored,
    }),
    putDocument: build.mutation<PutReply, DocumentPut>({
      query: ({ id, file, revision, savedBy }) => ({
        url: `documents/${id}`,
        method: 'PUT',
        headers: {
          'If-Match': revision === undefined ? undefined : toETag(revision),
          [SAVED_BY]: savedBy,
        },
        body: file,
        validateStatus: ({ ok, status }) => ok || status === PRECONDITION_FAILED,
      }),
      transformResponse: (file: DocumentFile, meta) => ({
        ...readStored(file, meta),
        isStale: meta?.response?.status === PRECONDITION_FAILED,
      }),
    }),
    patchDocument: build.mutation<PatchReply, { id: string; patch: DocumentPatch; key: string }>({
      query: ({ id, patch, key }) => ({
        url: `documents/${id}`,
        method: 'PATCH',
        headers: { [IDEMPOTENCY_KEY]: key },
        body: patch,
      }),
      transformResponse: (_, meta) => ({ isBehind: meta?.response?.status === RESET_CONTENT }),
    }),
  }),
})

export const getDocument = (id: string) => api.endpoints.getDocument.initiate(id, { track: false })

export const putDocument = (put: DocumentPut) =>
  api.endpoints.putDocument.initiate(put, { fixedCacheKey: put.id })

export const patchDocument = (id: string, patch: DocumentPatch, key: string) =>
  api.endpoints.patchDocument.initiate({ id, patch, key }, { track: false })
