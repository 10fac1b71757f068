import type { UnknownAction } from '@reduxjs/toolkit'
import { get, isPlain, metaOf, withMeta, type Runtime, type TransactionDispatch } from '../base'
import { handOnToThunks, type Dispatch } from './handOnToThunks'
import type { TransactionMeta } from './ownership'

/** What the `transaction` thunks of one store are doing right now. */
export interface Thunks {
  /**
   * The one whose code is running. What is dispatched meanwhile belongs to it, by whichever
   * `dispatch` and through whichever middleware.
   */
  running: number | undefined
  /** The transaction that owns each request which was made through `dispatch.direct`, by its id. */
  readonly requestOwners: Map<unknown, number>
  /** The actions that a transaction was given, by their marked copies that are in the middleware. */
  readonly unmarked: Map<UnknownAction, UnknownAction>
}

export interface TransactionsRuntime extends Runtime {
  readonly thunks: Thunks
}

export type OwnedDispatch = Dispatch & { direct: Dispatch }

/** The `dispatch` of a transaction. `outer` is the store's, or that of the transaction around it. */
export function ownedDispatch<State>(
  thunks: Thunks,
  id: number,
  outer: Dispatch | OwnedDispatch,
  getState: () => State,
): TransactionDispatch<State> {
  // Ids ascend, so a higher one that is running is nested in this one, and the innermost owns.
  const innermost = () => Math.max(id, thunks.running ?? id)

  const send: Dispatch = (action) => {
    const owner = innermost()
    return runInTransaction(thunks, owner, () =>
      isPlain(action) ? sendMarked(thunks, owner, action as UnknownAction, outer) : outer(action),
    )
  }
  const direct: Dispatch = (thunk) => {
    if (typeof thunk !== 'function') return send(thunk)
    const owner = innermost()
    const storeDispatch = 'direct' in outer ? outer.direct : outer
    const result = runInTransaction(thunks, owner, () => storeDispatch(thunk))
    const requestId = get(result, 'requestId')
    if (typeof requestId === 'string') thunks.requestOwners.set(requestId, owner)
    return result
  }
  return Object.assign(handOnToThunks(send, direct, getState), {
    direct,
  }) as TransactionDispatch<State>
}

/**
 * Names the transaction on the action before any middleware sees it, as that may send a copy to
 * another tab. This store's reducers, and the caller, still get the action that was given.
 */
function sendMarked(thunks: Thunks, transaction: number, action: UnknownAction, to: Dispatch) {
  if (thunks.unmarked.has(action)) return to(action)
  const meta: TransactionMeta = { ...metaOf(action), transaction }
  const marked = withMeta(action, meta)
  thunks.unmarked.set(marked, action)
  try {
    const result = to(marked)
    return result === marked ? action : result
  } finally {
    thunks.unmarked.delete(marked)
  }
}

export function forgetRequests({ requestOwners }: Thunks, id: number): void {
  for (const [request, owner] of requestOwners) if (owner === id) requestOwners.delete(request)
}

export function requestOwner({ requestOwners }: Thunks, action: UnknownAction): number | undefined {
  return requestOwners.size ? requestOwners.get(get(action.meta, 'requestId')) : undefined
}

/** Runs `work` as part of a `transaction` thunk, or with `undefined` as part of none. */
export function runInTransaction<Result>(
  thunks: Thunks,
  thunkId: number | undefined,
  work: () => Result,
): Result {
  const outer = thunks.running
  thunks.running = thunkId
  try {
    return work()
  } finally {
    thunks.running = outer
  }
}
