// A store whose requests get no answer, so that a test can leave the page while they are pending.
import { command, persistHistory, runEffects, selectStatus, undoHistory } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'

export async function startCalling(key) {
  const made = () => JSON.parse(localStorage.getItem(`${key}.made`) ?? '[]')
  function effect(step) {
    localStorage.setItem(`${key}.made`, JSON.stringify([...made(), step.key]))
    return fetch(`/unanswered?${made().length}`)
  }
  const history = undoHistory({ track: ['words'], commands: [command('added', { effect })] })
  const store = configureStore({
    reducer: {
      words: (all = [], { type, payload }) => (type === 'added' ? [...all, payload] : all),
    },
    enhancers: (defaults) => defaults().concat(history),
  })
  runEffects(store)
  await persistHistory(store, { storage: localStorage, key, pending: true }).ready
  const add = (payload) => void store.dispatch({ type: 'added', payload })
  return {
    add,
    addWhenHidden: (word) =>
      document.addEventListener('visibilitychange', () => document.hidden && add(word)),
    read() {
      const { words } = store.getState()
      const { pendingEffects } = selectStatus(store.getState())
      return { words, pendingEffects, attempts: made().length, keys: new Set(made()).size }
    },
  }
}
