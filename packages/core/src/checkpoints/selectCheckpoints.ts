import { keepList, shallowEqual } from '../store/selectors/memo'
import { findScopeHistory } from '../store/selectors/read'
import { positionOfCheckpoint } from './onTimeline'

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
  const scopeState = findScopeHistory(state, scope)?.scopeState
  if (!scopeState?.timeline.tree.checkpoints.length) return NO_CHECKPOINTS
  const { timeline, memo } = scopeState
  const list = timeline.tree.checkpoints.map(({ name }) => {
    return { name, position: positionOfCheckpoint(timeline, name) ?? null }
  })
  return keepList(memo, 'checkpoints', list, shallowEqual)
}
