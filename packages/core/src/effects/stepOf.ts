import type { UnknownAction } from '@reduxjs/toolkit'
import { adopt, getIn } from '../changes'
import type { EffectStep } from '../store/command'
import { setIn } from '../store/draft'
import type { Scope } from '../store/scope'
import { rootPaths } from '../store/subscribeToHistory'
import type { HistoryStore } from '../store/types'
import type { Due, Queue } from './queue'

export function stepOf(store: HistoryStore, scope: Scope, queue: Queue, due: Due): EffectStep {
  const { direction, action, before, after, conflicts } = due.call
  return {
    direction,
    action: action as UnknownAction,
    previousState: rootAt(queue.lines[0]!.previousState, scope, before),
    state: rootAt(queue.lines[due.lines - 1]!.state, scope, after),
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
