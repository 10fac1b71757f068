import { failWithoutEnhancer } from '../fail'
import type { Config } from '../options/config'
import type { Runtime } from './runtime'
import { definitionOf, type Scope } from './scope'
import { getScopeState, type ScopeState, type ScopeStates } from './scopeState'
import { NO_SCOPE_STATUS, statusOf } from '../selectors/statusOf'
import type { HistoryStatus, HistoryStore } from '../types'

/** Shared by all copies of the package, so that its ESM and CJS builds work on one store. */
const HISTORY = /* @__PURE__ */ Symbol.for('backstitch.history')

/** All that the enhancer keeps in the state. An action makes a new one, and never changes it. */
export interface History {
  readonly config: Config
  /** The store's own, for thunks and selectors, which are given only the state. */
  readonly runtime: Runtime
  readonly scopeStates: ScopeStates
  /** The id of the active scope. */
  readonly active: string
  /** The open ones, oldest first. */
  readonly transactions: readonly Transaction[]
  /** The ids of the scopes that `pauseRecording` has paused. */
  readonly paused: readonly string[]
  /** The latest id that was given to an entry or a transaction. */
  readonly lastId: number
}

/** A *transaction* makes one entry of several commands, or rolls them all back. */
export type Transaction = ThunkTransaction | Gesture

interface OpenTransaction {
  readonly id: number
  readonly label: string
  /** The id of the transaction in which it was begun. */
  readonly parent: number | undefined
}

/** Is opened by `transaction()`, and owns what that thunk dispatches, in any scope. */
export interface ThunkTransaction extends OpenTransaction {
  readonly kind: 'thunk'
  /** How the thunk's actions name it. */
  readonly thunkId: number
}

/** Is opened by `beginTransaction`, and owns all that one scope records. */
export interface Gesture extends OpenTransaction {
  readonly kind: 'gesture'
  readonly scope: string
  /** An undo, or the removal of its scope, has ended it. It only waits for its commit or cancel. */
  readonly interrupted: boolean
}

export function createHistory(config: Config, runtime: Runtime): History {
  return {
    config,
    runtime,
    scopeStates: [],
    active: 'main',
    transactions: [],
    paused: [],
    lastId: 0,
  }
}

/** What the DevTools show of `state.undoHistory`, and all that a JSON copy keeps of it. */
export interface VisiblePart {
  readonly activeScope: string
  readonly status: HistoryStatus
}

/**
 * The value of `state.undoHistory`. The history is under a key that is not enumerable, which
 * serialisers and Redux Toolkit's development checks pass over.
 */
export function toStateSlice(history: History): VisiblePart {
  const { config, runtime, scopeStates, active, transactions, paused, lastId } = history
  const value: History = { config, runtime, scopeStates, active, transactions, paused, lastId }
  const definition = definitionOf(config, active)
  const status = definition
    ? statusOf(stateOf(history, { id: active, definition }), definition)
    : NO_SCOPE_STATUS
  return Object.defineProperty({ activeScope: active, status }, HISTORY, { value })
}

export function peekHistory(state: unknown): History | undefined {
  return (state as { undoHistory?: { [HISTORY]?: History } } | undefined)?.undoHistory?.[HISTORY]
}

export function historyOf(state: unknown): History {
  return peekHistory(state) ?? failWithoutEnhancer()
}

/** Whatever is no store with the enhancer gets the same advice. */
export function runtimeOf(store: Partial<HistoryStore>): Runtime {
  return historyOf(store.getState?.()).runtime
}

/** Until something happens to a child, it shares the state that is kept under its `each`'s name. */
export function stateOf(
  { scopeStates }: Pick<History, 'scopeStates'>,
  { id, definition }: Pick<Scope, 'id' | 'definition'>,
): ScopeState {
  return (
    getScopeState(scopeStates, id) ??
    getScopeState(scopeStates, definition.name) ??
    definition.initialState
  )
}
