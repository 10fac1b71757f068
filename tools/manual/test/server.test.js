// Runs the manual's own stores against a REST server that msw provides.
import { redo, selectStatus, selectUndoEntry, undo, undoEntry } from '@backstitch/core'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { writePage } from './examples.js'
import { pages } from './pages.js'

const examples = writePage(pages.find(({ path }) => path === 'docs/server.md'))
const fromPage = (name) => import(examples.find(({ file }) => file.endsWith(name)).file)
const { api } = await fromPage('api.ts')
const { deleted, edited } = await fromPage('edits.ts')
const { tasks } = await fromPage('tasks.ts')
const [slice, cache] = [await fromPage('sliceStore.ts'), await fromPage('cacheStore.ts')]

const recipes = writePage(pages.find(({ path }) => path === 'docs/recipes.md'))
const saving = await import(recipes.find(({ file }) => file.endsWith('pageStore.ts')).file)

const POLLING = 1000
const URL_OF_TASKS = 'https://example.com/api/tasks'
const fits = (filter) => (task) => filter === 'all' || !task.done
let remote

async function write({ request, params: { id } }) {
  const { method, headers } = request
  remote.writes.push({ line: `${method} ${id}`, key: headers.get('Idempotency-Key') })
  if (remote.isDown) return HttpResponse.error()
  if (remote.errorPage) return HttpResponse.html('<h1>Error</h1>', { status: remote.errorPage })
  if (remote.locked === id) return HttpResponse.json({ message: 'Locked' }, { status: 403 })
  if (method === 'PUT') remote.tasks.set(id, await request.json())
  else remote.tasks.delete(id)
  return HttpResponse.json({})
}

const server = setupServer(
  http.get(URL_OF_TASKS, async ({ request }) => {
    if (remote.isDown) return HttpResponse.error()
    const filter = new URL(request.url).searchParams.get('filter')
    const found = [...remote.tasks.values()].filter(fits(filter))
    remote.reads++
    await remote.slowRead
    return HttpResponse.json(found.sort((a, b) => a.id.localeCompare(b.id)))
  }),
  http.put(`${URL_OF_TASKS}/:id`, write),
  http.delete(`${URL_OF_TASKS}/:id`, write),
)
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  vi.stubGlobal('window', new EventTarget())
  const all = ['a', 'b', 'c'].map((id) => [id, { id, title: id, done: false }])
  remote = { tasks: new Map(all), writes: [], reads: 0 }
})
afterEach(() => (vi.useRealTimers(), vi.unstubAllGlobals()))

async function until(isSo) {
  while (!isSo()) await new Promise(setImmediate)
}

const cached = (state, filter) => api.endpoints.tasks.select(filter)(state).data
const WAYS = {
  'in a slice': {
    makeStore: slice.makeStore,
    filters: ['all'],
    list: (state, filter) => state.tasks.filter(fits(filter)),
    toggle: ({ id }) => tasks.actions.toggled(id),
    remove: ({ id }) => tasks.actions.deleted(id),
  },
  'in the cache': {
    makeStore: cache.makeStore,
    filters: ['all', 'open'],
    list: (state, filter) => cache.selectTasks(state, cached(state, filter), filter),
    toggle: (before) => edited({ before, after: { ...before, done: !before.done } }),
    remove: (before) => deleted({ before }),
  },
}

