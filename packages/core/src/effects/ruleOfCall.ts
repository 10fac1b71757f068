import type { UnknownAction } from '@reduxjs/toolkit'
import { historyOf } from '../store/state/history'
import type { CommandRule } from '../store/options/command'
import { ruleFor } from '../store/options/rules'
import type { Scope } from '../store/state/scope'
import { rootAt } from '../store/events/fromRoot'
import type { EffectCall } from '../timeline'

/** A command that was loaded from storage, or made by a `compress` function, is matched anew. */
export function ruleOfCall(root: object, scope: Scope, call: EffectCall): CommandRule {
  const { config, runtime } = historyOf(root)
  const action = call.action as UnknownAction
  const remembered = runtime.effectRules.get(scope.definition.name)?.get(action)
  if (remembered) return remembered
  const stateBefore = rootAt(root, scope, call.direction === 'undo' ? call.after : call.before)
  return ruleFor(config, scope.definition, action, stateBefore)
}
