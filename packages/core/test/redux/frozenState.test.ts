// Immer freezes whatever it finds in a draft, and revokes the draft afterwards.
import { configureStore, createNextState, createSlice, freeze } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import * as history from '../../src'
import { added, labelsOf, list } from '../support/list'

/** Finds more than any version of Immer does: symbols, and what is not enumerable. */
function freezeAll(value, seen = new Set()) {
  if (typeof value !== 'object' || !value || seen.has(value)) return
  seen.add(value)
  for (const key of Reflect.ownKeys(value)) freezeAll(value[key], seen)
  freeze(value)
}

function createApp(enhance) {
  const log = createSlice({
    name: 'log',
    initialState: [],
    reducers: { kept: (all, { payload }) => void all.push(payload) },
  })
  const store = configureStore({
    reducer: { list: list.reducer, log: log.reducer },
    middleware: (defaults) => defaults({ serializableCheck: false, immutableCheck: false }),
    enhancers: (defaults) => defaults().concat(enhance({ track: ['list'] })),
  })
  return { store, kept: log.actions.kept }
}

function expectItWorks(store) {
  for (const action of [added('b'), added('c'), history.undo()]) store.dispatch(action)
  expect([store.getState().list, labelsOf(store).length]).toEqual([['a', 'b'], 3])
  expect(history.selectStatus(store.getState()).position).toBe(2)
}

const ENHANCERS = [history.undoHistory, history.baseUndoHistory]

it.each(ENHANCERS)('%o goes on after an event is kept in a slice and frozen', (enhance) => {
  const { store, kept } = createApp(enhance)
  history.subscribeToHistory(store, (event) => {
    store.dispatch(kept(event))
    freezeAll(event)
  })
  store.dispatch(added('a'))
  expectItWorks(store)
})

it.each(ENHANCERS)('%o goes on after selectors are called on a draft', (enhance) => {
  const { store } = createApp(enhance)
  store.dispatch(added('a'))
  const read = (state) => [
    history.selectStatus(state),
    history.selectEntries(state),
    history.selectScopes(state),
    history.selectChanges(state, 1),
    history.selectChangesBetween(state, 0, 1),
    history.selectStateAt(state, 0).list,
  ]
  let inDraft
  const next = createNextState(store.getState(), (draft) => {
    inDraft = read(draft)
    draft.log.push('read')
  })
  freezeAll(next)
  expect(inDraft).toEqual(read(store.getState()))
  expect(inDraft[3]).toEqual([{ path: 'list.0', before: undefined, after: 'a' }])
  expectItWorks(store)
})
