// A note that is kept in the storage that the query names.
import { configureStore } from '@reduxjs/toolkit'
import { storage as committing } from 'docs:committing.ts'
import { storage as indexedDB } from 'docs:indexedDB.ts'
import { persistHistory, redo, undo, undoHistory } from '../../dist/index.js'

const store = configureStore({
  reducer: {
    note: (note = '', action) => (action.type === 'typed' ? action.payload : note),
    caret: (caret = 0, action) => (action.type === 'clicked' ? action.payload : caret),
  },
  enhancers: (defaults) =>
    defaults().concat(undoHistory({ track: ['note'], text: ['note'], restore: ['caret'] })),
})

const find = (selector) => document.querySelector(selector)
const field = find('textarea')
store.subscribe(() => (field.value = store.getState().note))
field.oninput = () => store.dispatch({ type: 'typed', payload: field.value })
field.onclick = () => store.dispatch({ type: 'clicked', payload: field.selectionStart })
find('[name=undo]').onclick = () => store.dispatch(undo())
find('[name=redo]').onclick = () => store.dispatch(redo())

window.storage = { localStorage, indexedDB, committing }[location.search.slice(1)]
window.persistence = persistHistory(store, {
  storage: window.storage,
  key: 'note',
  onError: (error) => (find('[role=alert]').textContent = `${error.name}: ${error.message}`),
})
void window.persistence.ready.then(() => (find('output').textContent = 'ready'))
