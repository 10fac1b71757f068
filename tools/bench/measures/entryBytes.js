import { strict as assert } from 'node:assert'
import { randomFillSync } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import { beginTransaction, clearHistory, command, commitTransaction } from '@backstitch/core'
import { exportHistory, importHistory, jump, runEffects, selectEntries } from '@backstitch/core'
import { undoHistory, withHistory } from '@backstitch/core'
import { configureStore, createNextState } from '@reduxjs/toolkit'
import { megabytesInUse, microseconds } from './tools.js'

const PICTURE = 4_000_000

const range = (count, make = (index) => index) => Array.from({ length: count }, (_, i) => make(i))
const repeat = (count, work) => range(count).forEach((index) => work(index))
const pixels = (size) => randomFillSync(new Uint8Array(size))
/** As if it had come from a file or a server, and so shares no string with anything else. */
const parsed = (value) => JSON.parse(JSON.stringify(value))
const letters = (count) => Buffer.from(pixels(count * 0.75)).toString('base64')
const dataUrl = (size) => parsed(`data:image/png;base64,${letters(size)}`)
const shape = (n) =>
  parsed({ id: `shape-${n}`, kind: 'box', x: n + 0.5, y: n, tags: [], style: { fill: '#36c' } })
const layer = (n) => ({ id: n, name: `Layer ${n}`, source: dataUrl(200_000) })

function createApp(doc, options) {
  const first = { state: { doc, selection: [] } }
  const reducer = (state = first.state, { recipe }) =>
    recipe ? createNextState(state, (root) => void recipe(root.doc, root)) : state
  const history = { track: ['doc'], limit: Infinity, maxBytes: Infinity, ...options }
  const store = configureStore({
    reducer,
    enhancers: (defaults) => defaults().concat(undoHistory(history)),
  })
  // A reducer that kept its initial state would keep alive what only the history should.
  first.state = undefined
  const edit = (recipe, overrides = {}) =>
    store.dispatch(withHistory({ type: 'doc/edited', recipe }, overrides))
  function gesture(steps, recipe) {
    store.dispatch(beginTransaction('Drag'))
    repeat(steps, (step) => edit((draft) => recipe(draft, step)))
    store.dispatch(commitTransaction())
  }
  return { store, edit, gesture }
}

function edited(doc, count, recipe, options) {
  const app = createApp(doc, options)
  repeat(count, (n) => app.edit((draft, root) => recipe(draft, n, root)))
  return app
}

function undone(app) {
  app.store.dispatch(jump(0))
  return app
}

const filtered = (count, options) =>
  edited({ pixels: pixels(PICTURE) }, count, (doc) => (doc.pixels = pixels(PICTURE)), options)

const deletedShapes = () =>
  edited({ shapes: range(20_000, shape) }, 100, (doc) => (doc.shapes = doc.shapes.slice(200)))

