import { findHistoryState } from '../state'

/**
 * Whether the store has a plugin, by the name of its function. A component that serves any set-up
 * can then leave out what would throw.
 *
 * @example
 * ```ts
 * const canRevert = selectHasPlugin(store.getState(), 'reverts')
 * ```
 */
export function selectHasPlugin(state: object, name: string): boolean {
  return !!findHistoryState(state)?.runtime.plugins.includes(name)
}
