import { isUndoOrRedo, isUnrecorded, lastOf, perform, replay, trim } from '../../base'
import type { History, Moment, Operation, Recorded } from '../../base'
import type { SharedHistory } from '../../collaboration/types'
import { callsOf, reverseEffect, type WithEffect } from '../calls'
import { comesRightAfter, type EffectQueue, type NextCall, type QueuedOperation } from './queue'
import { splitEntry } from './splitEntry'

/** A scope as it stands once a failure is taken into account. */
export interface Recovery {
  readonly end: Moment
  /** The history that `end` takes the place of. */
  readonly replaces: History
  /** The new queue, with the effects that are now due. */
  readonly operations: QueuedOperation[]
  readonly withdrawn: readonly Operation[]
}

/**
 * Plays the queue again as if what failed had never been asked for. The server has seen none of the
 * later operations, so their effects are worked out afresh, and one that no longer changes
 * anything, such as the undo of the failed command, has none.
 */
export function recover(queue: EffectQueue, failed: NextCall, spareId: number): Recovery {
  const unbroken = untilFirstBreak(queue.operations)
  const all = unbroken.map(({ operation }) => operation)
  const withdrawn = all.slice(0, failed.count).filter((operation) => !isUnrecorded(operation))
  // A call that was never made leaves the server just as one that succeeded would.
  const unmade = callsOf(failed.first.outcome).length - failed.first.calls.length
  const replayed: QueuedOperation[] = []
  const end = replay(whereServerIs(failed.first, queue.succeeded + unmade, spareId), all, {
    isLeftOut: (operation) => withdrawn.includes(operation),
    onDone(done, index) {
      const queued = unbroken[index] as QueuedOperation
      const calls = queued.revisions.reduce(
        (revised, revision) => revision(revised),
        callsOf(done.outcome),
      )
      replayed.push({ ...queued, ...done, calls })
    },
  })
  return {
    end,
    replaces: (lastOf(unbroken) ?? failed.first).outcome.history,
    operations: replayed.concat(queue.operations.slice(unbroken.length)),
    withdrawn,
  }
}

function untilFirstBreak(operations: readonly QueuedOperation[]): QueuedOperation[] {
  const unbroken: QueuedOperation[] = []
  for (const queued of operations) {
    const previous = lastOf(unbroken)
    if (previous && !comesRightAfter(queued, previous)) break
    unbroken.push(queued)
  }
  return unbroken
}

/** The scope after just that part of an operation whose first calls have `succeeded`. */
function whereServerIs(queued: QueuedOperation, succeeded: number, spareId: number): Moment {
  const { operation, start } = queued
  if (operation.kind === 'rollback') return recordAgain(queued, succeeded, spareId)
  if (!succeeded || !isUndoOrRedo(operation)) return start
  const history = splitEntry(start as Moment<SharedHistory>, operation.kind, succeeded, spareId)
  const outcome = perform({ history, value: start.value }, operation)
  return { history: trim(outcome.history, history.limit), value: outcome.value }
}

/** What a rollback could not undo on the server becomes an entry after all. */
function recordAgain(rollback: QueuedOperation, succeeded: number, id: number): Moment {
  const { entry } = rollback.outcome
  if (!entry) return rollback.outcome
  const { label, time, commands } = entry
  const shared = { kind: 'record', change: undefined, run: { id }, label, time, commands } as const
  const again = callsOf(rollback.outcome)
    .slice(succeeded)
    .map((call): WithEffect<Recorded> => ({
      ...shared,
      before: call.after,
      after: call.before,
      effect: reverseEffect(call),
    }))
  return replay(rollback.outcome, again.reverse())
}
