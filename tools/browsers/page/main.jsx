import { persistHistory, selectEntries, selectStatus } from '@backstitch/core'
import { del, get, set } from 'idb-keyval'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { startCalling } from './calls.js'
import { complaints } from './complaints.js'
import { Controls } from './Controls.jsx'
import { Handles } from './Handles.jsx'
import { changed, store } from './store.js'

const STORAGES = { localStorage, indexedDB: { getItem: get, setItem: set, removeItem: del } }
const query = new URLSearchParams(location.search)
const storage = STORAGES[query.get('storage')]
const key = query.get('key')
if (storage) await persistHistory(store, { storage, key }).ready
const calls = query.has('calls') && (await startCalling(query.get('calls')))

// Effects run with it. Otherwise a test could press a key before they have.
flushSync(() =>
  createRoot(document.querySelector('main')).render(
    <StrictMode>
      <Provider store={store}>{query.has('handles') ? <Handles /> : <Controls />}</Provider>
    </StrictMode>,
  ),
)

/** What the tests see of the page. */
window.app = {
  complaints,
  calls,
  edit: (change) => void store.dispatch(changed(change)),
  storedCopy: () => storage.getItem(key),
  read() {
    const state = store.getState()
    const { position, isDirty } = selectStatus(state)
    const labels = selectEntries(state).map(({ label }) => label)
    return {
      ...state.page,
      applied: labels.slice(0, position),
      undone: labels.slice(position),
      isDirty,
    }
  },
}
