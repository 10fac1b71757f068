import type { HistoryStatus } from '../../types'
import { findHistoryState, findScopeHistory, historyStateOf, MAIN, NO_SCOPE_STATUS } from '../state'
import { visiblePartOf } from '../state'
import { keepIfSame } from './memo'

/**
 * A scope's position, labels and flags. Like every selector, it returns the same reference until
 * its answer changes.
 *
 * A scope that does not exist reads as empty and clean, and undo, redo and jump leave it alone.
 * Other history actions throw if the scope was never declared in `scopes`.
 *
 * @example
 * ```ts
 * const { position, length, isDirty } = selectStatus(store.getState())
 * ```
 */
export function selectStatus(state: object, scope?: string): HistoryStatus {
  const found = findScopeHistory(state, scope)
  if (!found) return findHistoryState(state) ? NO_SCOPE_STATUS : statusInCopy(state, scope)
  return keepIfSame(found.memo, 'status', found.runtime.statusOf(historyStateOf(state), found.id))
}

/** A copy of the state knows the status of the active scope, and of no other. */
function statusInCopy(state: object, scope: string | undefined): HistoryStatus {
  const { activeScope, status } = visiblePartOf(state)
  if (!status || (scope ?? activeScope) !== activeScope) return NO_SCOPE_STATUS
  return Number.isFinite(status.limit) ? status : withoutLimit(status)
}

const unlimited = /* @__PURE__ */ new WeakMap<HistoryStatus, HistoryStatus>()

/** JSON writes `Infinity` as `null`. */
function withoutLimit(status: HistoryStatus): HistoryStatus {
  const corrected = unlimited.get(status) ?? { ...status, limit: Infinity }
  unlimited.set(status, corrected)
  return corrected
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
 * The label of the entry that is next to be undone.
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
 * The label of the entry that is next to be redone.
 *
 * @example
 * ```ts
 * selectRedoLabel(store.getState()) // null, until something is undone
 * ```
 */
export function selectRedoLabel(state: object, scope?: string): string | null {
  return selectStatus(state, scope).redoLabel
}

/**
 * The id of the scope that is used where none is given.
 *
 * @example
 * ```ts
 * selectActiveScope(store.getState()) // 'main'
 * ```
 */
export function selectActiveScope(state: object): string {
  return visiblePartOf(state).activeScope ?? MAIN
}
