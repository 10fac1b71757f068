import { contenders } from '../contenders.js'
import { createWorkload } from '../workloads.js'
import { warmUp } from './editAndUndo.js'
import { expectedStates, timeEdits, timeUndos } from './tools.js'

const STEPS = 20_000
/** Enough to replace every entry of the deepest history, so that no deferred work escapes. */
const TRIMS = 100_000
const BURST = 50

/** Edits and undoes in short bursts, so that the history stays about as deep as it is. */
function recordAndUndo(workload, depth) {
  const editor = contenders.backstitch(workload)
  const expected = expectedStates(workload, [depth])
  const burst = workload.edits.slice(depth, depth + BURST)
  timeEdits(editor, workload, workload.edits.slice(0, depth))
  let record = 0
  let undo = 0
  for (let done = 0; done < STEPS; done += BURST) {
    record += timeEdits(editor, workload, burst)
    undo += timeUndos(editor, BURST)
  }
  expected.check(editor, depth)
  return { record: record / STEPS, undo: undo / STEPS }
}

/** Edits a history that is full, so that each edit drops the oldest entry. */
function trim(workload, depth) {
  const editor = contenders.backstitch({ ...workload, limit: depth })
  timeEdits(editor, workload, workload.edits.slice(0, depth))
  const time = timeEdits(editor, workload, workload.edits.slice(depth))
  timeUndos(editor, depth + 1)
  expectedStates(workload, [TRIMS]).check(editor, TRIMS)
  return time / TRIMS
}

/** Microseconds to record, to record and trim, and to undo, with `depth` entries in the history. */
export function atDepth({ depth }) {
  const spec = { shape: 'list', size: 20, count: depth + TRIMS }
  const workload = createWorkload(spec)
  warmUp(contenders.backstitch, spec, workload)
  return { ...recordAndUndo(workload, depth), trim: trim(workload, depth) }
}
