// How a scope gets to where the other parts of its links are.
import { crossNearestEntry, historyOf } from '../base'
import type { Direction, EntryInfo, History, Outcome, Reduction, Scope } from '../base'
import type { RevertsRuntime } from '../reverts/reverts'
import { commitGestures } from '../transactions/openAndClose'
import { depthOf, infoAt, isPartOf, linksOf } from './links'

/** One thing to do to an entry. Only a revert may be for another than the nearest. */
export interface EntryAction {
  readonly kind: Direction | 'revert'
  readonly info: EntryInfo
}

/**
 * An undo or redo if the parts are the nearest entries, and else a revert, which leaves later edits.
 * It may be held to `only` one direction, and then takes the entries in between along.
 */
export function nextAction(
  { runtime, state }: Reduction,
  scope: Scope,
  keys: ReadonlySet<string>,
  only: Direction | undefined,
): EntryAction | undefined {
  const { past, future } = historyOf(state, scope)
  const { canUndo } = runtime.statusOf(state, scope.id)
  const [newest, next] = [canUndo ? infoAt(past, 0) : undefined, infoAt(future, 0)]
  const undo = newest && ({ kind: 'undo', info: newest } as const)
  const redo = next && ({ kind: 'redo', info: next } as const)
  if (only) return only === 'undo' ? undo : redo

  const depths = [...new Set([...keys].map((key) => depthOf(past, isPartOf(key))))]
  // A part that lies further ahead was made on top of the entries before it, and brings them along.
  if (depths.includes(-1) || (next && linksOf(next).some(({ key }) => keys.has(key)))) return redo
  if (undo && Math.max(...depths) < depths.length) return undo
  return { kind: 'revert', info: infoAt(past, Math.min(...depths)) as EntryInfo }
}

export function performAction(
  reduction: Reduction,
  scope: Scope,
  { kind, info }: EntryAction,
): Outcome | undefined {
  if (kind !== 'revert') return crossNearestEntry(reduction, scope, kind)
  // It ends a gesture as an undo would, and so is no part of that.
  commitGestures(reduction, scope)
  const label = labelOfOriginal(historyOf(reduction.state, scope), info)
  const runtime = reduction.runtime as RevertsRuntime
  return runtime.revertEntry(reduction, scope, { entryId: info.id, label })
}

/** The revert of a revert is the action again, and reads best under its name. */
function labelOfOriginal({ past }: History, reverted: EntryInfo): string | undefined {
  const revert = linksOf(reverted).find(({ isRevert }) => isRevert)
  const isOriginal = (info: EntryInfo) =>
    linksOf(info).some(({ key, isRevert }) => key === revert?.key && !isRevert)
  return revert && infoAt(past, depthOf(past, isOriginal))?.label
}
