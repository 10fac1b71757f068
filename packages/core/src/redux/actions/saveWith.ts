import { unwrap } from '../../support/settle'
import type { HistoryThunk, ScopeOption, Unwrapped } from '../../types'
import type { Runtime } from '../runtime'
import { selectActiveScope } from '../selectors/status'
import { historyStateOf } from '../state'

/**
 * Runs a save, and then marks the point at which it started: edits made meanwhile leave the scope
 * dirty. A save that fails marks nothing, and the returned promise rejects.
 *
 * An older save that finishes late does not move the saved point back. An RTK Query request is
 * unwrapped, so its failure counts.
 *
 * @example
 * ```ts
 * await dispatch(saveWith((state: RootState) => dispatch(api.endpoints.save.initiate(state.drawing))))
 * ```
 */
export function saveWith<Result, State = unknown>(
  save: (state: State) => Result,
  options?: ScopeOption,
): HistoryThunk<Promise<Awaited<Unwrapped<Result>>>, State> {
  return async (dispatch, getState): Promise<Awaited<Unwrapped<Result>>> => {
    const state = getState()
    const id = nextThunkId(historyStateOf(state).runtime)
    const payload = { save: id, scope: options?.scope ?? selectActiveScope(state as object) }
    dispatch({ type: 'undoHistory/saveStarted', payload })
    let result
    try {
      result = await unwrap(save(state))
    } catch (error) {
      dispatch({ type: 'undoHistory/saveFailed', payload })
      throw error
    }
    dispatch({ type: 'undoHistory/saveFinished', payload })
    return result as Awaited<Unwrapped<Result>>
  }
}

/**
 * Names one call of a thunk in its actions. Ids ascend from a random start, as those actions may
 * reach another tab's store, which has calls of its own.
 */
export function nextThunkId(runtime: Runtime): number {
  runtime.lastThunkId ??= Math.floor(Math.random() * 2 ** 48)
  return ++runtime.lastThunkId
}
