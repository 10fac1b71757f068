import { isAtSavedPoint, peek, savedPosition } from '../../timeline'
import { DEFAULT_LIMIT } from '../options/config'
import type { HistoryStatus } from '../types'
import { keepIfSame } from './memo'
import { findScopeHistory } from './read'

/** A scope that does not exist reads as empty and clean. */
const NO_SCOPE_STATUS: HistoryStatus = {
  canUndo: false,
  canRedo: false,
  isDirty: false,
  undoLabel: null,
  redoLabel: null,
  position: 0,
  length: 0,
  savedPosition: 0,
  limit: DEFAULT_LIMIT,
  pendingEffects: 0,
}

/**
 * Where a scope's history stands. Like every selector, it returns the same reference until its
 * answer changes.
 *
 * @example
 * ```ts
 * const { position, length, isDirty } = selectStatus(store.getState())
 * ```
 */
export function selectStatus(state: object, scope?: string): HistoryStatus {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_SCOPE_STATUS
  const { timeline, pendingEffects, memo } = found.scopeState
  const { synced } = found.definition
  const past = timeline.past.entries
  const future = timeline.future.entries
  return keepIfSame(memo, 'status', {
    canUndo: past.size > 0,
    canRedo: future.size > 0,
    isDirty: synced ? pendingEffects > 0 : !isAtSavedPoint(timeline),
    undoLabel: peek(past)?.info.label ?? null,
    redoLabel: peek(future)?.info.label ?? null,
    position: past.size,
    length: past.size + future.size,
    savedPosition: synced ? (pendingEffects ? null : past.size) : savedPosition(timeline),
    limit: timeline.limit,
    pendingEffects,
  })
}

/**
 * Whether there is an entry to undo.
 *
 * @example
 * ```ts
 * const canUndo = useSelector(selectCanUndo)
 * ```
 */
export function selectCanUndo(state: object, scope?: string): boolean {
  return selectStatus(state, scope).canUndo
}

/**
 * Whether there is an entry to redo.
 *
 * @example
 * ```ts
 * const canRedo = useSelector(selectCanRedo)
 * ```
 */
export function selectCanRedo(state: object, scope?: string): boolean {
  return selectStatus(state, scope).canRedo
}

/**
 * Whether the scope needs saving.
 *
 * @example
 * ```ts
 * document.title = selectIsDirty(store.getState()) ? '• Drawing' : 'Drawing'
 * ```
 */
export function selectIsDirty(state: object, scope?: string): boolean {
  return selectStatus(state, scope).isDirty
}

/**
 * The label of the entry that an undo would take back.
 *
 * @example
 * ```ts
 * selectUndoLabel(store.getState()) // 'Move shape'
 * ```
 */
export function selectUndoLabel(state: object, scope?: string): string | null {
  return selectStatus(state, scope).undoLabel
}

/**
 * The label of the entry that a redo would bring back.
 *
 * @example
 * ```ts
 * selectRedoLabel(store.getState()) // null, until something is undone
 * ```
 */
export function selectRedoLabel(state: object, scope?: string): string | null {
  return selectStatus(state, scope).redoLabel
}
