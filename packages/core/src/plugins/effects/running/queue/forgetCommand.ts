// A call that was loaded from storage has been refused. Its command lies somewhere in the loaded history.
import { diff, NO_CHANGE } from '../../../../changes'
import { entriesOf, lastOf, linkPieces, listPieces, perform, pop, push } from '../../../base'
import { peek, shiftedFrom, type Moment } from '../../../base'
import { sideOf, skipEntry } from '../../../collaboration/side'
import { takeBackPieces } from '../../../collaboration/takeBackEntry'
import type { SharedHistory, SharedMoment, SharedPiece } from '../../../collaboration/types'
import type { Amending } from '../../../lateWork/amend'
import { statesOf } from '../../../lateWork/rewrite'
import { originOf, type WithEffect } from '../../calls'
import { originsOf, type Call } from '../../pending'
import { withValue } from './replayQueue'

/**
 * Brings the scope to `value`, which lacks the call. Its entry is amended by the opposite edit, so that
 * no later undo brings that back, and goes if nothing is left of it.
 */
export function forgetCommand(moment: Moment, call: Call, value: unknown): Moment {
  const origins = new Set<unknown>(originsOf(call))
  const isRefused = ({ effect }: WithEffect<SharedPiece>) =>
    !!effect && origins.has(originOf(effect))
  const { past, future } = moment.history as SharedHistory
  const undone = call.direction === 'undo' ? peek(future.entries) : undefined
  if (undone && listPieces(undone).every(isRefused)) {
    return withValue(perform(moment, { kind: 'redo', entryId: undone.info.id }), value)
  }
  const entry = entriesOf(past).find((each) => listPieces(each).some(isRefused))
  if (!entry || call.direction === 'undo') return withValue(moment, value)
  const amendment = { entryId: entry.info.id, before: call.after, after: call.before }
  const amending: Amending = { kind: 'amend', before: moment.value, after: value, amendment }
  const amended = perform(moment, amending) as SharedMoment
  const index = entriesOf(past).indexOf(entry)
  return { history: withoutIfVoid(amended, index, isRefused), value }
}

/** `index` counts from the newest entry. */
function withoutIfVoid(
  { history, value }: SharedMoment,
  index: number,
  isRefused: (piece: SharedPiece) => boolean,
): SharedHistory {
  const { past, engine } = history
  const later = entriesOf(past).slice(0, index + 1)
  const older = later.reduce((entries) => pop(entries), past.entries)
  const entry = later.pop() as SharedPiece
  const disarm = (piece: SharedPiece) =>
    isRefused(piece) && piece.change === NO_CHANGE
      ? { ...piece, isExternal: false, effect: undefined }
      : piece
  const own = push(older, linkPieces<SharedPiece>(listPieces(entry).map(disarm), entry.info))
  const states = [...statesOf(past, value, entry.info.id)]
  const { pieces: left } = takeBackPieces({ entries: own }, lastOf(states), engine)
  if (left.some(({ applied, piece }) => applied !== NO_CHANGE || piece.isExternal)) {
    return { ...history, past: { ...past, entries: later.reduceRight(push, own) } }
  }

  const moved = engine.movePoints(history, shiftedFrom(own.height, -1)) as SharedHistory
  const next = later.pop()
  if (!next) return { ...moved, past: skipEntry(past, value, engine.mask) }
  // What others did around the entry becomes part of the gap that leads to it.
  const pieces = listPieces(next)
  const last = pieces.pop() as SharedPiece
  const below = skipEntry({ entries: own }, lastOf(states), engine.mask).drift
  const gap = below && diff(states[states.length - (last.gap ? 2 : 1)], below.base, engine.mask)
  const bridged = push(older, linkPieces<SharedPiece>([...pieces, { ...last, gap }], next.info))
  return { ...moved, past: sideOf(later.reduceRight(push, bridged), past.drift) }
}
