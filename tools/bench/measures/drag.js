import {
  beginTransaction,
  breakMerge,
  command,
  commitTransaction,
  undo,
  withHistory,
} from '@backstitch/core'
import undoable, { ActionCreators } from 'redux-undo'
import { createRtkStore, reduxUndoLimit } from '../contenders.js'
import { seededRandom } from '../random.js'
import { rowsOf } from '../workloads.js'
import { microseconds } from './tools.js'

/** Two seconds of a drag, at sixty moves a second. */
const STEPS = 120

const layouts = {
  array: { hold: (rows) => rows, keyOf: (index) => index },
  entities: {
    hold: (rows) => Object.fromEntries(rows.map((row) => [row.id, row])),
    keyOf: (index) => `row-${index}`,
  },
}

function recipe(draft, { key, fields }) {
  Object.assign(draft.rows[key], fields)
}

/** Each gives `{ begin, move, receive, end, state }`, and `undo` if it has a history. */
export const draggers = {
  bare(workload) {
    const { edit, state } = createRtkStore(workload)
    return { begin() {}, move: edit, receive: edit, end() {}, state }
  },
  backstitch(workload, { gesture, ignore, limit = Infinity }) {
    // A busy machine must not end the run by pausing.
    const merge = { by: (action) => action.payload.key, within: 60_000 }
    const history = {
      track: ['doc'],
      ignore: ignore ? ['doc.rows.*.selected'] : [],
      commands: gesture ? [] : [command('doc/edited', { merge })],
      limit,
    }
    const { store, edit, edited, state } = createRtkStore(workload, { history })
    return {
      begin: () => gesture && store.dispatch(beginTransaction('Drag')),
      move: edit,
      receive: (payload) => store.dispatch(withHistory(edited(payload), { record: false })),
      end: () => store.dispatch(gesture ? commitTransaction() : breakMerge()),
      undo: () => store.dispatch(undo()),
      state,
    }
  },
  'redux-undo'(workload, { limit = Infinity }) {
    let drags = 0
    const options = { limit: reduxUndoLimit(limit), groupBy: () => drags }
    const wrap = (reducer) => undoable(reducer, options)
    const { store, edit, state } = createRtkStore(workload, { wrap })
    return {
      begin: () => drags++,
      move: edit,
      receive: edit,
      end() {},
      undo: () => store.dispatch(ActionCreators.undo()),
      state: () => state().present,
    }
  },
}

/** Drag `n` moves row `n`. A colleague, if there is one, moves rows that we never drag. */
function createDrags({ layout, size, count, ignore, shared }) {
  const { keyOf } = layouts[layout]
  const random = seededRandom()
  const stepOf = (key, x) => ({
    ours: { key, fields: ignore ? { x, y: x, selected: true } : { x, y: x } },
    theirs: shared && { key: keyOf(count + random(size - count)), fields: { x, y: random(1000) } },
  })
  return Array.from({ length: count }, (_, index) => {
    const key = keyOf(index)
    return { key, steps: Array.from({ length: STEPS }, (_, step) => stepOf(key, step + 1)) }
  })
}

function timeDrag(dragger, steps) {
  return microseconds(() => {
    dragger.begin()
    for (const { ours, theirs } of steps) {
      dragger.move(ours)
      if (theirs) dragger.receive(theirs)
    }
    dragger.end()
  })
}

function play(job, create) {
  const rows = () => rowsOf(job.size).map((row) => ({ ...row, selected: false }))
  const initial = () => ({ rows: layouts[job.layout].hold(rows()) })
  const dragger = create({ initial, recipe }, job)
  const drags = createDrags(job)
  const expected = initial()
  const check = (what) => {
    if (JSON.stringify(dragger.state()) === JSON.stringify(expected)) return
    throw new Error(`The ${what} left the wrong rows.`)
  }

  let dragging = 0
  for (const { steps } of drags) dragging += timeDrag(dragger, steps)
  for (const { ours, theirs } of drags.flatMap(({ steps }) => steps)) {
    recipe(expected, ours)
    if (theirs) recipe(expected, theirs)
  }
  check('drag')
  const step = dragging / (drags.length * STEPS)
  if (!dragger.undo) return { step }

  let undoing = 0
  for (const { key } of drags.toReversed()) {
    undoing += microseconds(dragger.undo)
    recipe(expected, { key, fields: { x: 0, y: 0 } })
    check('undo')
  }
  return { step, undo: undoing / drags.length }
}

/**
 * Microseconds per step of a drag, and to undo a whole drag. A step is one move, and if `shared`
 * also the colleague's edit that follows it. Beginning and ending a drag count towards its steps.
 */
export function drag(job, create = draggers[job.contender]) {
  play({ ...job, size: 60, count: 40 }, create)
  play({ ...job, count: Math.ceil(job.count / 5) }, create)
  return play(job, create)
}
