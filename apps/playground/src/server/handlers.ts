import { mergeChanges } from '@backstitch/core'
import { createStore, entries, get, update } from 'idb-keyval'
import { getResponse, http, HttpResponse } from 'msw'
import type { DocumentFile } from '../documents/files/documentFile'
import { isSameJson } from '../documents/isSameJson'
import { refusesEdit, travel } from './conditions'
import { IDEMPOTENCY_KEY, RESET_CONTENT, SAVED_BY, toETag } from './protocol'
import type { DocumentPatch, DocumentSummary } from './protocol'
import { logRequest } from './requestLog'

interface Row {
  file: DocumentFile
  savedAt: number
  /** Absent, and read as 0, in a row that was stored before there were revisions. */
  revision?: number
  savedBy?: string
  /** Those of the latest patches. A client that missed the answer sends its patch again. */
  keys?: string[]
}

const MOST_KEYS = 200

const table = createStore('backstitch-server', 'documents')

const problem = (status: number, message: string) => HttpResponse.json({ message }, { status })
const notFound = () => problem(404, 'The server has no such document.')

function reply({ file, revision = 0, savedBy }: Row, status = 200) {
  const headers = { ETag: toETag(revision), ...(savedBy && { [SAVED_BY]: savedBy }) }
  return HttpResponse.json(file, { status, headers })
}

const nextRow = (old: Row | undefined, file: DocumentFile, savedBy?: string): Row => ({
  file,
  savedAt: Date.now(),
  revision: (old?.revision ?? 0) + 1,
  savedBy,
})

/** Applies the step from `before` to `after`, and keeps whatever others have changed. */
function patchRow(old: Row, { before, after }: DocumentPatch, key: string): [Row, Response] {
  const done = (status: number) => new HttpResponse(null, { status })
  if (old.keys?.includes(key)) return [old, done(RESET_CONTENT)]
  const stored = { content: old.file.content, pageSetup: old.file.pageSetup }
  const merged = mergeChanges(before, after, stored)
  const leavesNoTrace = isSameJson(mergeChanges(after, before, merged), merged)
  if (leavesNoTrace && !isSameJson(before, after)) {
    return [old, problem(409, 'Someone else has deleted what it changes (409).')]
  }
  const keys = [...(old.keys ?? []), key].slice(-MOST_KEYS)
  const row = { ...nextRow(old, { ...old.file, ...merged }), keys }
  return [row, done(isSameJson(merged, after) ? 204 : RESET_CONTENT)]
}

const handlers = [
  http.all('*/api/*', async ({ request }) => {
    const isRefused = request.method === 'PATCH' && refusesEdit()
    if (!(await travel())) return problem(503, 'The server is unavailable (503).')
    if (isRefused) return problem(403, 'The server does not allow this edit (403).')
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
    return row ? reply(row) : notFound()
  }),

  // Replaces a document only for a client that names its present revision.
  http.put<{ id: string }, DocumentFile>('*/api/documents/:id', async ({ params, request }) => {
    const file = await request.json()
    const expected = request.headers.get('If-Match')
    if (expected && !(await get(params.id, table))) return notFound()
    let response: Response | undefined
    // The check and the write are one transaction, so that of two saves only one can pass.
    const put = (old?: Row): Row => {
      const isStale = old && expected !== toETag(old.revision ?? 0)
      const row = isStale ? old : nextRow(old, file, request.headers.get(SAVED_BY) ?? undefined)
      response = reply(row, isStale ? 412 : 200)
      return row
    }
    await update(params.id, put, table)
    return response
  }),

  http.patch<{ id: string }, DocumentPatch>('*/api/documents/:id', async ({ params, request }) => {
    const patch = await request.json()
    const existing = await get<Row>(params.id, table)
    if (!existing) return notFound()
    let response: Response | undefined
    const apply = (old = existing): Row => {
      const [row, answer] = patchRow(old, patch, request.headers.get(IDEMPOTENCY_KEY)!)
      response = answer
      return row
    }
    await update(params.id, apply, table)
    return response
  }),
]

/**
 * A `fetch` that msw answers inside the page. Unlike a service worker, this needs no secure
 * origin and no scope, and the browser cannot put it to sleep.
 */
export async function serve(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init)
  const logResponse = logRequest(request)
  const response = await answer(request)
  logResponse(response)
  return response
}

async function answer(request: Request): Promise<Response> {
  try {
    return (await getResponse(handlers, request)) ?? problem(404, 'The server has no such route.')
  } catch (error) {
    return problem(500, `The server’s storage failed: ${String(error)}`)
  }
}
