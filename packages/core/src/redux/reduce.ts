// The way of every action through the root reducer, and what its handlers do to a reduction.
import { perform, type History, type Operation, type Outcome } from '../history'
import { getIn, setIn, withFields } from '../support/values'
import type { Arrival, HistoryState, Reduction, Report, RootStates, Scope } from './runtime'
import type { ScopeState } from './runtime'
import { historyOf, historyStateOf, rootStateOf, toStateSlice } from './state'

export function reduceRoot(before: RootStates, arrival: Arrival, reports: Report[]): RootStates {
  const old = historyStateOf(before.root)
  const reduction = startReduction(old, before.app, arrival)
  const { action, reducer, performed } = reduction

  // 1. A history action does its work first, so that the app's reducer sees what an undo restored.
  const isHistoryAction = isHistoryType(action.type)
  if (isHistoryAction) reduceOrSkip(reduction)
  if (reduction.isIdle) return before

  // 2. The app's reducer runs, and each scope that it changed takes the change.
  const previous = reduction.app
  reduction.app = reducer(previous, action)
  old.runtime.recordChanges(reduction, previous)

  // 3. The two are joined into the new root state.
  const { state, app } = reduction
  const historyChanged = isHistoryAction || state !== old
  if (!historyChanged && app === before.app) return before
  const root = rootStateOf(app, historyChanged ? toStateSlice(state) : before.root.undoHistory)
  if (performed && (performed.length || historyChanged)) {
    reports.push({ action, previousState: before.root, state: root, performed })
  }
  return { root, app }
}

export function startReduction(state: HistoryState, app: unknown, arrival: Arrival): Reduction {
  const { runtime } = state
  const { action, meta, source, reducer } = arrival
  const performed = source === 'dispatch' && runtime.reports?.observers.size ? [] : undefined
  return { runtime, state, app, action, meta, source, reducer, performed, isIdle: false }
}

/** Whether an action type is one of the enhancer's own. */
export function isHistoryType(type: string): boolean {
  return type.startsWith('undoHistory/')
}

/**
 * A DevTools export may begin in the middle, so that a jump lacks its entries. What is a mistake
 * when it is dispatched is passed over when it is replayed.
 */
function reduceOrSkip(reduction: Reduction): void {
  try {
    reduction.runtime.reduceHistoryAction(reduction)
  } catch (error) {
    if (reduction.source !== 'replay') throw error
    reduction.isIdle = true
  }
}

/** How an action reaches a scope's history. */
export function performOn<Given extends Operation>(
  reduction: Reduction,
  scope: Scope,
  operation: Given,
): Outcome {
  return reduction.runtime.perform(reduction, scope, operation)
}

export function performAndKeep(reduction: Reduction, scope: Scope, operation: Operation): Outcome {
  // The app's reducer has already made an edit, so the value that it started from is the edit's.
  const value = 'before' in operation ? operation.before : valueIn(reduction, scope)
  const start = { history: historyOf(reduction.state, scope), value }
  const outcome = perform(start, operation)
  setHistory(reduction, scope.id, outcome.history)
  setValue(reduction, scope, outcome.value)
  const performed = { scope, operation, start, outcome }
  reduction.performed?.push(performed)
  return reduction.runtime.afterPerform?.(reduction, performed) ?? outcome
}

/** An id that is unique in the store, and the same when the DevTools replay. */
export function nextId(reduction: Reduction): number {
  setFields(reduction, { lastId: reduction.state.lastId + 1 })
  return reduction.state.lastId
}

export function setHistory(reduction: Reduction, id: string, history: History): void {
  const { runtime, state } = reduction
  const old = runtime.stateOf(state, id) as ScopeState
  if (history === old.history) return
  reduction.state = runtime.withScopeState(state, { id, history, memo: old.memo })
}

export function valueIn(reduction: Reduction, scope: Scope): unknown {
  return getIn((reduction.apart?.get(scope.id) ?? reduction).app, scope.path)
}

export function setValue(reduction: Reduction, scope: Scope, value: unknown): void {
  const holder = reduction.apart?.get(scope.id) ?? reduction
  if (Object.is(value, getIn(holder.app, scope.path))) return
  holder.app = setIn(holder.app, scope.path, value)
}

/** Sets fields of the history's state, such as a plugin's own. */
export function setFields<State extends HistoryState>(
  reduction: Reduction,
  fields: Partial<State>,
): void {
  reduction.state = withFields(reduction.state, fields)
}
