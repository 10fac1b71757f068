import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { matchersOf, typeNamedBy } from './command'
import type { UndoHistoryOptions } from './options'

/** Several actions in one, as redux-batched-actions makes them. Its type may be any. */
export interface Batch extends UnknownAction {
  readonly payload: readonly UnknownAction[]
}

export function isBatch(action: Action): action is Batch {
  const { meta, payload } = action as { meta?: { batch?: unknown } | null; payload?: unknown }
  return (
    !!meta?.batch &&
    Array.isArray(payload) &&
    payload.every((inner) => typeof inner?.type === 'string')
  )
}

/** The action types that some rule names, rather than finds by a predicate. A batch of one stays whole. */
export function typesWithRules(options: UndoHistoryOptions): ReadonlySet<string> {
  const commands = [options, ...Object.values(options.scopes ?? {})].flatMap(
    (each) => each.commands ?? [],
  )
  return new Set(commands.flatMap(matchersOf).flatMap((each) => typeNamedBy(each) ?? []))
}
