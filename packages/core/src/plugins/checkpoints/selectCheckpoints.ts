import { findScopeHistory, keepIfSame, shallowEqual } from '../base'
import { isShutOut, namedPointsOf, positionOfNamed, type NamedPoint } from './namedPoints'

/** A point in the history that has a name. */
export interface Checkpoint {
  readonly name: string
  /** The number of entries that are applied there, or `null` if no undo or redo leads there. */
  readonly position: number | null
  /** Set for a modal checkpoint. */
  readonly modal?: true
}

const NO_CHECKPOINTS: readonly Checkpoint[] = []

/**
 * A scope's checkpoints, in the order in which they were named. A checkpoint's `position` is `null`
 * once it is unreachable: a limit has dropped it, it is inside a squashed entry, or the user undid
 * past it and then edited. A `reset` rule removes them all.
 *
 * @example
 * ```ts
 * selectCheckpoints(store.getState()) // [{ name: 'crop', position: 3 }]
 * ```
 */
export function selectCheckpoints(state: object, scope?: string): readonly Checkpoint[] {
  const found = findScopeHistory(state, scope)
  if (!found || !namedPointsOf(found.history).length) return NO_CHECKPOINTS
  const { history, memo } = found
  const shown = (named: NamedPoint): Checkpoint => ({
    name: named.name,
    position: isShutOut(history, named) ? null : positionOfNamed(history, named),
    ...(named.isModal && { modal: true }),
  })
  return keepIfSame(memo, 'checkpoints', namedPointsOf(history).map(shown), shallowEqual)
}
