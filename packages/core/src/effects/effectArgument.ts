import type { UnknownAction } from '@reduxjs/toolkit'
import { adopt, getIn } from '../changes'
import { rootPaths } from '../store/events/subscribeToHistory'
import type { EffectStep } from '../store/options/command'
import { setIn } from '../store/reduction'
import type { Scope } from '../store/scope'
import type { HistoryStore } from '../store/types'
import type { NextCall } from './queue'

/** What the app's `effect` is called with. */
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

/**
 * The root state with the scope at `value`. A jump or a merged entry makes several calls from one
 * dispatch, and each must see its own step, or a server that refuses one would get ahead.
 */
function rootAt(root: object, { path, definition }: Scope, value: unknown): unknown {
  const current = getIn(root, path)
  const adopted = adopt(current, value, definition.mask)
  return Object.is(adopted, current) ? root : setIn(root, path, adopted)
}