describe.each(Object.entries(WAYS))('with the data %s', (_, way) => {
  async function open() {
    const store = way.makeStore()
    const options = { subscriptionOptions: { pollingInterval: POLLING } }
    const subscribe = (filter) => store.dispatch(api.endpoints.tasks.initiate(filter, options))
    await Promise.all(way.filters.map(subscribe))
    const list = (filter) => way.list(store.getState(), filter)
    const shown = (filter = 'open') => list(filter).reduce((ids, { id }) => ids + id, '')
    /** Every list of open tasks that the user has seen. */
    const seen = [shown()]
    const look = () => seen.at(-1) !== shown() && seen.push(shown())
    store.subscribe(look)
    const isFetching = () => {
      const { queries, mutations } = store.getState().api
      return Object.values({ ...queries, ...mutations }).some(({ status }) => status === 'pending')
    }
    const app = {
      store,
      shown,
      seen,
      status: () => selectStatus(store.getState()),
      dispatch: (action) => void (store.dispatch(action), look()),
      toggle: (id) => app.dispatch(way.toggle(list('all').find((task) => task.id === id))),
      remove: (id) => app.dispatch(way.remove(list('all').find((task) => task.id === id))),
      async quiet() {
        do await until(() => (look(), !isFetching())).then(() => new Promise(setImmediate))
        while (isFetching())
      },
      async wait(milliseconds) {
        for (let left = milliseconds; left > 0; left -= 500) {
          await app.quiet()
          vi.advanceTimersByTime(500)
        }
        await app.quiet()
      },
    }
    return app
  }
  const lines = () => remote.writes.map(({ line }) => line)

  it('sends nothing for a delete that is undone from its toast, whatever polls come', async () => {
    const app = await open()
    app.remove('a')
    const { id } = selectUndoEntry(app.store.getState())
    app.toggle('b')
    await app.wait(4000)
    expect(remote.reads).toBeGreaterThan(3)
    app.dispatch(undoEntry(id))
    await app.wait(10_000)
    expect([app.seen, lines()]).toEqual([['abc', 'bc', 'c', 'ac'], ['PUT b']])
    expect([app.shown('all'), app.status().isDirty]).toEqual(['abc', false])
  })

  it('deletes once the toast is gone, and undoes and redoes through refetches', async () => {
    const app = await open()
    app.remove('a')
    await app.wait(6000)
    remote.tasks.set('d', { id: 'd', title: 'Theirs', done: false })
    await app.wait(2000)
    for (const action of [undo(), redo(), undo()]) app.dispatch(action)
    await app.wait(6000)
    expect(app.seen).toEqual(['abc', 'bc', 'bcd', 'abcd', 'bcd', 'abcd'])
    expect([lines(), remote.tasks.has('a')]).toEqual([['DELETE a', 'PUT a'], true])
  })

  it('does not let a slow answer take a confirmed edit away', async () => {
    const app = await open()
    const { reads } = remote
    let answer
    remote.slowRead = new Promise((resolve) => (answer = resolve))
    vi.advanceTimersByTime(2 * POLLING)
    await until(() => remote.reads === reads + way.filters.length)
    app.toggle('a')
    await until(() => Object.values(app.store.getState().api.mutations)[0]?.status === 'fulfilled')
    await new Promise(setImmediate)
    answer()
    await app.wait(2000)
    expect(app.seen).toEqual(['abc', 'bc'])
  })

  it('keeps edits through an outage, and sends them under their keys when online', async () => {
    const app = await open()
    remote.isDown = true
    for (const id of 'abc') app.toggle(id)
    app.dispatch(undo())
    await app.wait(3000)
    expect(app.status()).toMatchObject({ isRetrying: true, isDirty: true, position: 2 })
    remote.isDown = false
    window.dispatchEvent(new Event('online'))
    await until(() => !app.status().isDirty)
    expect([app.seen, app.status().isRetrying]).toEqual([['abc', 'bc', 'c', '', 'c'], false])
    expect(lines()).toEqual(['PUT a', 'PUT a', 'PUT a', 'PUT b'])
    expect(new Set(remote.writes.map(({ key }) => key)).size).toBe(2)
  })

  it.each([
    [502, { length: 1, isRetrying: true }],
    [403, { length: 0, isRetrying: false }],
  ])("tells an outage from a refusal in a proxy's HTML page for %i", async (code, status) => {
    const app = await open()
    remote.errorPage = code
    app.toggle('a')
    await app.wait(1000)
    expect(app.status()).toMatchObject(status)
    remote.errorPage = undefined
    window.dispatchEvent(new Event('online'))
    await until(() => !app.status().isDirty)
    expect(remote.tasks.get('a').done).toBe(status.isRetrying)
  })

  it('takes back an edit that is refused, and keeps the next', async () => {
    const app = await open()
    remote.locked = 'a'
    for (const id of 'ab') app.toggle(id)
    await app.wait(2000)
    expect(app.seen).toEqual(['abc', 'bc', 'c', 'ac'])
    expect(app.status()).toMatchObject({ length: 1, isDirty: false })
    expect([...remote.tasks.values()].map(({ done }) => done)).toEqual([false, true, false])
  })
})

it('retries a request that has timed out', async () => {
  const { retry } = await fromPage('send.ts')
  expect(retry({ status: 'TIMEOUT_ERROR', error: 'Timed out' }, 1)).toBe(2000)
})

it('keeps unsaved edits and the history through a refetch, where there is a Save button', async () => {
  const { api, page, save, store } = saving
  let stored = { title: 'Old', body: 'Text' }
  server.use(
    http.get('https://example.com/api/page', () => HttpResponse.json(stored)),
    http.put('https://example.com/api/page', async ({ request }) =>
      HttpResponse.json((stored = await request.json())),
    ),
  )
  const refetch = () =>
    store.dispatch(api.endpoints.load.initiate(undefined, { forceRefetch: true }))
  const seen = () => [store.getState().page.draft, selectStatus(store.getState()).isDirty]
  await refetch()
  store.dispatch(page.actions.retitled('New'))
  stored.body = 'Theirs'
  await refetch()
  expect(seen()).toEqual([{ title: 'New', body: 'Theirs' }, true])
  await save()
  expect(seen()).toEqual([stored, false])
  store.dispatch(undo())
  await refetch()
  expect(seen()).toEqual([{ title: 'Old', body: 'Theirs' }, true])
})
