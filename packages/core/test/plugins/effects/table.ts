import { configureStore, createAsyncThunk, createNextState } from '@reduxjs/toolkit'
import { afterEach, beforeEach, vi } from 'vitest'
import * as history from '../../../src'
import { deferred } from '../../support/editor'

export const settled = () => new Promise((resolve) => setImmediate(resolve))
export const fetchDoc = createAsyncThunk('fetch', (answer) => answer())
export const set = (key, value, type = 'set') => ({ type, payload: { key, value } })
export class Outage extends Error {}
export const retry = (error) => error instanceof Outage && 1000

/** Timers that the test moves, and a page that it hides and leaves. */
export function withFakePage() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    newPage()
  })
  afterEach(() => (vi.useRealTimers(), vi.unstubAllGlobals()))
}

export function newPage() {
  vi.stubGlobal('window', new EventTarget())
  vi.stubGlobal('document', Object.assign(new EventTarget(), { visibilityState: 'visible' }))
}

export const fire = (type) => window.dispatchEvent(new Event(type))

export function hidePage() {
  document.visibilityState = 'hidden'
  document.dispatchEvent(new Event('visibilitychange'))
}

function reduceDoc(doc, { type, payload }) {
  if (['fetch/fulfilled', 'polled', 'loaded', 'loggedOut'].includes(type)) return payload
  if (!['set', 'held', 'cell', 'local'].includes(type)) return doc
  return createNextState(doc, (draft) => {
    if (payload.value === undefined) delete draft[payload.key]
    else draft[payload.key] = payload.value
  })
}

/** A document whose calls wait for the test. `held` has a delay, `cell` is batched, and `pin` external. */
export function createTable(first = {}, { run = {}, rule = {}, after = [], ...options } = {}) {
  const [steps, open, failures, events] = [[], [], [], []]
  const effect = (step) => {
    steps.push(step)
    open.push(deferred())
    return open.at(-1).promise
  }
  const label = ({ payload }) => `${payload.key}=${payload.value}`
  const { command } = history
  const commands = [
    command('set', { effect, label, ...rule }),
    command('held', { effect, label, delay: 5000 }),
    command('cell', { effect, label, batch: true, ...rule }),
    command('pin', { effect, label, external: true, ...rule }),
    command('local', { label }),
    command([fetchDoc.fulfilled, 'polled'], { record: 'refresh' }),
    command('loaded', { reset: true }),
    command('loggedOut', { reset: 'all' }),
  ]
  const main = options.scopes ? {} : { track: ['doc'], synced: true }
  const enhancer = history.undoHistory({ ...main, commands, ...options })
  const noteFailure = () => (next) => (action) => {
    if (history.effectFailed.match(action)) failures.push(action.payload.label)
    return next(action)
  }
  const store = configureStore({
    reducer: { doc: (doc = first, action) => reduceDoc(doc, action) },
    middleware: (defaults) => defaults({ serializableCheck: false }).concat(noteFailure),
    enhancers: (defaults) => defaults().concat(enhancer, after),
  })
  history.subscribeToHistory(store, (event) => events.push(event))
  const dispatch = (action) => (store.dispatch(action), table)
  const answer = (how, error) => async () => (open.shift()[how](error), await settled(), table)
  const table = {
    store,
    steps,
    failures,
    events,
    dispatch,
    stop: run && history.runEffects(store, run),
    set: (...args) => dispatch(set(...args)),
    pin: (key) => dispatch(set(key, 1, 'pin')),
    undo: () => dispatch(history.undo()),
    redo: () => dispatch(history.redo()),
    toast: (index) => dispatch(history.undoEntry(table.entries()[index].id)),
    poll: (payload) => dispatch({ type: 'polled', payload }),
    /** Starts a request, and gives the function that answers it. */
    fetch() {
      const { promise, resolve } = deferred()
      const request = store.dispatch(fetchDoc(() => promise))
      return (doc) => (resolve(doc), request)
    },
    accept: answer('resolve'),
    refuse: answer('reject', new Error('refused')),
    fail: answer('reject', new Outage()),
    async acceptAll() {
      await settled()
      while (open.length) await table.accept()
      return table
    },
    doc: () => store.getState().doc,
    status: (scope) => history.selectStatus(store.getState(), scope),
    entries: (scope) => history.selectEntries(store.getState(), scope),
    labels: (scope) => table.entries(scope).map((entry) => entry.label),
    calls: () => steps.map(({ direction, actions }) => `${direction} ${actions.map(label)}`),
  }
  return table
}
