// When a part cannot go back together with the others, and what becomes of it then.
import { apply, editsOf, rowsBetween, rowsOf, type Change } from '../../changes'
import { ABSENT, getIn, idOf, isList, isObject, lastOf, listPieces, moveSaves, peek } from '../base'
import { shiftedFrom, type Id, type Outcome, type PointMap, type UndoOrRedo } from '../base'
import { skipEntry } from '../collaboration/side'
import { takeBackEntry } from '../collaboration/takeBackEntry'
import type { SharedMoment, SharedPiece, SharedSide } from '../collaboration/types'
import { keysOfLinks, linksOf, mapLinks } from './links'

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
  const balance = new Map<Id | undefined, number>()
  function count(change: Change, state: unknown, sign: number): void {
    for (const { path, from, to } of rowsOf(change, state)) {
      const isElement = [path.slice(0, -1), path].some((at) => isList(getIn(state, at)))
      const add = (item: unknown, by: number) => {
        if (item === ABSENT || !(isElement || isObject(item))) return
        const id = idOf(item, engine.mask.idKeys)
        balance.set(id, (balance.get(id) ?? 0) + by)
      }
      add(from, -sign)
      add(to, sign)
    }
  }
  let state = side.drift ? side.drift.base : value
  for (const { change, gap } of listPieces(peek(side.entries) as SharedPiece)) {
    count(change, state, 1)
    state = apply(change, state)
    if (gap) state = apply(gap, state)
  }
  for (const { applied, before } of pieces) count(applied, before, -1)
  return !isRefused && [...balance.values()].every((sum) => sum === 0)
}

/**
 * A scope whose entry has come to nothing may leave its links if that set only fields and text. If an
 * item left and came back, the other parts must not go alone, and are stuck for want of this one.
 */
export function mayLeaveLinks(side: SharedSide): boolean {
  return listPieces(peek(side.entries) as SharedPiece).every(({ change }) => !touchesItems(change))
}

function touchesItems(change: Change): boolean {
  if (change.kind === 'swap') return change.to === ABSENT || typeof change.to === 'object'
  if (change.kind === 'custom') return touchesItems(change.change)
  return editsOf(change).some((edit) =>
    edit.kind === 'field'
      ? touchesItems(edit.change)
      : edit.kind === 'splice' && Array.isArray(edit.insert),
  )
}

/** An entry that is left as it is conflicts wherever it would have made a difference. */
export function conflictsOfStuck({ history, value }: SharedMoment, side: SharedSide): string[] {
  const { pieces, conflicts } = takeBackEntry(side, value, history.engine)
  const end = pieces.length ? lastOf(pieces)?.after : value
  const paths = rowsBetween(value, end, history.engine.mask).map(({ path }) => path.join('.'))
  const all = [...conflicts, ...paths]
  return all.length ? all : ['']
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
  // Its other parts in this scope, such as the one that it reverts, no longer tell how things stand.
  const keys = keysOfLinks(linksOf((peek(history[name].entries) as SharedPiece).info))
  return {
    history: mapLinks(rest, keys, (link) => [{ ...link, key: `${link.key} in ${link.scope}` }]),
    value,
    event: kind,
    conflicts: conflictsOfStuck(moment, history[name]),
    goesOn: engine.onConflict !== 'stop',
  }
}
