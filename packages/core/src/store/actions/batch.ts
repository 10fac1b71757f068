import type { Action, UnknownAction } from '@reduxjs/toolkit'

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

/** The action itself, or all that it holds if it is a batch. */
export function actionsIn(action: Action): Action[] {
  return isBatch(action) ? action.payload.flatMap(actionsIn) : [action]
}
