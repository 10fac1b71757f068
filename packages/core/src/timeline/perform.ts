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
