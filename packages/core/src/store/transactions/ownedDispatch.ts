import type { UnknownAction } from '@reduxjs/toolkit'
import { get, isPlain } from '../../changes'
import { metaOf, withMeta } from '../meta'
import { runInTransaction, type Runtime } from '../state/runtime'
import { handOnToThunks, type Dispatch } from './handOnToThunks'

export type OwnedDispatch = Dispatch & { direct: Dispatch }

/** The `dispatch` of a transaction. `outer` is the store's, or that of the transaction around it. */
export function ownedDispatch(
  runtime: Runtime,
  id: number,
  outer: Dispatch | OwnedDispatch,
): OwnedDispatch {
  // Ids ascend, so a higher one that is running is nested in this one, and the innermost owns.
  const innermost = () => Math.max(id, runtime.runningTransaction ?? id)

  const send: Dispatch = (action) => {
    const owner = innermost()
    return runInTransaction(runtime, owner, () =>
      isPlain(action) ? sendMarked(runtime, owner, action as UnknownAction, outer) : outer(action),
    )
  }
  const direct: Dispatch = (thunk) => {
    if (typeof thunk !== 'function') return send(thunk)
    const owner = innermost()
    const storeDispatch = 'direct' in outer ? outer.direct : outer
    const result = runInTransaction(runtime, owner, () => storeDispatch(thunk))
    const requestId = get(result, 'requestId')
    if (typeof requestId === 'string') runtime.requestOwners.set(requestId, owner)
    return result
  }
  return Object.assign(handOnToThunks(send, direct), { direct })
}

/**
 * Names the transaction on the action before any middleware sees it, as that may send a copy to
 * another tab. This store's reducers, and the caller, still get the action that was given.
 */
function sendMarked(
  runtime: Runtime,
  transaction: number,
  action: UnknownAction,
  dispatch: Dispatch,
): unknown {
  if (runtime.unmarked.has(action)) return dispatch(action)
  const marked = withMeta(action, { ...metaOf(action), transaction })
  runtime.unmarked.set(marked, action)
  try {
    const result = dispatch(marked)
    return result === marked ? action : result
  } finally {
    runtime.unmarked.delete(marked)
  }
}

export function forgetRequests({ requestOwners }: Runtime, id: number): void {
  for (const [request, owner] of requestOwners) if (owner === id) requestOwners.delete(request)
}
