import { lruMemoize } from '@reduxjs/toolkit'
import { jump } from '../actions/creators'
import { jumpTo } from '../actions/undoRedo'
import { historyOf, stateOf, toStateSlice } from '../state/history'
import { startReduction } from '../state/reduction'
import { appStateOf, rootStateOf } from '../state/rootState'
import { findScope } from '../state/scope'
import { putScopeState } from '../state/scopeState'

/** Enough for a preview beside two points that are compared. Each holds a whole state. */
const ANSWERS_KEPT = 4

/**
 * The root state as `jump(position)` would leave it, with others' changes kept. Nothing moves, no
 * effect runs and no reducer is called. Throws a `RangeError` if there is no such position.
 *
 * @example
 * ```ts
 * const original = selectStateAt(store.getState(), 0).drawing
 * ```
 */
export function selectStateAt<State extends object>(
  state: State,
  position: number,
  scope?: string,
): State {
  const { runtime, active } = historyOf(state)
  runtime.memo.stateAt ??= lruMemoize(stateAt, { maxSize: ANSWERS_KEPT })
  return (runtime.memo.stateAt as typeof stateAt)(state, position, scope ?? active) as State
}

function stateAt(state: object, position: number, scopeId: string): object {
  const reduction = startReduction(historyOf(state), appStateOf(state), {
    action: jump(position),
    meta: { effects: true },
    source: 'beneath',
  })
  const scope = findScope(reduction.config, reduction.app, scopeId)
  if (!scope) return state
  // Selectors that are given the answer must not disturb what they remember of the real state.
  const apart = { ...stateOf(reduction, scope), id: scope.id, memo: {} }
  reduction.scopeStates = putScopeState(reduction.scopeStates, scope.id, apart)
  jumpTo(reduction, scope.id, position)
  return reduction.isIdle ? state : rootStateOf(reduction.app, toStateSlice(reduction))
}
