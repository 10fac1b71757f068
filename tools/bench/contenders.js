// Each contender wraps one library as `{ edit, undo, state }`, set up as its own docs advise.
// Those whose every undo walks the whole history add `skip`, which goes back many steps at once.
import { baseUndoHistory, undo, undoHistory } from '@backstitch/core'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { applyPatches, enablePatches, freeze, produceWithPatches } from 'immer'
import undoable, { ActionCreators } from 'redux-undo'
import { createTravels } from 'travels'
import * as Y from 'yjs'
import { temporal } from 'zundo'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'

/** An ordinary RTK store whose slice `doc` runs the workload's recipe. */
export function createRtkStore(
  { initial, recipe },
  { wrap = (reducer) => reducer, history, enhancer = undoHistory } = {},
) {
  const slice = createSlice({
    name: 'doc',
    initialState: initial(),
    reducers: { edited: (draft, action) => recipe(draft, action.payload) },
  })
  const store = configureStore({
    reducer: { doc: wrap(slice.reducer) },
    enhancers: (defaults) => (history ? defaults().concat(enhancer(history)) : defaults()),
  })
  const { edited } = slice.actions
  const edit = (payload) => store.dispatch(edited(payload))
  return { store, edited, edit, state: () => store.getState().doc }
}

function backstitch(workload) {
  const history = {
    track: ['doc'],
    text: workload.isText ? ['doc.text'] : [],
    limit: workload.limit,
  }
  const app = createRtkStore(workload, { history })
  return { ...app, undo: () => app.store.dispatch(undo()) }
}

function base(workload) {
  const history = { track: ['doc'], limit: workload.limit }
  const app = createRtkStore(workload, { history, enhancer: baseUndoHistory })
  return { ...app, undo: () => app.store.dispatch(undo()) }
}

/** Its limit counts the present state too. */
export const reduxUndoLimit = (limit) => Number.isFinite(limit) && limit + 1

function reduxUndo(workload) {
  const limit = reduxUndoLimit(workload.limit)
  const app = createRtkStore(workload, { wrap: (reducer) => undoable(reducer, { limit }) })
  return {
    edit: app.edit,
    undo: () => app.store.dispatch(ActionCreators.undo()),
    skip: (steps) => app.store.dispatch(ActionCreators.jump(-steps)),
    state: () => app.state().present,
  }
}

function zundo({ initial, recipe, limit, isText }) {
  // Frozen beforehand, as RTK does, so that the first edit does not pay for it.
  const start = freeze(initial(), true)
  const options = Number.isFinite(limit) ? { limit } : {}
  const store = createStore(
    temporal(
      immer(() => start),
      options,
    ),
  )
  return {
    // Nobody would draft in order to replace one string.
    edit: isText
      ? (text) => store.setState({ text })
      : (payload) => store.setState((draft) => recipe(draft, payload)),
    undo: () => store.temporal.getState().undo(),
    skip: (steps) => store.temporal.getState().undo(steps),
    state: store.getState,
  }
}

function travels({ initial, recipe, limit }) {
  const history = createTravels(initial(), { maxHistory: Math.min(limit, Number.MAX_SAFE_INTEGER) })
  return {
    edit: (payload) => history.setState((draft) => recipe(draft, payload)),
    undo: () => history.back(),
    skip: (steps) => history.back(steps),
    state: () => history.getState(),
  }
}

function immerPatches({ initial, recipe, limit }) {
  enablePatches()
  let state = freeze(initial(), true)
  const past = []
  const future = []
  return {
    edit(payload) {
      const [next, patches, inverse] = produceWithPatches(state, (draft) => recipe(draft, payload))
      state = next
      future.length = 0
      if (past.push({ patches, inverse }) > limit) past.shift()
    },
    undo() {
      future.push(past.pop())
      state = applyPatches(state, future.at(-1).inverse)
    },
    state: () => state,
  }
}

/** Takes splices, as it would from an editor binding, and so never has to find what changed. */
function yjs() {
  const doc = new Y.Doc()
  const text = doc.getText()
  const history = new Y.UndoManager(text, { captureTimeout: 0 })
  const splice = (patches) => {
    for (const [at, remove, insert] of patches) {
      if (remove) text.delete(at, remove)
      if (insert) text.insert(at, insert)
    }
  }
  return {
    history,
    takesSplices: true,
    edit: (patches, origin = null) => doc.transact(() => splice(patches), origin),
    undo: () => history.undo(),
    state: () => ({ text: text.toString() }),
  }
}

export const contenders = {
  bare: (workload) => createRtkStore(workload),
  backstitch,
  base,
  'redux-undo': reduxUndo,
  zundo,
  travels,
  immer: immerPatches,
  yjs,
}
