// The history that goes with the server's value, once that has refused a call.
import { isUndoOrRedo, linkPieces, listPieces, peek, perform, pop, push } from '../../../base'
import { replay, shiftedFrom, trim, type Direction, type History, type Moment } from '../../../base'
import type { Recorded } from '../../../base'
import { sideOf } from '../../../collaboration/side'
import { takeBackEntry } from '../../../collaboration/takeBackEntry'
import type { SharedCommand, SharedMoment, SharedPiece } from '../../../collaboration/types'
import { dueIn, effectOf, reverseEffect, type WithEffect } from '../../calls'
import type { Step } from '../../pending'

/** The scope after just that part of a step whose first calls have `succeeded`. */
export function whereServerIs(step: Step, succeeded: number, spareId: number): Moment {
  const { operation, start } = step
  if (operation.kind === 'rollback') return recordAgain(step, succeeded, spareId)
  if (!succeeded || !isUndoOrRedo(operation)) return start
  const history = splitEntry(start as SharedMoment, operation.kind, succeeded, spareId)
  const outcome = perform({ history, value: start.value }, operation)
  const limit = history.engine.keepsAll?.(history) ? Infinity : history.limit
  return { history: trim(outcome.history, limit), value: outcome.value }
}

/** What a rollback could not undo on the server becomes an entry after all. */
function recordAgain({ outcome }: Step, succeeded: number, id: number): Moment {
  if (!outcome.entry) return outcome
  const { label, time, commands } = outcome.entry
  const shared = { kind: 'record', change: undefined, run: { id }, label, time, commands } as const
  const again = dueIn(outcome)
    .slice(succeeded)
    .map((due): WithEffect<Recorded & Pick<SharedCommand, 'isExternal'>> => ({
      ...shared,
      before: due.after,
      after: due.before,
      effect: reverseEffect(due),
      isExternal: due.rule?.external,
    }))
  return replay(outcome, again.reverse())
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
