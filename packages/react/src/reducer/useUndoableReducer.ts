import type { HistoryAction, HistoryThunk, UndoHistoryOptions } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { createReducerStore, type AnyReducer } from './createReducerStore'

/** The state as the store, rules and thunks see it. What is no plain object is under `wholeState`. */
export type RootStateOf<State> = State extends Iterable<unknown> | Date
  ? { wholeState: State }
  : State extends object
    ? State
    : { wholeState: State }

/** The `dispatch` of {@link useUndoableReducer}. */
export interface UndoableDispatch<State, Action> {
  <Result>(thunk: HistoryThunk<Result, RootStateOf<State>>): Result
  (action: Action | HistoryAction): void
}

/**
 * `useReducer` with a history. Its `dispatch` also takes the history's actions and
 * `transaction(…)`, and its store is for `<HistoryProvider>`. The reducer sees only the app's own
 * actions.
 *
 * - An action may be any value but a function, which runs as a thunk. Its default label comes from
 *   its `type`, or from the action itself if that is a string, and is otherwise "Edit".
 * - The state may be any value. If it is not a plain object, it appears as `{ wholeState: value }`
 *   in paths, rules and `store.getState()`.
 * - There is no `init` function.
 * - `dispatch` runs the reducer at once, and only once in StrictMode. The reducer's errors reach
 *   the caller, and `startTransition` does not defer the update.
 *
 * @param options Those of `baseUndoHistory`, as they are at the first render. By default all is tracked.
 * @example
 * ```tsx
 * const [count, dispatch, store] = useUndoableReducer((count: number, by: number) => count + by, 0)
 * return (
 *   <HistoryProvider store={store}>
 *     <button onClick={() => dispatch(1)}>{count}</button>
 *     <Toolbar />
 *   </HistoryProvider>
 * )
 * ```
 */
export function useUndoableReducer<State, Action>(
  reducer: (state: State, action: Action) => State,
  initialState: State,
  options?: UndoHistoryOptions,
): [state: State, dispatch: UndoableDispatch<State, Action>, store: Store<RootStateOf<State>>] {
  const [{ store, stateIn, setReducer }] = useState(() =>
    createReducerStore(reducer as AnyReducer, initialState, options),
  )
  // A reducer may read props. This runs before all other effects, any of which may dispatch.
  useInsertionEffect(() => void setReducer(reducer as AnyReducer))
  const root = useSyncExternalStore(store.subscribe, store.getState, store.getState)
  const state = useMemo(() => stateIn(root) as State, [stateIn, root])
  const dispatch = store.dispatch as UndoableDispatch<State, Action>
  return [state, dispatch, store as Store<RootStateOf<State>>]
}
