// When a part cannot go back together with the others, and what becomes of it then.
import { apply } from '../../changes'
import { lastOf, listPieces, moveSaves, peek, shiftedFrom } from '../base'
import type { HistoryConflict, Outcome, PointMap, UndoOrRedo } from '../base'
import { skipEntry } from '../collaboration/side'
import { conflictsOfRefusal, takeBackEntry } from '../collaboration/takeBackEntry'
import type { SharedMoment, SharedPiece, SharedSide } from '../collaboration/types'
import { sameItemsMoved, touchesItems, type Applying } from './items'
import { orphanParts } from './links'

export interface StuckCrossing extends UndoOrRedo {
  readonly isStuck?: boolean
}

/**
 * Whether taking back the nearest entry of a side still adds and removes the very items that it once
 * would have. If an item has moved on, another scope that took it back would double it.
 */
export function movesAllItems({ history, value }: SharedMoment, side: SharedSide): boolean {
  const { engine } = history
  const { pieces, isRefused } = takeBackEntry(side, value, engine)
  let state = side.drift ? side.drift.base : value
  const meant = listPieces(peek(side.entries) as SharedPiece).map(({ change, gap }): Applying => {
    const near = state
    state = apply(gap, apply(change, near))
    return [change, near]
  })
  const done = pieces.map(({ applied, before }): Applying => [applied, before])
  return !isRefused && sameItemsMoved(meant, done, engine.mask)
}

/**
 * A scope whose entry has come to nothing may leave its links if that set only fields and text. If an
 * item left and came back, the other parts must not go alone, and are stuck for want of this one.
 */
export function mayLeaveLinks(side: SharedSide): boolean {
  return listPieces(peek(side.entries) as SharedPiece).every(({ change }) => !touchesItems(change))
}

/** An entry that is left as it is conflicts wherever it would have made a difference. */
export function conflictsOfStuck(
  { history, value }: SharedMoment,
  side: SharedSide,
): HistoryConflict[] {
  const taken = takeBackEntry(side, value, history.engine)
  const end = taken.pieces.length ? lastOf(taken.pieces)?.after : value
  const all = conflictsOfRefusal(taken, value, end, history.engine.mask, 'linked')
  return all.length ? all : [{ path: '', reason: 'linked', item: undefined, field: '' }]
}

/** Drops the nearest entry and leaves the state, as for an entry that others have written over. */
export function dropStuck(moment: SharedMoment, { kind }: UndoOrRedo): Outcome {
  const { history, value } = moment
  const { engine, past, saves } = history
  const { height } = past.entries
  const name = kind === 'undo' ? 'past' : 'future'
  // What was saved on the far side of the entry can no longer be reached.
  const onNearSide: PointMap = (point) =>
    typeof point === 'number' && (kind === 'undo' ? point >= height : point <= height)
      ? point
      : null
  const moved = engine.movePoints(
    { ...history, saves: moveSaves(saves, onNearSide) },
    shiftedFrom(kind === 'undo' ? height : height + 1, -1),
  )
  const rest = { ...moved, [name]: skipEntry(history[name], value, engine.mask), run: undefined }
  const { info } = peek(history[name].entries) as SharedPiece
  return {
    history: orphanParts(rest, info),
    value,
    event: kind,
    skipped: info,
    conflicts: conflictsOfStuck(moment, history[name]),
    goesOn: engine.onConflict !== 'stop',
  }
}
