import { getIn } from '../changes'
import { isAtSavedPoint, peek, savedPosition } from '../timeline'
import { define, type Definition } from './config'
import { failWithoutEnhancer, peekHistory, stateOf, type History, type ScopeState } from './history'
import { allScopes, definitionOf } from './scope'
import type { HistoryStatus } from './types'

const NOWHERE = /* @__PURE__ */ define('', {})
const NO_SCOPES: readonly string[] = []

/** A state that has been through JSON, as while hydrating, has the key but has lost its history. */
export function readHistory(state: object): History | undefined {
  return (state as { undoHistory?: object } | undefined)?.undoHistory
    ? peekHistory(state)
    : failWithoutEnhancer()
}

/** A scope that does not exist reads as empty and clean. */
export function readScope(state: object, given?: string): [ScopeState, Definition] {
  const history = readHistory(state)
  const id = given ?? history?.active
  const definition = history && definitionOf(history.config, id!)
  return definition
    ? [stateOf(history, { id: id!, definition }), definition]
    : [NOWHERE.blank, NOWHERE]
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
  const [{ timeline, pendingEffects, memo }, { synced }] = readScope(state, scope)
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

/**
 * The ids of all the scopes that exist now.
 *
 * @example
 * ```ts
 * selectScopes(store.getState()) // ['main', 'documents/report']
 * ```
 */
export function selectScopes(state: object): readonly string[] {
  const config = readHistory(state)?.config
  if (!config) return NO_SCOPES
  const { definitions, memo } = config
  const parents = definitions.map(({ each }) => each && getIn(state, each))
  if (keepIfSame(memo, 'parents', parents) !== parents) return memo.scopes as string[]
  return keepIfSame(
    memo,
    'scopes',
    allScopes(config, state).map(({ id }) => id),
  )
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
  return readHistory(state)?.active ?? 'main'
}
