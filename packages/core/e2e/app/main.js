// A note that is kept in the storage that the query names.
import { configureStore } from '@reduxjs/toolkit'
import { storage as committing } from 'docs:committing.ts'
import { storage as indexedDB } from 'docs:indexedDB.ts'
import { persistHistory, redo, undo, undoHistory } from '../../dist/index.js'

const store = configureStore({
  reducer: { note: (note = '', action) => (action.type === 'typed' ? action.payload : note) },
  enhancers: (defaults) => defaults().concat(undoHistory({ track: ['note'], text: ['note'] })),
})

const find = (selector) => document.querySelector(selector)
const field = find('textarea')
store.subscribe(() => (field.value = store.getState().note))
field.oninput = () => store.dispatch({ type: 'typed', payload: field.value })
find('[name=undo]').onclick = () => store.dispatch(undo())
find('[name=redo]').onclick = () => store.dispatch(redo())

window.storage = { localStorage, indexedDB, committing }[location.search.slice(1)]
window.persistence = persistHistory(store, {
  storage: window.storage,
  key: 'note',
  onError: (error) => (find('[role=alert]').textContent = `${error.name}: ${error.message}`),
})
void window.persistence.ready.then(() => (find('output').textContent = 'ready'))
