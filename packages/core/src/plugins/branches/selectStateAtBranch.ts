import { answerOnce, historyStateOf, selectActiveScope, stateAfter, undrafted } from '../base'
import { goToTip, switchBranch } from './branches'

/**
 * The root state as `switchBranch(id)` would leave it. As with `selectStateAt`, nothing moves.
 * Throws if there is no such branch.
 *
 * @example
 * ```ts
 * const state = store.getState()
 * const tips = selectBranches(state).map(({ id }) => selectStateAtBranch(state, id).drawing)
 * ```
 */
export function selectStateAtBranch<State extends object>(
  state: State,
  id: number,
  scope: string = selectActiveScope(state),
): State {
  const root = undrafted(state)
  const atTip = () =>
    stateAfter(root, scope, switchBranch(id), (reduction, found) => {
      goToTip(reduction, found, { id })
      return true
    })
  return answerOnce(historyStateOf(root).runtime.memo, root, `tip ${id} ${scope}`, atTip) as State
}
