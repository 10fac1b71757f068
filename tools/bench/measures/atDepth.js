import { contenders } from '../contenders.js'
import { createWorkload } from '../workloads.js'
import { warmUp } from './editAndUndo.js'
import { expectedStates, timeEdits, timeUndos } from './tools.js'

const STEPS = 20_000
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

/** Microseconds to record and to undo, with `depth` entries in the history. */
export function atDepth({ depth }) {
  // The warm-up is a share of the edits, so a shallow history gets as many as a deep one.
  const spec = { shape: 'list', size: 20, count: Math.max(depth + BURST, 100_000) }
  const workload = createWorkload(spec)
  warmUp(contenders.backstitch, spec, workload)
  return recordAndUndo(workload, depth)
}
