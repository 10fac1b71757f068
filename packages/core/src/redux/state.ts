// The root state is the app's state with one more key, `undoHistory`.
import { current, isDraft, type Draft } from '@reduxjs/toolkit'
import { createHistory, peek, savedPosition, type History } from '../history'
import { failWithoutEnhancer } from '../support/fail'
import { frozenLike, isPlain, withFields, type Plain } from '../support/values'
import type { HistoryStatus, HistoryStore } from '../types'
import type { HistoryState, Runtime, Scope, ScopeState } from './runtime'

/** Shared by all copies of the package, so that its ESM and CJS builds work on one store. */
const HISTORY = /* @__PURE__ */ Symbol.for('backstitch.history')

export const MAIN = 'main'
export const DEFAULT_LIMIT = 100

/** What the DevTools show of `state.undoHistory`, and all that a JSON copy keeps of it. */
export interface VisiblePart {
  readonly activeScope: string
  readonly status: HistoryStatus
}

/**
 * The value of `state.undoHistory`. The rest is under a key that is not enumerable, which serialisers
 * pass over, and inside a function, where Immer can neither draft nor freeze it.
 */
export function toStateSlice(state: HistoryState): VisiblePart {
  const activeScope = state.runtime.activeScope(state)
  const status = state.runtime.statusOf(state, activeScope)
  return Object.defineProperty({ activeScope, status }, HISTORY, { value: () => state })
}

export function peekHistoryState(root: unknown): HistoryState | undefined {
  type Root = { undoHistory?: { [HISTORY]?: () => HistoryState } } | undefined
  return (root as Root)?.undoHistory?.[HISTORY]?.()
}

export function historyStateOf(root: unknown): HistoryState {
  return peekHistoryState(root) ?? failWithoutEnhancer()
}

/** Whatever is no store with the enhancer gets the same advice. */
export function runtimeOf(store: Partial<HistoryStore>): Runtime {
  return historyStateOf(store.getState?.()).runtime
}

export function historyOf(state: HistoryState, { id }: Pick<Scope, 'id'>): History {
  return (state.runtime.stateOf(state, id) as ScopeState).history
}

export function appStateOf(root: unknown): unknown {
  if (!isPlain(root) || !('undoHistory' in root)) return root
  const app = { ...root }
  delete app.undoHistory
  return app
}

export function rootStateOf(app: unknown, undoHistory: unknown): Plain {
  return frozenLike(app, withFields(app as Plain, { undoHistory }))
}

/** A scope that does not exist reads as empty and clean. */
export const NO_SCOPE_STATUS: HistoryStatus = /* @__PURE__ */ statusOfHistory(
  /* @__PURE__ */ createHistory(undefined as never, DEFAULT_LIMIT),
)

export function statusOf(state: HistoryState, id: string): HistoryStatus {
  const history = state.runtime.stateOf(state, id)?.history
  return history ? statusOfHistory(history) : NO_SCOPE_STATUS
}

function statusOfHistory(history: History): HistoryStatus {
  const past = history.past.entries
  const future = history.future.entries
  return {
    canUndo: past.size > 0,
    canRedo: future.size > 0,
    isDirty: history.saves.savedPoint !== past.height,
    undoLabel: peek(past)?.info.label ?? null,
    redoLabel: peek(future)?.info.label ?? null,
    position: past.size,
    length: past.size + future.size,
    savedPosition: savedPosition(history),
    limit: history.limit,
    pendingEffects: 0,
    isRetrying: false,
  }
}

/** Throws if the store could never have a scope with this id. */
export function checkScopeId(runtime: Runtime, id: string): void {
  runtime.scopesNamed(undefined, id)
}

export interface ScopeHistory extends ScopeState {
  readonly runtime: Runtime
}

/** A copy that an earlier release wrote has no status. */
export function visiblePartOf(root: object): Partial<VisiblePart> {
  return (root as { undoHistory?: VisiblePart } | undefined)?.undoHistory ?? failWithoutEnhancer()
}

/** A state that has been through JSON, as while hydrating, has the key but has lost its history. */
export function findHistoryState(root: object): HistoryState | undefined {
  return visiblePartOf(root) && peekHistoryState(root)
}

/** What is kept for a scope, by default the active one. Nothing, if the options have no such scope. */
export function findScopeHistory(root: object, scope?: string): ScopeHistory | undefined {
  const state = findHistoryState(root)
  if (!state) return
  const { runtime } = state
  const id = scope ?? runtime.activeScope(state)
  const found = runtime.stateOf(state, id)
  return found && { id, history: found.history, memo: found.memo, runtime }
}

/** A selector that remembers the app's values must not be left holding a draft, which Immer revokes. */
export function undrafted<State extends object>(root: State): State {
  return isDraft(root) ? (current(root as Draft<object>) as State) : root
}
