// Where every selector starts.
import { current, isDraft, type Draft } from '@reduxjs/toolkit'
import { failWithoutEnhancer } from '../../support/fail'
import type { HistoryState, Runtime, ScopeState } from '../runtime'
import { peekHistoryState, type VisiblePart } from '../state'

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
