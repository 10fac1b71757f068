import { historyStateOf, nextThunkId, requirePlugin, settle } from '../base'
import type { HistoryThunk, TransactionDispatch, Unwrapped } from '../base'
import type { Dispatch } from './handOnToThunks'
import { forgetRequests, ownedDispatch, runInTransaction } from './ownedDispatch'
import type { TransactionsRuntime } from './ownedDispatch'

/**
 * Makes one entry per scope of all that a function dispatches. If it throws or rejects, that is
 * rolled back and the error is rethrown. After an `await`, use the `dispatch` that it was given.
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
