import { NO_CHANGE, NO_TRAIL, type Change, type Mask } from '../../changes'
import { driftAfter, recede, type Drift } from '../../rebase'
import { entriesOf, forgetSaves, historyOf, peek, pop, withFields } from '../base'
import type { Reduction, Scope, Stack } from '../base'
import { afterTheirEdit } from './cursors'
import type { SharedEdit, SharedHistory, SharedMoment, SharedPiece, SharedSide } from './types'

/** With no entries there is no chain, and so no base to hold on to. */
export function sideOf(entries: Stack<SharedPiece>, drift?: Drift): SharedSide {
  return { entries, drift: entries.size ? drift : undefined }
}

/** What a command or a piece counts for, given the change that is left of it. Nothing, if it is void. */
export function whatCounts(
  change: Change | undefined,
  { isExternal }: Pick<SharedPiece, 'isExternal'>,
): Change | undefined {
  return change ?? (isExternal ? NO_CHANGE : undefined)
}

export function sharedHistoryOf({ state }: Pick<Reduction, 'state'>, scope: Scope): SharedHistory {
  return historyOf(state, scope) as SharedHistory
}

/** The past from the given entry on, with the later ones counted as others' edits. */
export function pastFrom({ history, value }: SharedMoment, id: number): SharedSide | undefined {
  const { past, engine } = history
  const newestFirst = entriesOf(past)
  const index = newestFirst.findIndex(({ info }) => info.id === id)
  if (index < 0) return
  return newestFirst.slice(0, index).reduce((rest) => skipEntry(rest, value, engine.mask), past)
}

/** The side without its nearest entry, which stays in the present as if it were someone else's. */
export function skipEntry(side: SharedSide, present: unknown, mask: Mask): SharedSide {
  let { drift } = side
  for (let piece = peek(side.entries); piece; piece = piece.next) {
    drift = recede(piece.gap, present, recede(piece.change, present, drift, mask), mask)
  }
  return sideOf(pop(side.entries), drift)
}

/** Makes no entry of an edit. Both sides only note that the present has drifted from them. */
export function leaveAsDrift({ history }: SharedMoment, edit: SharedEdit): SharedMoment {
  const past = driftedSide(history.past, edit, history.engine.mask)
  const future = driftedSide(history.future, edit, history.engine.mask)
  const cursors = afterTheirEdit(edit, history.cursors)
  const isSame = past === history.past && future === history.future && cursors === history.cursors
  const drifted = isSame ? history : withFields(history, { past, future, cursors })
  return { history: edit.dirty ? forgetSaves(drifted) : drifted, value: edit.after }
}

function driftedSide(side: SharedSide, edit: SharedEdit, mask: Mask): SharedSide {
  if (!side.entries.size) return side
  // An open piece is about to be rebased on the edit, and needs no comparison to tell it of that.
  const known = !side.drift && !mask.holdsText && peek(side.entries)?.open
  const drift = known
    ? { base: edit.before, trail: NO_TRAIL }
    : driftAfter(edit.before, edit.after, side.drift, mask, edit.trail)
  return drift === side.drift ? side : { entries: side.entries, drift }
}
