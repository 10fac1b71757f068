import { peek, type History, type Outcome, type UndoOrRedo } from '../../history'
import { performOn } from '../reduce'
import type { Reduction, Scope } from '../runtime'
import { historyOf } from '../state'

/** Gives nothing if there is no entry in that direction. */
export function crossNearestEntry(
  reduction: Reduction,
  scope: Scope,
  kind: UndoOrRedo['kind'],
): Outcome | undefined {
  const { past, future } = historyOf(reduction.state, scope)
  const nearest = peek(kind === 'undo' ? past.entries : future.entries)
  return nearest && performOn(reduction, scope, { kind, entryId: nearest.info.id })
}

/** Says whether it moved. Unlike an undo, it counts an entry that it drops as one that it has passed. */
export function jumpTo(reduction: Reduction, scope: Scope, position: number): boolean {
  const distance = distanceTo(historyOf(reduction.state, scope), position)
  for (let left = Math.abs(distance); left > 0; left--) {
    crossNearestEntry(reduction, scope, distance < 0 ? 'undo' : 'redo')
  }
  return distance !== 0
}

function distanceTo({ past, future }: History, position: number): number {
  const length = past.entries.size + future.entries.size
  if (Number.isInteger(position) && position >= 0 && position <= length) {
    return position - past.entries.size
  }
  const given = typeof position === 'string' ? `the string "${position}"` : position
  throw new RangeError(`undoHistory: cannot jump to ${given}. Give a position from 0 to ${length}.`)
}
