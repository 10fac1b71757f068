import { getIn } from '../changes'
import type { Operation } from '../timeline'
import { amendment } from './actions'
import { act } from './draft'
import { historyOf } from './history'
import { scopesNamed } from './scope'
import { unwrap } from './settle'
import type { HistoryThunk, ScopeOption, Unwrapped } from './types'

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
    const tell = (name: string, operationAt: (path: readonly string[]) => Operation) =>
      dispatch(
        amendment(name, { scope }, (draft) => {
          for (const each of scopesNamed(draft.config, draft.app, scope)) {
            act(draft, each, operationAt(each.path))
          }
        }),
      )
    tell('saveStarted', (path) => ({ kind: 'mark', value: getIn(state, path), save: id }))
    let result
    try {
      result = await unwrap(save(state))
    } catch (error) {
      tell('saveFailed', () => ({ kind: 'unsaved', save: id }))
      throw error
    }
    tell('saveFinished', () => ({ kind: 'saved', save: id }))
    return result as Awaited<Unwrapped<Result>>
  }
}
