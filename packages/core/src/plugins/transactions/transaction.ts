import { historyStateOf, nextThunkId, requirePlugin, settle } from '../base'
import type { HistoryThunk, TransactionDispatch, Unwrapped } from '../base'
import type { Dispatch } from './handOnToThunks'
import { forgetRequests, ownedDispatch, runInTransaction } from './ownedDispatch'
import type { TransactionsRuntime } from './ownedDispatch'

/**
 * Groups everything that `body` dispatches into one entry per scope, and returns what `body`
 * returns. If it throws or rejects, its changes are rolled back and the error is rethrown. After an
 * `await`, use the `dispatch` that it receives; thunks that you pass to that receive it too.
 *
 * A transaction that changes nothing leaves no entry. If it ran effects, it leaves one that undo
 * skips.
 *
 * With RTK Query:
 *
 * - A request's `pending` and `fulfilled` actions belong to the transaction, and so does an
 *   optimistic update at the start of `onQueryStarted`. What that function dispatches after an
 *   `await` does not, and survives a rollback.
 * - `initiate` is dispatched with the store's own `dispatch`, which RTK Query needs to find its
 *   running requests. For `api.util.getRunningQueryThunk` and similar thunks, use
 *   `dispatch.direct(thunk)` to get the same.
 * - The transaction runs the start of an `initiate` thunk twice. It sends one request, but
 *   `serializeQueryArgs` and `forceRefetch` run twice. `dispatch.direct(endpoint.initiate(arg))`
 *   avoids that.
 * - Always dispatch `initiate(arg)`. A thunk that calls `initiate(arg)(dispatch, getState)` by hand
 *   is restarted too, or throws if it has already dispatched something.
 *
 * @example
 * ```ts
 * dispatch(
 *   transaction('Delete selection', (dispatch) => {
 *     for (const id of selection) dispatch(shapeDeleted(id))
 *   }),
 * )
 * ```
 */
export function transaction<Result, State = unknown, Extra = unknown>(
  label: string,
  body: (dispatch: TransactionDispatch<State>, getState: () => State, extra: Extra) => Result,
): HistoryThunk<Unwrapped<Result>, State> {
  return (dispatch, getState, extra) => {
    const { runtime } = historyStateOf(getState())
    requirePlugin(runtime, 'transactions', 'transaction')
    const { thunks } = runtime as TransactionsRuntime
    const id = nextThunkId(runtime)
    const owned = ownedDispatch<State>(thunks, id, dispatch as Dispatch, getState)
    dispatch({ type: 'undoHistory/transactionStarted', payload: { transaction: { id, label } } })
    return settle(
      () => runInTransaction(thunks, id, () => body(owned, getState, extra as Extra)),
      (result) => {
        forgetRequests(thunks, id)
        dispatch({ type: 'undoHistory/transactionCommitted', payload: { id } })
        return result
      },
      (error) => {
        forgetRequests(thunks, id)
        dispatch({ type: 'undoHistory/transactionRolledBack', payload: { id } })
        throw error
      },
    ) as Unwrapped<Result>
  }
}
