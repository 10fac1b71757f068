import { combineReducers, configureStore, createSlice } from '@reduxjs/toolkit'
import { onTestFinished, vi } from 'vitest'
import { selectEntries, undoHistory } from '../../src'

export const list = createSlice({
  name: 'list',
  initialState: [],
  reducers: {
    added: (items, { payload }) => [...items, payload],
    broken() {
      throw new Error('broken')
    },
  },
})
export const { added, broken } = list.actions
export const listReducer = combineReducers({ list: list.reducer })

/** A store as an app makes it, with Redux Toolkit's checks on, that tracks `list`. */
export function createListStore({
  reducer = listReducer,
  middleware = [],
  before = [],
  after = [],
  ...options
} = {}) {
  const quiet = {
    immutableCheck: { warnAfter: Infinity },
    serializableCheck: { warnAfter: Infinity },
  }
  return configureStore({
    reducer,
    middleware: (defaults) => defaults(quiet).concat(middleware),
    enhancers: (defaults) =>
      defaults().concat(before, undoHistory({ track: ['list'], ...options }), after),
  })
}

export const labelsOf = (store) => selectEntries(store.getState()).map(({ label }) => label)

/** Gives a function that lists the warnings and errors printed since. */
export function watchConsole() {
  const spies = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
  return () => spies.flatMap((spy) => spy.mock.calls)
}
