// One visit to an app that uses every feature, and whose requests wait for the test.
import { configureStore, createAsyncThunk, createNextState } from '@reduxjs/toolkit'
import { vi } from 'vitest'
import * as history from '../../../../src'
import { deferred } from '../../../support/editor'
import { row } from './server'

export const poll = createAsyncThunk('poll', (request) => request.promise)

const rowIn = (rows, id) => rows.find((each) => each.id === id)
const setField = (rows, { id, field, value }) =>
  void (rowIn(rows, id) && (rowIn(rows, id)[field] = value))
const CHANGES = {
  added: (rows, { id, value }) => void rows.splice(value, 0, row(id, value)),
  removed: (rows, { id }) => rows.filter((each) => each.id !== id),
  set: setField,
  tagged: setField,
  slid: setField,
  pasted: setField,
  typed: (rows, { id, value }) =>
    setField(rows, { id, field: 'text', value: `${rowIn(rows, id)?.text} a${'n'.repeat(value)}` }),
  uploaded: (rows, { id, from, value }) =>
    rowIn(rows, id)?.src === from ? setField(rows, { id, field: 'src', value }) : undefined,
  created: (rows, { from, to }) =>
    rows.map((each) => (each.id === from ? { ...each, id: to } : each)),
  pushed: (rows, { id, whole }) => [
    ...rows.filter((each) => each.id !== id),
    ...(whole ? [whole] : []),
  ],
  'poll/fulfilled': (_, rows) => rows,
}

/** The two ways in which apps write a request: from the difference, and from what the action names. */
const WRITES = {
  difference({ previousState, state }) {
    const ids = new Set([...previousState.rows, ...state.rows].map(({ id }) => id))
    return [...ids].flatMap((id) => {
      const [old, now] = [rowIn(previousState.rows, id), rowIn(state.rows, id)]
      if (!old || !now) return { id, whole: now }
      const changed = Object.entries(now).filter(([name, value]) => old[name] !== value)
      return changed.length ? { id, fields: Object.fromEntries(changed) } : []
    })
  },
  named: ({ actions, state }) =>
    actions.flatMap(({ payload: { id, field } }) => {
      const now = rowIn(state.rows, id)
      if (!field) return { id, whole: now }
      return now ? { id, fields: { [field]: now[field] } } : []
    }),
}

class Outage extends Error {}

export function openPage(
  { style, retries, stores, limit, onConflict, persistsFirst },
  storage,
  rows,
) {
  const page = { requests: [], polls: [], transactions: [], gestures: 0, uploads: [], isOpen: true }
  async function send(step, request) {
    const answer = deferred()
    const about = `${step.direction} ${step.actions[0].type}`
    page.requests.push({ ...request, key: step.key, about, answer })
    const { isRefused, newIds } = await answer.promise
    if (isRefused) throw new Error('refused')
    for (const payload of newIds) step.dispatch({ type: 'created', payload })
  }
  const effect = (step) => send(step, { writes: WRITES[style](step) })
  const pin = (step) =>
    send(step, { pin: { name: step.action.payload, isSet: step.direction !== 'undo' } })
  const { command } = history
  const by = ({ payload }) => payload.id
  const enhancer = history.undoHistory({
    track: ['rows'],
    text: ['rows.*.text'],
    synced: true,
    limit,
    onConflict,
    commands: [
      command(['added', 'set', 'uploaded'], { effect }),
      command('removed', { effect, delay: 5000 }),
      command(['tagged', 'typed'], { effect, merge: { by } }),
      command('slid', { effect, merge: { by }, compress: true }),
      command('pasted', { effect, batch: true, merge: true }),
      command('pinned', { effect: pin, external: true, label: ({ payload }) => payload }),
      command('created', { replacesId: ({ payload }) => payload }),
      command(poll.fulfilled, { record: 'refresh' }),
    ],
    plugins: [history.checkpoints(), history.branches()],
  })
  const store = configureStore({
    reducer: (state = { rows }, { type, payload }) => {
      if (!CHANGES[type]) return state
      return { rows: createNextState(state.rows, (draft) => CHANGES[type](draft, payload)) }
    },
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults({ autoBatch: false }).concat(enhancer),
  })

  const window = new EventTarget()
  vi.stubGlobal('window', window)
  const ownStorage = { ...storage, setItem: (...args) => page.isOpen && storage.setItem(...args) }
  const onError = (error) => console.error(error)
  const persist = () =>
    history.persistHistory(store, { storage: ownStorage, key: 'k', pending: stores, onError })
  const retry = (error) => error instanceof Outage && 2000
  const early = persistsFirst && persist()
  history.runEffects(store, retries ? { retry } : {})
  return Object.assign(page, { store, window, persistence: early || persist() })
}

export const outage = () => new Outage('Failed to fetch')
