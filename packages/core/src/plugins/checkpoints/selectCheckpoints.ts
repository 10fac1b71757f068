import { findScopeHistory, keepIfSame, positionOf, shallowEqual } from '../base'
import { namedPointsOf, type NamedPoint } from './namedPoints'

/** A point in the history that has a name. */
export interface Checkpoint {
  readonly name: string
  /** The number of entries that are applied there, or `null` if no undo or redo leads there. */
  readonly position: number | null
}

const NO_CHECKPOINTS: readonly Checkpoint[] = []

/**
 * A scope's checkpoints, in the order in which they were named.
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
  const shown = ({ name, point }: NamedPoint) => ({ name, position: positionOf(history, point) })
  return keepIfSame(memo, 'checkpoints', namedPointsOf(history).map(shown), shallowEqual)
}
