import { isAtSavedPoint, peek, savedPosition } from '../timeline'
import { definitionOf, findScope, allScopes } from './scope'
import { historyOf, stateOf, type ScopeState } from './history'
import type { HistoryStatus } from './types'

/** The state of a scope. One that does not exist reads as empty and clean. */
export function readScope(state: object, id?: string): ScopeState {
  const history = historyOf(state)
  const { config, active, blanks } = history
  const scope = findScope(config, state, id ?? active)
  return scope ? stateOf(history, scope) : blanks[definitionOf(config, id ?? active)?.index ?? 0]!
}

export function shallowEqual(a: object, b: object): boolean {
  const [first, second] = [Object.values(a), Object.values(b)]
  return first.length === second.length && first.every((value, i) => Object.is(value, second[i]))
}

/** The answer that was last given under this name, if the new one is no different. */
export function keepIfSame<Answer extends object>(
  memo: Record<string, unknown>,
  name: string,
  answer: Answer,
): Answer {
  const last = memo[name] as Answer | undefined
  return last && shallowEqual(last, answer) ? last : (memo[name] = answer)
}

function statusOf(state: object, id: string | undefined, scope: ScopeState): HistoryStatus {
  const { timeline, pendingEffects } = scope
  const [past, future] = [timeline.past.entries, timeline.future.entries]
  const { config, active } = historyOf(state)
  const synced = definitionOf(config, id ?? active)?.synced
  return {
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
  }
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
  const found = readScope(state, scope)
  return keepIfSame(found.memo, 'status', statusOf(state, scope, found))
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

/**
 * The ids of all the scopes that exist now.
 *
 * @example
 * ```ts
 * selectScopes(store.getState()) // ['main', 'documents/report']
 * ```
 */
export function selectScopes(state: object): readonly string[] {
  const { config } = historyOf(state)
  const ids = allScopes(config, state).map(({ id }) => id)
  return keepIfSame(config.memo, 'scopes', ids)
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
  return historyOf(state).active
}
