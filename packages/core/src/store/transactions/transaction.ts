import {
  transactionCommitted,
  transactionRolledBack,
  transactionStarted,
} from '../actions/privateCreators'
import { historyOf } from '../history'
import { nextThunkId, runInTransaction, type Runtime } from '../runtime'
import { settle } from '../settle'
import type { HistoryDispatch, HistoryThunk, Unwrapped } from '../types'

type Dispatch = (action: unknown) => unknown
type Thunk = (dispatch: Dispatch, getState: unknown, extra: unknown) => unknown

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
  body: (dispatch: HistoryDispatch<State>, getState: () => State, extra: Extra) => Result,
): HistoryThunk<Unwrapped<Result>, State> {
  return (dispatch, getState, extra) => {
    const { runtime } = historyOf(getState())
    const id = nextThunkId(runtime)
    const owned = ownedDispatch(runtime, id, dispatch as Dispatch) as HistoryDispatch<State>
    dispatch(transactionStarted({ transaction: { id, label } }))
    return settle(
      () => runInTransaction(runtime, id, () => body(owned, getState, extra as Extra)),
      (result) => {
        dispatch(transactionCommitted({ id }))
        return result
      },
      (error) => {
        dispatch(transactionRolledBack({ id }))
        throw error
      },
    ) as Unwrapped<Result>
  }
}

/** A `dispatch` that makes its actions the transaction's, and hands itself on to thunks. */
function ownedDispatch(runtime: Runtime, id: number, dispatch: Dispatch): Dispatch {
  const owned: Dispatch = (action) => {
    const handOn: Thunk = (_, getState, extra) => (action as Thunk)(owned, getState, extra)
    const send = () => dispatch(typeof action === 'function' ? handOn : action)
    // Ids ascend, so a higher one that is running is nested in this one, and the innermost owns.
    return runInTransaction(runtime, Math.max(id, runtime.runningTransaction ?? id), send)
  }
  return owned
}
