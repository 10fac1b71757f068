import type { UnknownAction } from '@reduxjs/toolkit'
import { findScopeHistory, historyStateOf, keepIfSame, shallowEqual } from '../base'
import { callsIn, queuesOf, queuesShownIn, type Call } from './pending'

/** A command, undo or redo that the server has yet to confirm. */
export interface PendingCall {
  /** The `direction` that its effect receives. */
  readonly direction: 'do' | 'undo' | 'redo'
  /** The command that is done, undone or redone. With `compress`, it is the one that was kept. */
  readonly action: UnknownAction
}

const NO_CALLS: readonly PendingCall[] = []

/**
 * A scope's effects that have not finished, oldest first. Apply them on top of untracked data, such
 * as RTK Query's cache, to show the user's edits at once.
 *
 * @example
 * ```ts
 * const unsent = useSelector(selectPendingCalls).map(({ action }) => action.type)
 * ```
 */
export function selectPendingCalls(state: object, scope?: string): readonly PendingCall[] {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_CALLS
  const { id, memo } = found
  const queues = queuesOf(historyStateOf(state), id)
  if (!queues.length) return NO_CALLS
  if (memo.queues === queues) return memo.pendingCalls as PendingCall[]
  memo.queues = queues
  const calls = queuesShownIn(historyStateOf(state), id).flatMap(callsIn).flatMap(commandsOf)
  return keepIfSame(memo, 'pendingCalls', calls, shallowEqual)
}

function commandsOf({ direction, action, actions = [action] }: Call): PendingCall[] {
  return actions.map((each) => ({ direction, action: each as UnknownAction }))
}
