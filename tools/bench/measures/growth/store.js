import { undoHistory } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'

export const set = (payload) => ({ type: 'doc/set', payload })

/** Its reducer takes each state ready-made, so that only the history's work is timed. */
export function createStore(initial, options) {
  const doc = (state = initial, { type, payload }) => (type === 'doc/set' ? payload : state)
  return configureStore({
    reducer: { doc },
    enhancers: (defaults) => defaults().concat(undoHistory(options)),
  })
}

/** Comparing JSON is far quicker than `assert.deepEqual`, and checks the order of keys too. */
export function checkDoc(store, expected) {
  if (JSON.stringify(store.getState().doc) === JSON.stringify(expected)) return
  throw new Error('The store is left in the wrong state.')
}
