import type { Outcome, Simple } from './operation'
import { passBy } from './passBy'
import { record } from './record'
import { createTimeline, type Timeline } from './timeline'
import { travel } from './travel'

/** Does an operation to a timeline whose state is `value`. */
export function carryOut(timeline: Timeline, value: unknown, operation: Simple): Outcome {
  switch (operation.kind) {
    case 'record':
      return record(timeline, operation)
    case 'unrecorded':
      return passBy(timeline, operation.before, operation.after, operation.dirty)
    case 'undo':
    case 'redo':
      return travel(timeline, value, operation.kind === 'undo')
    case 'reset':
    case 'remove':
      return { timeline: createTimeline(timeline.mask, timeline.limit), value: operation.after }
    default:
      return { timeline: operation.update(timeline, value), value }
  }
}
