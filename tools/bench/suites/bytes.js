// Whether entries know what they hold, and whether `maxBytes` bounds that at a level cost.
import { figure, table, whole } from '../report/format.js'
import { atMost, LEVEL, NOISE_MEGABYTES, ratioAtMost } from '../report/targets.js'

const APPS = {
  filters: 'Filters on a 4 MB typed array',
  strokes: 'Brush strokes in a typed array',
  dataUrls: 'A data URL, replaced',
  keystrokes: 'Typing, an entry a key',
  words: 'Typing, an entry a word',
  cutText: 'Cuts from a two-byte text',
  fields: 'One field at a time',
  deletedShapes: 'Small objects, deleted from a list',
  deletedRecords: 'Small objects, deleted by id',
  deletedMaps: 'Maps, deleted',
  deletedLayers: '200 kB items, deleted',
  movedLayers: '200 kB items, moved',
  drags: 'Drags of 60 steps',
  eraser: 'Gestures that delete 200 kB items',
  selections: 'Restored selections',
  othersEdits: 'Deletions by others',
  effects: 'Actions of effects, and `meta`',
  undoneLayers: '200 kB items, added and undone',
  undoneFields: 'One field at a time, undone',
  imported: 'Deleted small objects, imported',
}

const BUDGET_MEGABYTES = 20
const MOST_FACTOR = 2

const job = (name, fields) => ({
  id: `bytes/${name}`,
  group: 'bytes',
  measure: 'entryBytes',
  ...fields,
})

export const jobs = [
  ...Object.keys(APPS).map((app) => job(app, { app, once: true })),
  job('pictures', { maxBytes: BUDGET_MEGABYTES * 1e6, once: true }),
  ...[100_000, 100].map((depth) => job(`depth-${depth}`, { depth })),
  ...[2000, 200].map((length) => job(`gesture-${length}`, { length })),
]

export function tables(results) {
  const rows = Object.entries(APPS).flatMap(([app, name]) => {
    const { entries, estimate, heap } = results.get(`bytes/${app}`) ?? {}
    return entries ? [[name, whole(entries), ...[estimate, heap, estimate / heap].map(figure)]] : []
  })
  const head = ['History', 'Entries', 'Estimate (MB)', 'Heap (MB)', 'Estimate / heap']
  return table('The size of entries', head, rows)
}

export function targets(results) {
  const of = (name) => results.get(`bytes/${name}`) ?? {}
  const level = (name, many, few) =>
    ratioAtMost(LEVEL, `bytes: ${name}`, of(many).edit, of(few).edit, 'µs')
  const { heap, entries, stored } = of('pictures')
  return [
    ...Object.keys(APPS).map((app) => withinFactor(app, of(app))),
    atMost(
      BUDGET_MEGABYTES + NOISE_MEGABYTES,
      `bytes: MB held by 50 edits of a 4 MB picture, with room for ${BUDGET_MEGABYTES}`,
      Number(heap),
      `${entries} entries, exported as ${figure(stored)} MB`,
    ),
    level('edit with room for 100,000 entries / for 100', 'depth-100000', 'depth-100'),
    level('step of a gesture that deletes 2,000 items / 200', 'gesture-2000', 'gesture-200'),
  ]
}

function withinFactor(app, { estimate, heap }) {
  const factor = heap <= 0 ? Infinity : Math.max(estimate / heap, heap / estimate)
  const basis = `${figure(estimate)} and ${figure(heap)} MB`
  return atMost(MOST_FACTOR, `bytes: factor between estimate and heap, ${app}`, factor, basis)
}
