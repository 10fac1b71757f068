import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import type { DocumentFile } from '../documents/files/documentFile'
import { serve } from './handlers'
import type { DocumentPatch, DocumentSummary } from './protocol'

const request = fetchBaseQuery({ baseUrl: 'https://server.invalid/api/', fetchFn: serve })

/** Every failure becomes `{ message }`, whether the server or the transport reported it. */
async function baseQuery(...args: Parameters<typeof request>) {
  const { data, error } = await request(...args)
  if (!error) return { data }
  return {
    error: 'error' in error ? { message: error.error } : (error.data as { message: string }),
  }
}

export const api = createApi({
  baseQuery,
  keepUnusedDataFor: 0,
  endpoints: (build) => ({
    listDocuments: build.query<DocumentSummary[], void>({ query: () => 'documents' }),
    getDocument: build.query<unknown, string>({ query: (id) => `documents/${id}` }),
    putDocument: build.mutation<null, { id: string; file: DocumentFile }>({
      query: ({ id, file }) => ({ url: `documents/${id}`, method: 'PUT', body: file }),
    }),
    patchDocument: build.mutation<null, { id: string; patch: DocumentPatch }>({
      query: ({ id, patch }) => ({ url: `documents/${id}`, method: 'PATCH', body: patch }),
    }),
  }),
})

export const getDocument = (id: string) =>
  api.endpoints.getDocument.initiate(id, { subscribe: false, forceRefetch: true })

export const putDocument = (id: string, file: DocumentFile) =>
  api.endpoints.putDocument.initiate({ id, file }, { fixedCacheKey: id })

export const patchDocument = (id: string, patch: DocumentPatch) =>
  api.endpoints.patchDocument.initiate({ id, patch }, { track: false })
