import { ActionCreators, instrument } from '@redux-devtools/instrument'
import * as toolkit from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { applyMiddleware, compose, legacy_createStore } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import * as history from '../../src'

const { combineReducers, combineSlices, configureStore, createSlice } = toolkit
const { command, selectEntries, selectStatus, undo, undoHistory } = history

const listSlice = (name) =>
  createSlice({
    name,
    initialState: { items: [] },
    reducers: { added: (s, a) => void s.items.push(a.payload) },
  })
const list = listSlice('list')
const { added } = list.actions
const reducer = combineReducers({ list: list.reducer })

function makeStore(config = {}, options = {}, ...inner) {
  const enhancer = undoHistory({ track: ['list'], ...options })
  return configureStore({
    reducer,
    ...config,
    enhancers: (defaults) => defaults().concat(enhancer, ...inner),
  })
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe('the DevTools', () => {
  function recordSome() {
    vi.useFakeTimers()
    const store = makeStore({}, { commands: [command(added, { merge: true })] }, instrument())
    for (const pause of [0, 100, 900]) {
      vi.advanceTimersByTime(pause)
      store.dispatch(added(pause))
    }
    store.dispatch(history.transaction('Both', (dispatch) => [1, 2].map((n) => dispatch(added(n)))))
    vi.advanceTimersByTime(60_000)
    return store
  }

  it('replay to the same history, and tell no listener', () => {
    const store = recordSome()
    const entries = selectEntries(store.getState())
    const listener = vi.fn()
    history.subscribeToHistory(store, listener)
    store.liftedStore.dispatch(ActionCreators.toggleAction(1))
    expect(selectEntries(store.getState()).map((entry) => entry.commands.length)).toEqual([1, 1, 2])
    store.liftedStore.dispatch(ActionCreators.toggleAction(1))
    expect(selectEntries(store.getState())).toEqual(entries)
    store.replaceReducer(combineReducers({ list: list.reducer }))
    expect(selectEntries(store.getState())).toEqual(entries)
    expect(entries.map((entry) => entry.commands.length)).toEqual([2, 1, 2])
    expect(listener).not.toHaveBeenCalled()
  })

  it('travel in time, and commit', () => {
    const store = recordSome()
    store.liftedStore.dispatch(ActionCreators.jumpToState(2))
    expect(selectStatus(store.getState()).length).toBe(1)
    store.liftedStore.dispatch(ActionCreators.commit())
    store.dispatch(undo())
    expect(store.getState().list.items).toEqual([])
  })

  it('give the same history from a session that was exported as JSON', () => {
    const [from, to] = [
      recordSome(),
      makeStore({}, { commands: [command(added, { merge: true })] }, instrument()),
    ]
    to.liftedStore.dispatch(
      ActionCreators.importState(JSON.parse(JSON.stringify(from.liftedStore.getState()))),
    )
    expect(selectEntries(to.getState())).toEqual(selectEntries(from.getState()))
  })
})

describe('the state', () => {
  it("stays small, and quiet under Redux Toolkit's checks", () => {
    const printed = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
    const checks = {
      immutableCheck: { warnAfter: Infinity },
      serializableCheck: { warnAfter: Infinity },
    }
    const store = makeStore({ middleware: (defaults) => defaults(checks) }, { limit: Infinity })
    for (let i = 0; i < 50; i++) {
      store.dispatch(history.transaction('Add', (dispatch) => dispatch(added(i))))
    }
    store.dispatch(history.jump(0))
    expect(JSON.parse(JSON.stringify(store.getState().undoHistory))).toEqual({
      activeScope: 'main',
      status: { ...selectStatus(store.getState()), limit: null },
    })
    expect(printed.flatMap((spy) => spy.mock.calls)).toEqual([])
  })

  it('preloads a store whose history is empty, as after server rendering', () => {
    const printed = vi.spyOn(console, 'error')
    const server = makeStore()
    server.dispatch(added('a'))
    const client = makeStore({ preloadedState: JSON.parse(JSON.stringify(server.getState())) })
    expect(selectStatus(client.getState())).toMatchObject({ length: 0, isDirty: false })
    for (const action of [added('b'), undo(), undo()]) client.dispatch(action)
    expect(client.getState().list.items).toEqual(['a'])
    expect(printed).not.toHaveBeenCalled()
  })

  it('keeps its identity for an action that changes nothing', () => {
    const store = makeStore()
    const state = store.getState()
    store.dispatch({ type: 'unknown' })
    expect(store.getState()).toBe(state)
  })
})

describe("the app's reducers", () => {
  it('get the very action that was dispatched, and never the history key', () => {
    const seen = vi.fn(reducer)
    const store = makeStore({ reducer: seen })
    for (const action of [added('a'), { ...added('b'), meta: 'text' }, undo()]) {
      expect(store.dispatch(action)).toBe(action)
      expect(seen.mock.lastCall[1]).toBe(action)
      expect(Object.keys(seen.mock.lastCall[0])).toEqual(['list'])
    }
  })

  it('see the restored state with the undo, and what they then change is unrecorded', () => {
    const reacting = (state, action) => {
      const next = reducer(state, action)
      return undo.match(action) ? { list: { ...next.list, left: next.list.items.length } } : next
    }
    const store = makeStore({ reducer: reacting })
    for (const action of [added('a'), added('b'), undo(), history.redo()]) store.dispatch(action)
    expect(store.getState().list).toEqual({ items: ['a', 'b'], left: 1 })
    expect(selectStatus(store.getState()).length).toBe(2)
  })

  it('can be replaced, and the history stays', () => {
    const store = makeStore()
    store.dispatch(added('a'))
    store.replaceReducer(combineReducers({ list: list.reducer, more: () => 1 }))
    store.dispatch(undo())
    expect(store.getState()).toMatchObject({ list: { items: [] }, more: 1 })
  })

  it.each([[[]], [[{ type: 'unknown' }]]])(
    'can be injected: the first edit is one, the arrival is not',
    (first) => {
      const lazy = listSlice('lazy')
      const root = combineSlices(list)
      const store = makeStore({ reducer: root }, { track: ['list', 'lazy?'] })
      store.dispatch(added('a'))
      root.inject(lazy)
      for (const action of [...first, lazy.actions.added('b')]) store.dispatch(action)
      expect(selectStatus(store.getState()).length).toBe(2)
      store.dispatch(history.jump(0))
      expect(store.getState()).toMatchObject({ list: { items: [] }, lazy: { items: [] } })
    },
  )
})

describe('the enhancer', () => {
  it('makes independent stores from one options object, with plain createStore', () => {
    const enhancer = undoHistory({ track: ['list'] })
    const [one, two] = [1, 2].map(() => legacy_createStore(reducer, enhancer))
    one.dispatch(added('a'))
    expect([one, two].map((store) => selectStatus(store.getState()).length)).toEqual([1, 0])
  })

  it('says so when it comes before the middleware', () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    const thunks = (api) => (next) => (action) =>
      action.type ? next(action) : action(api.dispatch)
    const store = legacy_createStore(
      reducer,
      compose(undoHistory({ track: ['list'] }), applyMiddleware(thunks)),
    )
    store.dispatch((dispatch) => dispatch(added('a')))
    expect(printed.mock.lastCall[0]).toContain('Put it last')
  })

  it("takes a listener's follow-up into the entry", () => {
    const listeners = toolkit.createListenerMiddleware()
    listeners.startListening({
      predicate: ({ payload }) => payload === 'a',
      effect: (_, api) =>
        void api.dispatch(history.withHistory(added('follow-up'), { record: 'append' })),
    })
    const store = makeStore({ middleware: (defaults) => defaults().prepend(listeners.middleware) })
    store.dispatch(added('a'))
    expect(store.getState().list.items).toEqual(['a', 'follow-up'])
    store.dispatch(undo())
    expect(store.getState().list.items).toEqual([])
  })

  it('saves through RTK Query, and stays dirty when the server refuses', async () => {
    const statuses = [500, 200]
    const server = setupServer(
      http.put('http://api.test/list', () => HttpResponse.json({}, { status: statuses.shift() })),
    )
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
    const api = createApi({
      baseQuery: fetchBaseQuery({ baseUrl: 'http://api.test' }),
      endpoints: (build) => ({
        save: build.mutation({ query: (body) => ({ url: 'list', method: 'PUT', body }) }),
      }),
    })
    const store = makeStore({
      reducer: { list: list.reducer, api: api.reducer },
      middleware: (defaults) => defaults().concat(api.middleware),
    })
    const save = () =>
      store.dispatch(
        history.saveWith((state) => store.dispatch(api.endpoints.save.initiate(state.list))),
      )
    store.dispatch(added('a'))
    await expect(save()).rejects.toMatchObject({ status: 500 })
    expect(selectStatus(store.getState()).isDirty).toBe(true)
    await save()
    expect(selectStatus(store.getState())).toMatchObject({ isDirty: false, length: 1 })
  })

  it.each(['root', 'slice'])(
    'resets on rehydration, and has an undo stored, with redux-persist on the %s',
    async (where) => {
      const data = new Map()
      const storage = {
        getItem: async (k) => data.get(k),
        setItem: async (k, v) => data.set(k, v),
        removeItem: async () => {},
      }
      const persisted = (inner) =>
        persistReducer({ key: 'app', storage, timeout: 0 }, history.forReduxPersist(inner))
      const open = async () => {
        const store = makeStore({
          reducer: where === 'root' ? persisted(reducer) : { list: persisted(list.reducer) },
          middleware: (defaults) => defaults({ serializableCheck: false }),
        })
        const persistor = await new Promise((resolve) => {
          const made = persistStore(store, null, () => resolve(made))
        })
        return { store, send: (action) => (store.dispatch(action), persistor.flush()) }
      }
      const first = await open()
      for (const action of [added('a'), added('b'), undo()]) await first.send(action)
      const { store } = await open()
      expect(store.getState().list.items).toEqual(['a'])
      expect(selectStatus(store.getState())).toMatchObject({ length: 0, isDirty: false })
    },
  )
})
