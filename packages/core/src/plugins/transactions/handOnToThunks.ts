// Thunks in a transaction get its `dispatch`, so that it owns what they do after an `await`. RTK
// Query cannot take it, as it finds its middleware by the identity of the store's `dispatch`.
import { get, getIn } from '../base'

export type Dispatch = (action: unknown) => unknown
type Thunk = (dispatch: Dispatch, getState: () => unknown, extra: unknown) => unknown

class RequestStopped extends Error {}

/**
 * A `dispatch` that hands itself to thunks, except RTK Query's `initiate`. That looks like any other
 * until the request within it dispatches its first action, by which time nothing has been sent or
 * changed. Both are stopped there, and `initiate` starts over through `direct`.
 */
export function handOnToThunks(
  send: Dispatch,
  direct: Dispatch,
  getState: () => unknown,
): Dispatch {
  let runningThunks = 0
  let hasStoppedRequest = false

  function dispatch(action: unknown): unknown {
    return typeof action === 'function' ? dispatchThunk(action as Thunk) : dispatchAction(action)
  }

  function dispatchAction(action: unknown): unknown {
    const start = runningThunks > 1 && requestStatusOf(action, getState())
    if (start !== 'pending' && start !== 'rejected') return send(action)
    hasStoppedRequest = true
    // The inner thunk catches this in place of calling the server, and comes back with `rejected`.
    // That is also how a query starts that is cached or under way.
    if (start === 'pending') throw new RequestStopped()
    return action
  }

  function dispatchThunk(thunk: Thunk): unknown {
    const handOn: Thunk = (_, getRoot, extra) => runThunk(thunk, getRoot, extra)
    const result = send(handOn)
    if (!hasStoppedRequest) return result
    hasStoppedRequest = false
    // That was the request, whose thunk RTK Query keeps to itself. So the caller is `initiate`.
    throw new RequestStopped()
  }

  function runThunk(thunk: Thunk, getRoot: () => unknown, extra: unknown): unknown {
    runningThunks++
    try {
      return thunk(dispatch, getRoot, extra)
    } catch (error) {
      if (error instanceof RequestStopped) return direct(thunk)
      throw error
    } finally {
      runningThunks--
    }
  }

  return dispatch
}

/** Only for a request to an endpoint of an API that is in the store. A name alone could be anyone's. */
function requestStatusOf(action: unknown, root: unknown): unknown {
  if (typeof getIn(action, ['meta', 'arg', 'endpointName']) !== 'string') return
  const reducerPath = String(get(action, 'type')).split('/').slice(0, -2).join('/')
  const isOfApi = getIn(root, [reducerPath, 'config', 'reducerPath']) === reducerPath
  return isOfApi && getIn(action, ['meta', 'requestStatus'])
}
