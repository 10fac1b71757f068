import { mergeChanges } from '@backstitch/core'
import { createStore, entries, get, set, update } from 'idb-keyval'
import { getResponse, http, HttpResponse } from 'msw'
import type { DocumentFile } from '../documents/files/documentFile'
import { travel } from './conditions'
import type { DocumentPatch, DocumentSummary } from './protocol'

interface Row {
  file: DocumentFile
  savedAt: number
}

const table = createStore('backstitch-server', 'documents')

const problem = (status: number, message: string) => HttpResponse.json({ message }, { status })
const notFound = () => problem(404, 'The server has no such document.')
const noContent = () => new HttpResponse(null, { status: 204 })

const handlers = [
  http.all('*/api/*', async () => {
    if (!(await travel())) return problem(503, 'The server is unavailable (503).')
  }),

  http.get('*/api/documents', async () => {
    const rows = await entries<string, Row>(table)
    const list = rows.map(([id, { file, savedAt }]): DocumentSummary => {
      return { id, kind: file.kind, title: file.title, savedAt }
    })
    return HttpResponse.json(list.sort((a, b) => b.savedAt - a.savedAt))
  }),

  http.get<{ id: string }>('*/api/documents/:id', async ({ params }) => {
    const row = await get<Row>(params.id, table)
    return row ? HttpResponse.json(row.file) : notFound()
  }),

  http.put<{ id: string }, DocumentFile>('*/api/documents/:id', async ({ params, request }) => {
    await set(params.id, { file: await request.json(), savedAt: Date.now() } satisfies Row, table)
    return noContent()
  }),

  // Applies the step from `before` to `after`, and keeps whatever others have changed.
  http.patch<{ id: string }, DocumentPatch>('*/api/documents/:id', async ({ params, request }) => {
    const { before, after } = await request.json()
    const existing = await get<Row>(params.id, table)
    if (!existing) return notFound()
    const patch = ({ file } = existing): Row => {
      const stored = { content: file.content, pageSetup: file.pageSetup }
      return { file: { ...file, ...mergeChanges(before, after, stored) }, savedAt: Date.now() }
    }
    await update(params.id, patch, table)
    return noContent()
  }),
]

/**
 * A `fetch` that msw answers inside the page. Unlike a service worker, this needs no secure
 * origin and no scope, and the browser cannot put it to sleep.
 */
export async function serve(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  try {
    const response = await getResponse(handlers, new Request(input, init))
    return response ?? problem(404, 'The server has no such route.')
  } catch (error) {
    return problem(500, `The server’s storage failed: ${String(error)}`)
  }
}
