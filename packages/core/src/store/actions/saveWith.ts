import { historyOf } from '../state/history'
import { nextThunkId } from '../state/runtime'
import { unwrap } from '../settle'
import type { HistoryThunk, ScopeOption, Unwrapped } from '../types'
import { saveFailed, saveFinished, saveStarted } from './privateCreators'

/**
 * Runs a save, and then marks the point at which it started: edits made meanwhile leave the scope
 * dirty. A save that fails marks nothing, and the returned promise rejects.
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
    const { active, runtime } = historyOf(state)
    const payload = { save: nextThunkId(runtime), scope: options?.scope ?? active }
    dispatch(saveStarted(payload))
    let result
    try {
      result = await unwrap(save(state))
    } catch (error) {
      dispatch(saveFailed(payload))
      throw error
    }
    dispatch(saveFinished(payload))
    return result as Awaited<Unwrapped<Result>>
  }
}
