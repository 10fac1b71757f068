import { isUndoOrRedo, isUnrecorded, lastOf, linkPieces, listPieces, peek } from '../../base'
import { perform, pop, push, replay, shiftedFrom, trim } from '../../base'
import type { Direction, History, Moment, Operation, Recorded } from '../../base'
import { sideOf } from '../../collaboration/side'
import { takeBackEntry } from '../../collaboration/takeBackEntry'
import type { SharedMoment, SharedPiece } from '../../collaboration/types'
import { callsOf, effectOf, reverseEffect, type WithEffect } from '../calls'
import { comesRightAfter, type EffectQueue, type NextCall, type QueuedOperation } from './queue'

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
      const calls = queued.revisions.reduce((all, revise) => revise(all), callsOf(done.outcome))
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
  const history = splitEntry(start as SharedMoment, operation.kind, succeeded, spareId)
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

/**
 * Cuts the entry that an undo or redo would take in two, just before the piece whose effect would be
 * due after `calls` others. The nearer part keeps the entry's id.
 */
function splitEntry(start: SharedMoment, kind: Direction, calls: number, spareId: number): History {
  const { history, value } = start
  const name = kind === 'undo' ? 'past' : 'future'
  const side = history[name]
  const entry = peek(side.entries)
  const taken = takeBackEntry(side, value, history.engine).pieces
  const refused = taken.filter(({ piece }) => effectOf(piece))[calls]
  if (!entry || !refused) return history
  const pieces = listPieces(entry)
  const cut = pieces.indexOf(refused.piece)
  const near = linkPieces<SharedPiece>(pieces.slice(0, cut), entry.info)
  const far = linkPieces<SharedPiece>(pieces.slice(cut), { ...entry.info, id: spareId })
  const { height } = history.past.entries
  return {
    ...history.engine.movePoints(history, shiftedFrom(kind === 'undo' ? height : height + 1, 1)),
    [name]: sideOf(push(push(pop(side.entries), far), near), side.drift),
  }
}
