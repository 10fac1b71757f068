import type { UnknownAction } from '@reduxjs/toolkit'
import { creator } from './actions'
import { ambient, within } from './ambient'
import type { Draft } from './draft'
import { historyOf } from './history'
import { findScope } from './scope'
import { settle } from './settle'
import { closeTransaction, openTransaction } from './transactions'
import type { HistoryDispatch, HistoryThunk, Unwrapped } from './types'

type Dispatch = (action: unknown) => unknown
type Thunk = (dispatch: Dispatch, getState: unknown, extra: unknown) => unknown

type Creator<Argument> = (argument: Argument) => UnknownAction

const started: Creator<object> = /* @__PURE__ */ creator('transactionStarted', start, 'transaction')
const committed: Creator<number> = /* @__PURE__ */ creator(
  'transactionCommitted',
  (draft, _, id) => end(draft, id, 'commit'),
  'id',
)
const rolledBack: Creator<number> = /* @__PURE__ */ creator(
  'transactionRolledBack',
  (draft, _, id) => end(draft, id, 'rollback'),
  'id',
)

let lastId = 0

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
    historyOf(getState())
    const id = ++lastId
    dispatch(started({ id, label }))
    return settle(
      () =>
        within(id, () =>
          body(
            owning(id, dispatch as Dispatch) as HistoryDispatch<State>,
            getState,
            extra as Extra,
          ),
        ),
      (result) => {
        dispatch(committed(id))
        return result
      },
      (error) => {
        dispatch(rolledBack(id))
        throw error
      },
    ) as Unwrapped<Result>
  }
}

/** A `dispatch` that makes its actions the transaction's, and hands itself on to thunks. */
function owning(id: number, dispatch: Dispatch): Dispatch {
  const owned: Dispatch = (action) => {
    const handOn: Thunk = (_, getState, extra) => (action as Thunk)(owned, getState, extra)
    const send = () => dispatch(typeof action === 'function' ? handOn : action)
    // Ids ascend, so a higher one that is running is nested in this one, and the innermost owns.
    return within(Math.max(id, ambient.transaction ?? id), send)
  }
  return owned
}

function start(draft: Draft, _: string, { id, label }: { id: number; label: string }): void {
  openTransaction(draft, { id, label, parent: draft.stamp.transaction })
}

function end(draft: Draft, id: number, kind: 'commit' | 'rollback'): void {
  const touched = draft.buckets.flat().filter((state) => state?.timeline.journal)
  const scopes = touched.map((state) => findScope(draft.config, draft.app, state!.id))
  closeTransaction(draft, id, kind, scopes)
}
