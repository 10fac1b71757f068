// The actions of other libraries that are not one edit each.
import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { matchersOf, typeNamedBy } from './command'
import type { UndoHistoryOptions } from './options'

/** The types of the actions by which other libraries load state, and whether each starts afresh. */
export const LOAD_ACTIONS: Readonly<Record<string, 'reset' | 'unrecorded'>> = {
  'persist/REHYDRATE': 'reset', // redux-persist
  '@@REMEMBER_REHYDRATED': 'reset', // redux-remember
  '&_RECEIVE_INIT_STATE': 'reset', // redux-state-sync
  // next-redux-wrapper sends it on every navigation, which must not cost the user their history.
  __NEXT_REDUX_WRAPPER_HYDRATE__: 'unrecorded',
}

export function isLoad({ type }: { readonly type: string }): boolean {
  return Object.hasOwn(LOAD_ACTIONS, type)
}

/** Several actions in one, as redux-batched-actions makes them. Its type may be any. */
export interface Batch extends UnknownAction {
  readonly payload: readonly UnknownAction[]
}

export function isBatch(action: Action): action is Batch {
  const { meta, payload } = action as { meta?: { batch?: unknown } | null; payload?: unknown }
  if (!meta?.batch || !Array.isArray(payload)) return false
  return payload.every((inner) => typeof inner?.type === 'string')
}

/** The action types that some rule names, rather than finds by a predicate. A batch of one stays whole. */
export function typesWithRules(options: UndoHistoryOptions): Set<string> {
  const scopes = [options, ...Object.values(options.scopes ?? {})]
  const commands = scopes.flatMap((scope) => scope.commands ?? [])
  return new Set(commands.flatMap(matchersOf).flatMap((each) => typeNamedBy(each) ?? []))
}
