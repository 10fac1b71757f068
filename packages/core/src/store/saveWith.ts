import type { UnknownAction } from '@reduxjs/toolkit'
import { saveEndedWith, saveStartedWith } from '../timeline'
import { creator } from './actions'
import { actOnNamed } from './draft'
import { historyOf } from './history'
import { unwrap } from './settle'
import type { HistoryThunk, ScopeOption, Unwrapped } from './types'

type Creator = (save: number, options: ScopeOption) => UnknownAction

const started: Creator = /* @__PURE__ */ creator(
  'saveStarted',
  (draft, id, save) => actOnNamed(draft, id, (value) => saveStartedWith(value, save)),
  'save',
)
const finished: Creator = /* @__PURE__ */ creator(
  'saveFinished',
  (draft, id, save) => actOnNamed(draft, id, () => saveEndedWith(save, true)),
  'save',
)
const failed: Creator = /* @__PURE__ */ creator(
  'saveFailed',
  (draft, id, save) => actOnNamed(draft, id, () => saveEndedWith(save, false)),
  'save',
)

let lastSave = 0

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
    const scope = options?.scope ?? historyOf(state).active
    const id = ++lastSave
    dispatch(started(id, { scope }))
    let result
    try {
      result = await unwrap(save(state))
    } catch (error) {
      dispatch(failed(id, { scope }))
      throw error
    }
    dispatch(finished(id, { scope }))
    return result as Awaited<Unwrapped<Result>>
  }
}
