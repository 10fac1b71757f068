import { contenders } from '../contenders.js'
import { createFeed, createWorkload } from '../workloads.js'
import { expectedStates, megabytesInUse, timeEdits, timeUndos } from './tools.js'

const STAGES = 10
/** Undos timed in each stage for a contender that would take a minute over all of them. */
const SAMPLE = 50

function rehearse(create, workload, count) {
  const editor = create(workload)
  const edits = workload.edits.slice(0, count)
  timeEdits(editor, workload, edits)
  if (editor.undo) timeUndos(editor, Math.min(edits.length, workload.limit))
}

/** Many short histories on a small state, then a tenth of the real thing. */
export function warmUp(create, spec, workload) {
  const size = Math.min(spec.size, 60)
  const miniature = workload.isText ? workload : createWorkload({ ...spec, size, count: 50 })
  for (let run = 0; run < 40; run++) rehearse(create, miniature, 50)
  rehearse(create, workload, Math.min(workload.edits.length / 10, 10_000))
}

/** The positions at which undoing pauses for a check, from the newest to the oldest in reach. */
function stopsOf({ edits, limit }) {
  const reach = Math.min(edits.length, limit)
  const stopAt = (_, stage) => edits.length - Math.round((reach * stage) / STAGES)
  return Array.from({ length: STAGES + 1 }, stopAt)
}

/** The mean time of an undo, over the whole history. */
function timeAllUndos(editor, stops, expected) {
  let total = 0
  for (let stage = 0; stage < STAGES; stage++) {
    const count = stops[stage] - stops[stage + 1]
    const timed = editor.skip ? Math.min(count, SAMPLE) : count
    total += timeUndos(editor, timed) / timed
    if (timed < count) editor.skip(count - timed)
    expected.check(editor, stops[stage + 1])
  }
  return total / STAGES
}

/** What the editor takes for the edits from `position` on. A text depends on all edits before it. */
function payloadsFrom(position, workload, editor) {
  const feed = createFeed(workload, editor)
  for (const edit of workload.edits.slice(0, position)) feed(edit)
  return workload.edits.slice(position).map(feed)
}

/** A limited history allows too few undos to time, so it is emptied and filled again. */
function timeUndosInPasses(editor, workload, { passes, stops, expected }) {
  const refill = passes > 1 ? payloadsFrom(stops.at(-1), workload, editor) : []
  let total = timeAllUndos(editor, stops, expected)
  for (let pass = 1; pass < passes; pass++) {
    for (const payload of refill) editor.edit(payload)
    total += timeAllUndos(editor, stops, expected)
  }
  return total / passes
}

/** Microseconds per edit and per undo, and the megabytes that the edits left behind. */
export function editAndUndo({ contender, ...spec }, create = contenders[contender]) {
  const workload = createWorkload(spec)
  const stops = stopsOf(workload)
  const expected = expectedStates(workload, stops)
  warmUp(create, spec, workload)

  const editor = create(workload)
  const before = megabytesInUse()
  const edit = timeEdits(editor, workload) / workload.edits.length
  const memory = Math.max(0, megabytesInUse() - before)
  expected.check(editor, workload.edits.length)
  if (!editor.undo) return { edit, memory }

  const passes = Number.isFinite(workload.limit) ? (spec.passes ?? 1) : 1
  return { edit, memory, undo: timeUndosInPasses(editor, workload, { passes, stops, expected }) }
}
