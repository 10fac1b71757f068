import { configureStore, createNextState } from '@reduxjs/toolkit'
import * as history from '../../src'

/** An action that carries its own edit, so that a test needs no slice. */
export const edit = (recipe, type = 'doc/edited', payload = undefined) => ({
  type,
  recipe,
  payload,
})
export const theirs = (recipe) => history.withHistory(edit(recipe), { record: false })
export const replace = (doc) => ({ type: 'doc/replaced', doc })

export function createStore(initial, options = {}, reducer = undefined) {
  return configureStore({
    reducer:
      reducer ??
      ((state = initial, action) => {
        if (action.recipe) {
          return createNextState(state, (draft) => void action.recipe(draft.doc, draft))
        }
        return 'doc' in action ? { ...state, doc: action.doc } : state
      }),
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults().concat(history.undoHistory(options)),
  })
}

/** A store that tracks `doc`, with chainable verbs. */
export function createEditor(doc = { items: [] }, options = {}) {
  const store = createStore({ doc, ui: { selection: null } }, { track: ['doc'], ...options })
  const events = []
  history.subscribeToHistory(store, (event) => events.push(event))
  const verb =
    (create) =>
    (...args) => {
      store.dispatch(create(...args))
      return editor
    }
  const editor = {
    store,
    events,
    dispatch: verb((action) => action),
    edit: verb(edit),
    theirs: verb(theirs),
    replace: verb(replace),
    add: verb((item) =>
      history.withHistory(
        edit((d) => d.items.push(item)),
        { label: item },
      ),
    ),
    undo: verb(history.undo),
    redo: verb(history.redo),
    jump: verb(history.jump),
    revert: verb((index) => history.revert(editor.entries()[index].id)),
    save: verb(history.markSaved),
    begin: verb(history.beginTransaction),
    commit: verb(history.commitTransaction),
    cancel: verb(history.cancelTransaction),
    doc: () => store.getState().doc,
    items: () => editor.doc().items,
    status: (scope) => history.selectStatus(store.getState(), scope),
    entries: (scope) => history.selectEntries(store.getState(), scope),
    labels: (scope) => editor.entries(scope).map(({ label }) => label),
    conflicts: () => events.at(-1).conflicts,
  }
  return editor
}

/** A promise that the test settles. */
export function deferred() {
  const handle = {}
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }))
  return handle
}
