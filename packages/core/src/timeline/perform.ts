import { adapt } from './adapt'
import { carryOut } from './carryOut'
import { endTransaction } from './endTransaction'
import { note } from './journal'
import type { Operation, Outcome } from './operation'
import type { Timeline } from './timeline'

/** As `carryOut`, but it also keeps the journal of open transactions, and can end them. */
export function perform(timeline: Timeline, value: unknown, operation: Operation): Outcome {
  if ('transaction' in operation) return endTransaction(timeline, value, operation)
  const outcome = carryOut(timeline, value, operation)
  const journal =
    operation.kind !== 'reset' && operation.kind !== 'remove' && note(timeline, value, operation)
  return journal ? { ...outcome, timeline: { ...outcome.timeline, journal } } : outcome
}

/** Performs an operation that was made for another state, unless it would not have happened. */
export function performAgain(outcome: Outcome, original: Operation): Outcome {
  const operation = adapt(outcome, original)
  return operation ? perform(outcome.timeline, outcome.value, operation) : outcome
}
