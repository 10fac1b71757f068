// Thunks in a transaction get its `dispatch`, so that it owns what they do after an `await`. RTK
// Query cannot take it, as it finds its middleware by the identity of the store's `dispatch`.
import { get } from '../../changes'

export type Dispatch = (action: unknown) => unknown
type Thunk = (dispatch: Dispatch, getState: unknown, extra: unknown) => unknown

/** The first action of a request. It is `rejected` if the query is cached or under way. */
const REQUEST_STARTS = /\/execute(?:Query|Mutation)\/(pending|rejected)$/

class RequestStopped extends Error {}

/**
 * A `dispatch` that hands itself to thunks, except RTK Query's. An `initiate` looks like any other
 * until the thunk within it dispatches its first action, by which time nothing has been sent. Both
 * are stopped there, and `initiate` runs again through `direct`.
 */
export function handOnToThunks(send: Dispatch, direct: Dispatch): Dispatch {
  let runningThunks = 0
  let hasStoppedRequest = false

  function dispatch(action: unknown): unknown {
    return typeof action === 'function' ? dispatchThunk(action as Thunk) : dispatchAction(action)
  }

  function dispatchAction(action: unknown): unknown {
    const start = runningThunks > 1 && REQUEST_STARTS.exec(String(get(action, 'type')))
    if (!start) return send(action)
    hasStoppedRequest = true
    // The inner thunk catches this in place of calling the server, and comes back with `rejected`.
    if (start[1] === 'pending') throw new RequestStopped()
    return action
  }

  function dispatchThunk(thunk: Thunk): unknown {
    const handOn: Thunk = (_, getState, extra) => runThunk(thunk, getState, extra)
    const result = send(handOn)
    if (!hasStoppedRequest) return result
    hasStoppedRequest = false
    // That was the inner thunk, so the caller is `initiate`.
    throw new RequestStopped()
  }

  function runThunk(thunk: Thunk, getState: unknown, extra: unknown): unknown {
    runningThunks++
    try {
      return thunk(dispatch, getState, extra)
    } catch (error) {
      if (error instanceof RequestStopped) return direct(thunk)
      throw error
    } finally {
      runningThunks--
    }
  }

  return dispatch
}
