import { peek, type Outcome, type Timeline } from '../../timeline'
import { stateOf } from '../state/history'
import { performOn } from '../state/performOn'
import type { Reduction } from '../state/reduction'
import { findScope, type Scope } from '../state/scope'

type Direction = 'undo' | 'redo'

/** An entry with nothing left to take back is dropped, and unless told to stop the next is tried. */
export function undoOrRedoOne(reduction: Reduction, scopeId: string, direction: Direction): void {
  const scope = findScope(reduction.config, reduction.app, scopeId)
  reduction.isIdle = true
  while (scope) {
    const { timeline } = stateOf(reduction, scope)
    const outcome = crossNearestEntry(reduction, scope, direction)
    if (!outcome) return
    reduction.isIdle = false
    if (outcome.entry || timeline.rules.onConflict === 'stop') return
    // Going on would take the user out of the mode that the checkpoint began.
    if (direction === 'undo' && isJustAfterCheckpoint(timeline)) return
  }
}

function isJustAfterCheckpoint({ tree, past }: Timeline): boolean {
  const before = past.entries.height - 1
  return tree.checkpoints.some(({ branch, height }) => branch === null && height === before)
}

export function redoOrElseUndo(reduction: Reduction, scopeId: string): void {
  const scope = findScope(reduction.config, reduction.app, scopeId)
  const canRedo = scope && stateOf(reduction, scope).timeline.future.entries.size > 0
  undoOrRedoOne(reduction, scopeId, canRedo ? 'redo' : 'undo')
}

/** Unlike an undo, a jump counts an entry that it drops as one that it has passed. */
export function jumpTo(reduction: Reduction, scopeId: string, position: number): void {
  const scope = findScope(reduction.config, reduction.app, scopeId)
  const distance = scope ? distanceTo(reduction, scope, position) : 0
  reduction.isIdle = distance === 0
  for (let left = Math.abs(distance); scope && left > 0; left--) {
    crossNearestEntry(reduction, scope, distance < 0 ? 'undo' : 'redo')
  }
}

function distanceTo(reduction: Reduction, scope: Scope, position: number): number {
  const { past, future } = stateOf(reduction, scope).timeline
  const length = past.entries.size + future.entries.size
  if (Number.isInteger(position) && position >= 0 && position <= length) {
    return position - past.entries.size
  }
  const given = typeof position === 'string' ? `the string "${position}"` : position
  throw new RangeError(`undoHistory: cannot jump to ${given}. Give a position from 0 to ${length}.`)
}

/** Gives nothing if there is no entry in that direction. */
export function crossNearestEntry(
  reduction: Reduction,
  scope: Scope,
  kind: Direction,
): Outcome | undefined {
  const { past, future } = stateOf(reduction, scope).timeline
  const nearest = peek(kind === 'undo' ? past.entries : future.entries)
  return nearest && performOn(reduction, scope, { kind, entryId: nearest.info.id })
}
