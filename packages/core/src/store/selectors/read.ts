// Where every selector starts.
import { failWithoutEnhancer } from '../fail'
import { peekHistory, stateOf, type History, type VisiblePart } from '../state/history'
import type { ScopeDefinition } from '../options/config'
import { definitionOf } from '../state/scope'
import type { ScopeState } from '../state/scopeState'

export interface ScopeHistory {
  readonly history: History
  readonly definition: ScopeDefinition
  readonly scopeState: ScopeState
}

/** A copy that an earlier release wrote has no status. */
export function visiblePartOf(state: object): Partial<VisiblePart> {
  return (state as { undoHistory?: VisiblePart } | undefined)?.undoHistory ?? failWithoutEnhancer()
}

/** A state that has been through JSON, as while hydrating, has the key but has lost its history. */
export function findHistory(state: object): History | undefined {
  if (!(state as { undoHistory?: object } | undefined)?.undoHistory) failWithoutEnhancer()
  return peekHistory(state)
}

/** What is kept for a scope, by default the active one. Nothing, if the options have no such scope. */
export function findScopeHistory(state: object, scope?: string): ScopeHistory | undefined {
  const history = findHistory(state)
  if (!history) return
  const id = scope ?? history.active
  const definition = definitionOf(history.config, id)
  return definition && { history, definition, scopeState: stateOf(history, { id, definition }) }
}
