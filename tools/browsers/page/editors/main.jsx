import * as core from '@backstitch/core'
import { store as bodyStore } from 'docs:rich-text/bodyStore'
import { PostForm } from 'docs:rich-text/PostForm'
import { store as formStore } from 'docs:rich-text/store'
import { StoredEditor } from 'docs:rich-text/StoredEditor'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { complaints } from '../complaints.js'
import { store as pageStore } from '../store.js'
import { MarkedEditor } from './Editors.jsx'

// The store and the editors group keystrokes by this clock, which only a test moves.
let now = Date.now()
Date.now = () => now

const VIEWS = {
  MarkedEditor: [MarkedEditor, pageStore],
  PostForm: [PostForm, formStore],
  StoredEditor: [StoredEditor, bodyStore],
}
const root = createRoot(document.querySelector('main'))
let store
let mounts = 0

/** What the tests see of the page. */
window.app = {
  complaints,
  pause: () => void (now += 1000),
  dispatch: (name, ...args) => void store.dispatch(core[name](...args)),
  entryIds: () => core.selectEntries(store.getState()).map(({ id }) => id),
  /** Mounts the view anew, on the store that it had. */
  show(name, props) {
    const [View] = VIEWS[name]
    store = VIEWS[name][1]
    const view = <Provider store={store} children={<View key={++mounts} {...props} />} />
    flushSync(() => root.render(<StrictMode>{view}</StrictMode>))
  },
  read() {
    const { position, length, isDirty } = core.selectStatus(store.getState())
    return {
      field: document.querySelector('input')?.value,
      editor: document.querySelector('[contenteditable]').textContent,
      applied: position,
      undone: length - position,
      isDirty,
    }
  },
}
