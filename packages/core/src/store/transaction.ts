import type { UnknownAction } from '@reduxjs/toolkit'
import { amendment } from './actions'
import { ambient, within } from './ambient'
import { act, type Draft } from './draft'
import { historyOf } from './history'
import { findScope } from './scope'
import { settle } from './settle'
import type { HistoryDispatch, HistoryThunk, Unwrapped } from './types'

type Dispatch = (action: unknown) => unknown
type Thunk = (dispatch: Dispatch, getState: unknown, extra: unknown) => unknown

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
export function transaction<Result, State = unknown>(
  label: string,
  body: (dispatch: HistoryDispatch<State>, getState: () => State) => Result,
): HistoryThunk<Unwrapped<Result>, State> {
  return (dispatch, getState) => {
    historyOf(getState())
    const id = ++lastId
    const end = (kind: 'commit' | 'rollback') => dispatch(ended(id, label, kind))
    dispatch(started(id, label))
    return settle(
      () =>
        within(id, () =>
          body(owning(id, dispatch as Dispatch) as HistoryDispatch<State>, getState),
        ),
      (result) => {
        end('commit')
        return result
      },
      (error) => {
        end('rollback')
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

function started(id: number, label: string): UnknownAction {
  return amendment('transactionStarted', { label }, (draft) => {
    draft.transactions = [...draft.transactions, { id, label, parent: draft.stamp.transaction }]
  })
}

function ended(id: number, label: string, kind: 'commit' | 'rollback'): UnknownAction {
  const name = kind === 'commit' ? 'transactionCommitted' : 'transactionRolledBack'
  return amendment(name, { label }, (draft: Draft) => {
    draft.transactions = draft.transactions.filter((open) => open.id !== id)
    for (const state of draft.buckets.flat()) {
      const scope = state?.timeline.journal && findScope(draft.config, draft.app, state.id)
      if (scope) act(draft, scope, { kind, transaction: id })
    }
  })
}
