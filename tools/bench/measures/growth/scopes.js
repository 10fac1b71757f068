import { strict as assert } from 'node:assert'
import { checkpoint, checkpoints, discardSince, importHistory } from '@backstitch/core'
import { persistHistory, subscribeToHistory, transaction } from '@backstitch/core'
import { milliseconds } from '../tools.js'
import { checkDoc, createStore, set } from './store.js'

const KEY = 'notes'
const ALL = { scope: 'note' }

const notesOf = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`note${index}`, { text }]))

const open = (notes) =>
  createStore(notes, { scopes: { note: { each: 'doc' } }, plugins: [checkpoints()] })

/** Times `work` on a store, which must then hold the `expected` notes. */
async function timeOn(store, expected, work) {
  const time = await milliseconds(() => work(store))
  checkDoc(store, expected)
  return time
}

/** The storage answers late, so that an edit can come first. */
function persist(store, items) {
  const storage = {
    getItem: async (key) => items.get(key),
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  }
  return persistHistory(store, { storage, key: KEY })
}

async function storedAfter(store, edit) {
  const items = new Map()
  const persistence = persist(store, items)
  await persistence.ready
  store.dispatch(edit)
  await persistence.stop()
  return items.get(KEY)
}

async function timeLoad(store, text, expected, earlyEdit) {
  let persistence
  const time = await timeOn(store, expected, () => {
    persistence = persist(store, new Map([[KEY, text]]))
    if (earlyEdit) store.dispatch(earlyEdit)
    return persistence.ready
  })
  await persistence.forget()
  return time
}

function timeDiscard(store, edit) {
  const { doc } = store.getState()
  store.dispatch(checkpoint('start', ALL))
  store.dispatch(edit)
  return timeOn(store, doc, () => store.dispatch(discardSince('start', ALL)))
}

function timeRollback(store, edit) {
  const failing = transaction('Edit all', (dispatch) => {
    dispatch(edit)
    throw new Error('Cancelled')
  })
  const run = () => assert.rejects(async () => store.dispatch(failing), /Cancelled/)
  return timeOn(store, store.getState().doc, run)
}

export async function scopes(count) {
  const [first, second, third] = ['first', 'second', 'third'].map((text) => notesOf(count, text))
  const [source, heard] = [open(first), open(first)]
  const text = await storedAfter(source, set(second))
  subscribeToHistory(heard, () => {}, { drops: true })
  const importAll = (store) => store.dispatch(importHistory(text))
  return {
    import: await timeOn(open({}), second, importAll),
    importHeard: await timeOn(heard, second, importAll),
    load: await timeLoad(open({}), text, second),
    loadEarly: await timeLoad(open(first), text, third, set(third)),
    discard: await timeDiscard(source, set(third)),
    rollback: await timeRollback(source, set(third)),
  }
}
