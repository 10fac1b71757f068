import {
  transactionCommitted,
  transactionRolledBack,
  transactionStarted,
} from '../actions/privateCreators'
import { historyOf } from '../state/history'
import { nextThunkId, runInTransaction } from '../state/runtime'
import { settle } from '../settle'
import type { HistoryThunk, TransactionDispatch, Unwrapped } from '../types'
import type { Dispatch } from './handOnToThunks'
import { forgetRequests, ownedDispatch } from './ownedDispatch'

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
    const { runtime } = historyOf(getState())
    const id = nextThunkId(runtime)
    const owned = ownedDispatch(runtime, id, dispatch as Dispatch) as TransactionDispatch<State>
    dispatch(transactionStarted({ transaction: { id, label } }))
    return settle(
      () => runInTransaction(runtime, id, () => body(owned, getState, extra as Extra)),
      (result) => {
        forgetRequests(runtime, id)
        dispatch(transactionCommitted({ id }))
        return result
      },
      (error) => {
        forgetRequests(runtime, id)
        dispatch(transactionRolledBack({ id }))
        throw error
      },
    ) as Unwrapped<Result>
  }
}
