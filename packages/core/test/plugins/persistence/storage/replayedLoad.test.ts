import { createRequire } from 'node:module'
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { configureStore } from '@reduxjs/toolkit'
import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../../src'
import { createStorage, delayed } from '../../../support/storage'

const set = (payload) => ({ type: 'set', payload })

function makeStore({ enhancers = [], middleware = [] } = {}) {
  return configureStore({
    reducer: {
      doc: (doc = {}, { type, payload }) => (type === 'set' ? { ...doc, ...payload } : doc),
      tab: (tab = 'none', { type, payload }) => (type === 'opened' ? payload : tab),
      loads: (count = 0, action) => count + Number(history.importHistory.match(action)),
    },
    middleware: (defaults) => defaults().concat(middleware),
    enhancers: (defaults) => defaults().concat(history.undoHistory({ track: ['doc'] }), enhancers),
  })
}

const persist = (store, storage, options = {}) =>
  history.persistHistory(store, { storage, key: 'k', include: ['tab'], ...options })

async function filledStorage() {
  const [store, storage] = [makeStore(), createStorage()]
  const { stop } = persist(store, storage)
  for (const action of [set({ a: 1 }), set({ a: 2 }), { type: 'opened', payload: 'first' }]) {
    store.dispatch(action)
  }
  await stop()
  return storage
}

describe('a DevTools export that holds a load', () => {
  const migrate = (state) => ({ ...state, doc: { was: state.doc.a } })

  it.each([
    ['as it was stored', {}, [], { a: 2 }],
    ['under an early edit', {}, [set({ b: 1 })], { a: 2, b: 1 }],
    ['after a migration', { version: 1, migrate }, [], { was: 2 }],
  ])('gives the same state and history: %s', async (_, options, early, doc) => {
    const [from, to] = [1, 2].map(() => makeStore({ enhancers: [instrument()] }))
    const slow = delayed(await filledStorage())
    const { ready, stop } = persist(from, slow, options)
    early.forEach(from.dispatch)
    slow.answer()
    await ready
    from.dispatch(set({ c: 1 }))
    await stop()

    await persist(to, createStorage(), options).stop()
    const exported = JSON.parse(JSON.stringify(from.liftedStore.getState()))
    to.liftedStore.dispatch(ActionCreators.importState(exported))
    expect(to.liftedStore.getState().computedStates.filter(({ error }) => error)).toEqual([])
    expect(to.getState()).toMatchObject({ doc: { ...doc, c: 1 }, tab: 'first', loads: 1 })
    expect(history.exportHistory(to.getState())).toBe(history.exportHistory(from.getState()))
  })

  it('passes over it in a store that does not persist its history', async () => {
    const [from, to] = [1, 2].map(() => makeStore({ enhancers: [instrument()] }))
    await persist(from, await filledStorage()).stop()
    from.dispatch(set({ c: 1 }))
    const exported = JSON.parse(JSON.stringify(from.liftedStore.getState()))
    to.liftedStore.dispatch(ActionCreators.importState(exported))
    expect(to.liftedStore.getState().computedStates.filter(({ error }) => error)).toEqual([])
    expect([to.getState().doc, to.getState().loads]).toEqual([{ c: 1 }, 0])
  })
})

it('keeps a load to its own tab, with redux-state-sync', async () => {
  const require = createRequire(import.meta.url)
  function openTab() {
    // The library keeps a tab's id in its module, so each tab loads it anew.
    delete require.cache[require.resolve('redux-state-sync')]
    const { createStateSyncMiddleware } = require('redux-state-sync')
    // Node's own BroadcastChannel clones each action, as a browser's does.
    const config = { channel: 'persistHistory', broadcastChannelOption: { type: 'native' } }
    const store = makeStore({ middleware: [createStateSyncMiddleware(config)] })
    store.dispatch({ type: 'started' })
    return store
  }
  const [loading, other] = [openTab(), openTab()]
  await persist(other, createStorage()).stop()
  const { stop } = persist(loading, await filledStorage())
  loading.dispatch(set({ b: 1 }))
  await vi.waitFor(() => expect(other.getState().doc).toEqual({ b: 1 }))
  await stop()
  expect(loading.getState()).toMatchObject({ doc: { a: 2, b: 1 }, loads: 1 })
  expect(other.getState()).toMatchObject({ tab: 'none', loads: 0 })
})
