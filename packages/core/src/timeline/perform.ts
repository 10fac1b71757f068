import { applyOperation } from './applyOperation'
import { endTransaction } from './endTransaction'
import { journalAfter } from './journal'
import type { Operation } from './operation'
import { startReplay } from './replay'
import type { Moment, Outcome, Timeline } from './timeline'

/** Does an operation to a timeline whose scope has `value`, and keeps its journal up to date. */
export function perform(timeline: Timeline, value: unknown, operation: Operation): Outcome {
  switch (operation.kind) {
    case 'commit':
    case 'rollback':
      return endTransaction(timeline, value, operation)
    case 'reset':
    case 'remove':
      // No rollback reaches back beyond these, so the journal goes with the rest.
      return applyOperation(timeline, value, operation)
    default: {
      const outcome = applyOperation(timeline, value, operation)
      const journal = journalAfter(timeline, value, operation)
      return journal ? { ...outcome, timeline: { ...outcome.timeline, journal } } : outcome
    }
  }
}

/** Performs an operation that was made for another state, unless it would not have happened. */
export function performAgain(moment: Moment, original: Operation): Moment {
  const operation = startReplay().adapt(moment, original)
  return operation ? perform(moment.timeline, moment.value, operation) : moment
}
