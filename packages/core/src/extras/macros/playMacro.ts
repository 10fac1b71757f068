import type { UnknownAction } from '@reduxjs/toolkit'
import { historyStateOf, isBatch, predicateOf, requirePlugin, ruleFor } from '../../plugins/base'
import { scopeOptions, typesWithRules, withHistory } from '../../plugins/base'
import type { HistoryThunk, Matcher } from '../../plugins/base'
import { transaction } from '../../plugins/transactions/transaction'
import { refused } from '../../support/storedJson'
import { checkAction, checkMacro, type Macro } from './macro'

/** The options of `playMacro`. */
export interface PlayOptions {
  /** Retargets an action. It is called for all of them before the first is dispatched. */
  map?: ((action: UnknownAction) => UnknownAction) | undefined
  /** Every action must match, both before and after `map`, or none is dispatched. */
  allow?: Matcher | undefined
}

/**
 * Replays a macro as one entry per scope, labelled with its name. If an action throws, all of it is
 * rolled back and the error is rethrown.
 *
 * It always refuses Backstitch's own actions and those with a `reset` rule, even inside a batch.
 *
 * @example
 * ```ts
 * dispatch(playMacro(macro, { allow: [shapeMoved, shapeFilled], map: retargetTo(selectedId) }))
 * ```
 */
export function playMacro(macro: Macro, { map, allow }: PlayOptions = {}): HistoryThunk<void> {
  return (dispatch, getState) => {
    const { runtime } = historyStateOf(getState())
    requirePlugin(runtime, 'transactions', 'playMacro')
    const namedTypes = typesWithRules(runtime.options)
    const scopeIds = scopeOptions(runtime.options).map(([id]) => id)
    const { name, actions } = checkMacro(macro)
    const refuse = (action: UnknownAction, why: string) =>
      refused(`The macro "${name}" holds "${action.type}", which ${why}.`)
    const isAllowed = allow === undefined ? () => true : predicateOf(allow)
    const allowed = (action: UnknownAction) => {
      if (!isAllowed(action, getState())) throw refuse(action, 'is not allowed here')
      return action
    }
    /** Only what is recorded can be rolled back. */
    const recorded = (action: UnknownAction): UnknownAction => {
      if (isBatch(action) && !namedTypes.has(action.type)) {
        return { ...action, payload: action.payload.map(checkAction).map(recorded) }
      }
      const rules = scopeIds.map((id) => ruleFor(runtime, id, action, getState()))
      if (rules.some(({ reset }) => reset)) throw refuse(action, 'would reset the history')
      const isRecorded = rules.every(({ record = true }) => record === true)
      return isRecorded ? action : withHistory(action, { record: true })
    }
    const checked = actions.map(allowed)
    const mapped = map ? checked.map((action, i) => allowed(checkAction(map(action), i))) : checked
    // Each is checked before any is dispatched, and again in its turn, as a rule may read the state.
    mapped.forEach(recorded)
    const play = transaction(name, (owned) => mapped.forEach((action) => owned(recorded(action))))
    play(dispatch, getState)
  }
}