/** Each makes an app whose history holds some megabytes. */
const APPS = {
  filters: () => filtered(20),
  strokes: () =>
    edited({ pixels: pixels(1_000_000) }, 200, (doc, n) => {
      doc.pixels = doc.pixels.slice()
      repeat(100, (row) => doc.pixels.fill(n, row * 4000 + n * 16, row * 4000 + n * 16 + 32))
    }),
  dataUrls: () => edited({ url: dataUrl(400_000) }, 20, (doc) => (doc.url = dataUrl(400_000))),
  keystrokes: () =>
    edited({ text: '' }, 10_000, (doc) => (doc.text += 'a'), { text: ['doc.text'] }),
  words() {
    const app = createApp({ text: '' }, { text: ['doc.text'] })
    repeat(12_000, (n) => app.edit((doc) => (doc.text += 'a'), { merge: `word ${(n / 6) | 0}` }))
    return app
  },
  cutText: () =>
    edited({ text: parsed(`${letters(2_000_000)} →`) }, 100, (doc) => {
      doc.text = parsed(doc.text.slice(10_000))
    }),
  fields: () => edited({ shapes: range(50, shape) }, 10_000, (doc, n) => doc.shapes[n % 50].x++),
  deletedShapes,
  deletedRecords() {
    const byId = Object.fromEntries(range(5000, shape).map((each) => [each.id, each]))
    return edited({ byId }, 20, ({ byId }, n) => {
      repeat(250, (index) => delete byId[`shape-${n * 250 + index}`])
    })
  },
  deletedMaps() {
    const sheet = (id) => ({ id, cells: new Map(range(2000, (n) => [`${id}:${n}`, n / 3])) })
    const app = createApp({ sheets: range(30, sheet) })
    repeat(30, () => app.edit((doc) => (doc.sheets = doc.sheets.slice(1))))
    return app
  },
  deletedLayers: () => edited({ layers: range(50, layer) }, 50, ({ layers }) => layers.pop()),
  movedLayers: () =>
    edited({ layers: range(20, layer) }, 5000, ({ layers }) => layers.push(layers.shift())),
  drags() {
    const app = createApp({ shapes: range(50, shape) })
    repeat(400, (n) => app.gesture(60, ({ shapes }) => shapes[n % 50].x++))
    return app
  },
  eraser() {
    const app = createApp({ layers: range(100, layer) })
    repeat(2, () => app.gesture(50, ({ layers }) => layers.pop()))
    return app
  },
  selections() {
    const select = (doc, n, root) => {
      if (n % 4 === 0) root.selection = range(500, (index) => n + index)
      doc.x++
    }
    return edited({ x: 0 }, 2000, select, { restore: ['selection'] })
  },
  othersEdits() {
    const app = createApp({ x: 0, layers: range(50, layer) })
    repeat(50, () => {
      app.edit((doc) => doc.x++)
      app.edit(({ layers }) => layers.pop(), { record: false })
    })
    app.edit((doc) => doc.x++)
    return app
  },
  async effects() {
    const commands = [command('doc/uploaded', { effect() {}, meta: () => dataUrl(50_000) })]
    const app = createApp({ x: 0 }, { commands })
    runEffects(app.store)
    const recipe = (doc) => doc.x++
    repeat(50, () => app.store.dispatch({ type: 'doc/uploaded', recipe, payload: pixels(100_000) }))
    await pause(100)
    return app
  },
  undoneLayers: () => undone(edited({ layers: [] }, 50, ({ layers }, n) => layers.push(layer(n)))),
  undoneFields: () => undone(APPS.fields()),
  imported() {
    const app = createApp({ shapes: [] })
    app.store.dispatch(importHistory(exportHistory(deletedShapes().store.getState())))
    return app
  },
}

function toldBy({ store }) {
  const entries = selectEntries(store.getState())
  const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0)
  return { entries: entries.length, estimate: bytes / 1e6 }
}

/** A compiler job in the background can keep an old state alive. */
async function megabytesAtRest() {
  await pause(100)
  return megabytesInUse()
}

/** The megabytes that clearing the entries sets free. */
async function heldBy({ store }) {
  const inUse = await megabytesAtRest()
  store.dispatch(clearHistory())
  const heap = inUse - (await megabytesAtRest())
  assert.equal(selectEntries(store.getState()).length, 0)
  return heap
}

/** A selector remembers its list, which would count as heap. So each figure has an app of its own. */
async function compare(create) {
  const told = toldBy(await create())
  return { ...told, heap: await heldBy(await create()) }
}

async function pictures(maxBytes) {
  const create = () => filtered(50, { maxBytes })
  const compared = await compare(create)
  return { ...compared, stored: exportHistory(create().store.getState()).length / 1e6 }
}

const EDITS = 20_000
const STEPS = 2000

/** Microseconds for an edit in a history that has room for about `depth` of them, and is full. */
function editAtDepth(depth) {
  const recipe = (doc) => doc.x++
  const { edit } = edited({ x: 0 }, 100_000, recipe, { maxBytes: depth * 400 })
  return { edit: microseconds(() => repeat(EDITS, () => edit(recipe))) / EDITS }
}

/** Microseconds for each step of gestures of some `length`, in which every step deletes a shape. */
function stepOfEraser(length) {
  const row = (n) => range(20, (index) => shape(n * 20 + index))
  const take = () => {
    const { gesture } = createApp({ rows: range(STEPS / 20, row) })
    let erased = 0
    const erase = ({ rows }) => rows[Math.floor(erased++ / 20)].pop()
    return microseconds(() => repeat(STEPS / length, () => gesture(length, erase))) / STEPS
  }
  return { edit: Math.min(...range(4, take)) }
}

export function entryBytes({ app, maxBytes, depth, length }) {
  if (depth) return editAtDepth(depth)
  if (length) return stepOfEraser(length)
  return maxBytes ? pictures(maxBytes) : compare(APPS[app])
}
