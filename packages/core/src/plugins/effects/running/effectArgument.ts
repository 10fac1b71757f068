import type { UnknownAction } from '@reduxjs/toolkit'
import { historyStateOf, rootAt, rootPaths, ruleFor } from '../../base'
import type { CommandRule, EffectStep, HistoryStore, Scope } from '../../base'
import type { EffectCall } from '../calls'
import type { EffectsRuntime } from '../effects'
import type { NextCall } from './queue'

/**
 * What the app's `effect` is called with. A jump or a merged entry makes several calls from one
 * dispatch, and each must see its own step, or a server that refuses one would get ahead.
 */
export function effectArgument(store: HistoryStore, scope: Scope, next: NextCall): EffectStep {
  const { direction, action, before, after, conflicts } = next.call
  return {
    direction,
    action: action as UnknownAction,
    previousState: rootAt(next.first.previousState, scope, before),
    state: rootAt(next.last.state, scope, after),
    conflicts: rootPaths(scope.path, conflicts),
    dispatch: store.dispatch as EffectStep['dispatch'],
    getState: store.getState,
  }
}

/** A command that was loaded from storage, or made by a `compress` function, is matched anew. */
export function ruleOfCall(root: object, scope: Scope, call: EffectCall): CommandRule {
  const runtime = historyStateOf(root).runtime as EffectsRuntime
  const action = call.action as UnknownAction
  const remembered = runtime.effects.rules.get(action)?.get(scope.engine)
  if (remembered) return remembered
  const stateBefore = rootAt(root, scope, call.direction === 'undo' ? call.after : call.before)
  return ruleFor(runtime, scope.id, action, stateBefore)
}
