// Thunks in a transaction get its `dispatch`, so that it owns what they do after an `await`. RTK
// Query cannot take it, as it finds its middleware by the identity of the store's `dispatch`.
import { fail, get, getIn } from '../base'

export type Dispatch = (action: unknown) => unknown
type GetState = () => unknown
type Thunk = (dispatch: Dispatch, getState: GetState, extra: unknown) => unknown

class RequestStopped extends Error {}

/**
 * A `dispatch` that hands itself to thunks, except RTK Query's `initiate`. That looks like any other
 * until the request within it dispatches its first action, by which time nothing has been sent or
 * changed. Both are stopped there, and `initiate` starts over through `direct`.
 */
export function handOnToThunks(send: Dispatch, direct: Dispatch, getState: GetState): Dispatch {
  /** How often each of the thunks that are running has dispatched. The innermost is first. */
  const running: number[] = []
  let hasStoppedRequest = false

  function dispatch(action: unknown): unknown {
    if (running[0] !== undefined) running[0]++
    return typeof action === 'function' ? dispatchThunk(action as Thunk) : dispatchAction(action)
  }

  function dispatchAction(action: unknown): unknown {
    const start = running.length > 1 && requestStatusOf(action, getState())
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

  function runThunk(thunk: Thunk, getRoot: GetState, extra: unknown): unknown {
    running.unshift(0)
    try {
      return thunk(dispatch, getRoot, extra)
    } catch (error) {
      if (!(error instanceof RequestStopped)) throw error
      // The request is the first that `initiate` dispatches. Any other thunk is the app's own.
      if (running[0] === 1) return direct(thunk)
      fail("a thunk in a transaction called RTK Query's initiate(…) itself. Dispatch that instead.")
    } finally {
      running.shift()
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
