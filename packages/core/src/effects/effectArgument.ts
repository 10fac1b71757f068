import type { UnknownAction } from '@reduxjs/toolkit'
import { rootAt, rootPaths } from '../store/events/fromRoot'
import type { EffectStep } from '../store/options/command'
import type { Scope } from '../store/state/scope'
import type { HistoryStore } from '../store/types'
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
