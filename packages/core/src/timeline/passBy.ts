import { driftAfter } from '../changes'
import type { Outcome } from './operation'
import { shiftMarks, type Timeline } from './timeline'

/** Lets an edit go by without recording it. A dirty one puts every mark out of reach. */
export function passBy(
  timeline: Timeline,
  before: unknown,
  after: unknown,
  dirty: boolean,
): Outcome {
  for (const name of ['past', 'future'] as const) {
    const { entries, drift: old } = timeline[name]
    const drift = entries.size ? driftAfter(before, after, old, timeline.mask) : old
    if (drift !== old) timeline = { ...timeline, [name]: { entries, drift } }
  }
  if (dirty) timeline = { ...timeline, marks: shiftMarks(timeline.marks, -Infinity, NaN) }
  return { timeline, value: after }
}
