import { createAsyncThunk } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { transaction, undo } from '../../../src'
import { deferred } from '../../support/editor'
import { added, createListStore, labelsOf, list, watchConsole } from '../../support/list'

/** Each item that the server sends back is added to the tracked list. */
function createApp() {
  const requests = []
  const api = createApi({
    async baseQuery(item) {
      requests.push(item)
      await new Promise((resolve) => setTimeout(resolve))
      return item === 'bad' ? { error: { status: 500 } } : { data: item }
    },
    endpoints: (build) => ({
      load: build.query({ query: (item) => item }),
      create: build.mutation({ query: (item) => item }),
    }),
  })
  const withAnswers = (items, action) =>
    list.reducer(items, action.type.endsWith('/fulfilled') ? added(action.payload) : action)
  const store = createListStore({
    reducer: { list: withAnswers, api: api.reducer },
    middleware: [api.middleware],
  })
  const { load, create } = api.endpoints
  return { store, api, requests, load: load.initiate, create: create.initiate }
}

const WAYS = {
  'dispatch.direct': (dispatch, thunk) => dispatch.direct(thunk),
  dispatch: (dispatch, thunk) => dispatch(thunk),
  "a thunk's dispatch": (dispatch, thunk) => dispatch((inner) => inner(thunk)),
  'a nested transaction': (dispatch, thunk) =>
    dispatch(transaction('Inner', (inner) => ({ request: inner(thunk) }))).request,
}

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeEach(() => void vi.stubEnv('NODE_ENV', mode))
  afterEach(() => void vi.unstubAllEnvs())

  describe.each(Object.entries(WAYS).slice(0, 3))('through %s', (_, send) => {
    it('a mutation and a query are sent once, and their answers join the entry', async () => {
      const printed = watchConsole()
      const { store, requests, load, create } = createApp()
      const body = async (dispatch) => {
        dispatch(added('a'))
        return [
          await send(dispatch, create('b')).unwrap(),
          await send(dispatch, load('c')).unwrap(),
        ]
      }
      expect(await store.dispatch(transaction('All', body))).toEqual(['b', 'c'])
      expect([requests, store.getState().list]).toEqual([
        ['b', 'c'],
        ['a', 'b', 'c'],
      ])
      expect([labelsOf(store), printed()]).toEqual([['All'], []])
      store.dispatch(undo())
      expect(store.getState().list).toEqual([])
    })

    it("a refusal rolls back the earlier answers, but not the user's own request", async () => {
      const { store, create } = createApp()
      const done = store.dispatch(
        transaction('All', async (dispatch) => {
          await send(dispatch, create('b')).unwrap()
          await send(dispatch, create('bad')).unwrap()
        }),
      )
      const other = store.dispatch(create('other'))
      await expect(done).rejects.toEqual({ status: 500 })
      await other
      expect(store.getState().list).toEqual(['other'])
    })
  })

  it.each(Object.entries(WAYS))(
    '%s joins a query that is under way, or cached',
    async (_, send) => {
      const { store, requests, load } = createApp()
      store.dispatch(load('a'))
      const join = () =>
        store.dispatch(transaction('Join', (dispatch) => send(dispatch, load('a'))))
      expect([await join(), await join(), requests]).toEqual(['a', 'a', ['a']])
    },
  )

  it('a nested transaction owns its request, and rolls it back alone', async () => {
    const { store, create } = createApp()
    const inner = transaction('Inner', async (dispatch) => {
      await dispatch(create('b'))
      await dispatch.direct(create('c'))
      throw new Error('broken')
    })
    await store.dispatch(
      transaction('Outer', async (dispatch) => {
        await dispatch(create('a'))
        await expect(dispatch(inner)).rejects.toThrow('broken')
      }),
    )
    expect([store.getState().list, labelsOf(store)]).toEqual([['a'], ['Outer']])
  })

  it("`direct` finds a running query, and the cache's thunks work as they are", async () => {
    const { store, api, load } = createApp()
    const running = store.dispatch(load('a'))
    await store.dispatch(
      transaction('Cache', async (dispatch) => {
        expect(dispatch.direct(api.util.getRunningQueryThunk('load', 'a'))).toBe(running)
        await dispatch(api.util.upsertQueryData('load', 'b', 'put'))
        dispatch(api.util.updateQueryData('load', 'b', (old) => `${old} and patched`))
      }),
    )
    expect(api.endpoints.load.select('b')(store.getState()).data).toBe('put and patched')
  })
})

it("`direct` hands over the store's own dispatch, and owns an async thunk's result", async () => {
  const { store } = createApp()
  const answer = deferred()
  const fetchItem = createAsyncThunk('fetch', () => answer.promise)
  const own = store.dispatch((dispatch) => dispatch)
  const done = store.dispatch(
    transaction('Fetch', (dispatch) => {
      expect(dispatch.direct((given) => given)).toBe(own)
      dispatch(added('a'))
      return dispatch.direct(fetchItem())
    }),
  )
  answer.resolve('b')
  await done
  expect([store.getState().list, labelsOf(store)]).toEqual([['a', 'b'], ['Fetch']])
})

it.each([
  ['db/executeQuery', 'select'],
  ['db/executeMutation', { type: 'mutation', endpointName: 'create', originalArgs: 'a' }],
])(
  "a thunk around the app's own %s runs once, and the transaction owns it all",
  async (type, arg) => {
    const { store } = createApp()
    const calls = []
    const request = createAsyncThunk(type, async (_, { dispatch }) => {
      calls.push('request')
      dispatch(added(await 'late'))
      return 'answer'
    })
    const thunk = (dispatch) => (
      calls.push('thunk'),
      dispatch(added('early')),
      dispatch(request(arg))
    )
    await store.dispatch(transaction('All', (dispatch) => dispatch(thunk)))
    expect([calls, labelsOf(store)]).toEqual([['thunk', 'request'], ['All']])
    expect(store.getState().list).toEqual(['early', 'late', 'answer'])
  },
)

it('a thunk that calls initiate by hand is refused, rather than dispatch its actions twice', () => {
  const { store, requests, create } = createApp()
  const thunk = vi.fn((dispatch, getState) => {
    dispatch(added('a'))
    return create('b')(dispatch, getState)
  })
  const all = transaction('All', (dispatch) => dispatch(thunk))
  expect(() => store.dispatch(all)).toThrow(/initiate\(…\) itself. Dispatch that instead/)
  expect([thunk.mock.calls.length, requests, store.getState().list]).toEqual([1, [], []])

  store.dispatch(transaction('All', (dispatch) => dispatch.direct(thunk)))
  expect([thunk.mock.calls.length, store.getState().list]).toEqual([2, ['a']])
})
