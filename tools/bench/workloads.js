// A workload is a start state, a recipe that changes a draft of it, and the payloads to feed it.
import { seededRandom } from './random.js'
import { createTextarea, hasTrace, readTrace, seededTyping, withoutIdleEdits } from './traces.js'

const row = (index) => ({ id: `row-${index}`, title: `Row ${index}`, done: false, x: 0, y: 0 })
export const rowsOf = (size) => Array.from({ length: size }, (_, index) => row(index))

function seeded(count, payloadOf) {
  const random = seededRandom()
  return Array.from({ length: count }, (_, step) => payloadOf(random, step))
}

const list = ({ size, count }) => ({
  initial: () => ({ rows: rowsOf(size) }),
  recipe(draft, { index, x }) {
    draft.rows[index].x = x
  },
  edits: seeded(count, (random, step) => ({ index: random(size), x: step + 1 })),
})

const dictionary = ({ size, count }) => ({
  initial: () => ({ entities: Object.fromEntries(rowsOf(size).map((each) => [each.id, each])) }),
  recipe(draft, { id, x }) {
    draft.entities[id].x = x
  },
  edits: seeded(count, (random, step) => ({ id: row(random(size)).id, x: step + 1 })),
})

const removals = ({ size, count }) => ({
  initial: () => ({ rows: rowsOf(size) }),
  recipe(draft, index) {
    draft.rows.splice(index, 1)
  },
  edits: seeded(count, (_, step) => (size - step) >> 1),
})

export const typing = (edits) => ({
  isText: true,
  limit: Infinity,
  initial: () => ({ text: '' }),
  recipe(draft, text) {
    draft.text = text
  },
  edits: edits.map(({ patches }) => patches),
})

function text({ trace, traces, count }) {
  const edits = hasTrace(traces, trace) ? readTrace(traces, trace).txns : seededTyping(count)
  return typing(withoutIdleEdits(edits.slice(0, count)))
}

const shapes = { list, dictionary, removals, text }

export function createWorkload(spec) {
  return { ...shapes[spec.shape](spec), limit: spec.limit ?? Infinity }
}

/** Gives a function that turns the workload's edits, in order, into what the editor takes. */
export function createFeed(workload, editor = {}) {
  return workload.isText && !editor.takesSplices ? createTextarea() : (edit) => edit
}
