import { strict as assert } from 'node:assert'
import { command, flushEffects, persistHistory, runEffects, selectStatus } from '@backstitch/core'
import { undoHistory } from '@backstitch/core'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { milliseconds } from './tools.js'

const ROWS = 100
const REHEARSALS = 5
const TIMES = 3

const createRows = () => Array.from({ length: ROWS }, (_, id) => ({ id, x: 0, note: '' }))

const slice = createSlice({
  name: 'rows',
  initialState: createRows,
  reducers: {
    moved: (rows, { payload }) => void (rows[payload.id].x = payload.x),
    polled: (_, { payload }) => payload,
  },
})
const { moved, polled } = slice.actions

/** A store whose server answers nothing until it is `reconnect`ed. */
async function openOffline(items) {
  const server = createRows()
  let reconnect
  const online = new Promise((resolve) => (reconnect = resolve))
  async function effect({ action: { payload }, state }) {
    await online
    server[payload.id].x = state.rows[payload.id].x
  }
  const commands = [command(moved, { effect }), command(polled, { record: 'refresh' })]
  const store = configureStore({
    reducer: { rows: slice.reducer },
    enhancers: (defaults) => defaults().concat(undoHistory({ track: ['rows'], commands })),
  })
  runEffects(store, { retry: () => 1000 })
  const storage = {
    getItem: (key) => items.get(key),
    setItem: items.set.bind(items),
    removeItem() {},
  }
  const persistence = persistHistory(store, { storage, key: 'rows', pending: true })
  await persistence.ready
  const pending = () => selectStatus(store.getState()).pendingEffects
  return { store, server, persistence, reconnect, pending }
}

async function take(count) {
  const items = new Map()
  const { store, server, persistence, reconnect, pending } = await openOffline(items)
  const expected = createRows()
  const edits = Array.from({ length: count }, (_, n) => ({ id: (n * 7) % ROWS, x: n + 1 }))
  for (const { id, x } of edits) expected[id].x = x
  server[3].note = expected[3].note = 'From a colleague'

  const queue = await milliseconds(() => edits.forEach((edit) => store.dispatch(moved(edit))))
  const refresh = await milliseconds(() => store.dispatch(polled(structuredClone(server))))
  const storing = await milliseconds(() => persistence.stop())
  assert.deepEqual([store.getState().rows, pending()], [expected, count])
  let reloaded
  const load = await milliseconds(async () => (reloaded = await openOffline(items)))
  assert.equal(reloaded.pending(), count)
  await reloaded.persistence.forget()
  const send = await milliseconds(() => (reconnect(), flushEffects(store)))
  assert.deepEqual([server, pending()], [expected, 0])
  return { queue, refresh, store: storing, load, send }
}

/** Milliseconds for each thing that happens to `count` calls that pile up in an outage. */
export async function pendingCalls({ count }) {
  for (let done = 0; done < REHEARSALS; done++) await take(Math.min(count, 1000))
  const taken = []
  for (let done = 0; done < TIMES; done++) taken.push(await take(count))
  const meanOf = (name) => taken.reduce((sum, figures) => sum + figures[name], 0) / TIMES
  return Object.fromEntries(Object.keys(taken[0]).map((name) => [name, meanOf(name)]))
}
