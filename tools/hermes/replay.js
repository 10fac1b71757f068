// Runs on either engine. It plays recorded sessions on the built package, and prints each step.
import * as backstitch from '@backstitch/core'
import { legacy_createStore } from '@reduxjs/toolkit'

/** A session is plain data, so it only names its schema's kinds, and says whether it has effects. */
function optionsOf({ schema = {}, hasEffects, ...others }) {
  const kinds = Object.entries(schema).map(([path, { name, tablePath }]) => [
    path,
    backstitch[name](tablePath),
  ])
  const commands = hasEffects ? [backstitch.command('set', { effect() {} })] : []
  return { track: ['doc'], ...others, schema: Object.fromEntries(kinds), commands }
}

function asJson(_, value) {
  if (value instanceof Map || value instanceof Set) return [...value]
  return ArrayBuffer.isView(value) ? Array.from(value) : value
}

// Bare Hermes has no console, where the package reports what a listener has thrown.
globalThis.console = {
  error(error) {
    throw error
  },
}

globalThis.replay = ({ doc, options, actions }) => {
  const store = legacy_createStore(
    (state = { doc }, action) => (action.type === 'set' ? { doc: action.doc } : state),
    backstitch.undoHistory(optionsOf(options)),
  )
  if (options.hasEffects) backstitch.runEffects(store)
  let conflicts
  backstitch.subscribeToHistory(store, (event) => (conflicts = event.conflicts))
  for (const action of actions) {
    conflicts = []
    store.dispatch(action)
    const { position, length } = backstitch.selectStatus(store.getState())
    const step = [action.type, store.getState().doc, conflicts, position, length]
    print(JSON.stringify(step, asJson))
  }
}
