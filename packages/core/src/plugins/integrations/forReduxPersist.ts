import type { Action } from '@reduxjs/toolkit'
import { isBatch, isHistoryType } from '../base'

/** The history actions that restore nothing. One that is missing here only costs a needless copy. */
const BOOKKEEPING = [
  'undoHistory/markSaved',
  'undoHistory/saveStarted',
  'undoHistory/saveFinished',
  'undoHistory/saveFailed',
  'undoHistory/breakMerge',
  'undoHistory/clearHistory',
  'undoHistory/pauseRecording',
  'undoHistory/resumeRecording',
  'undoHistory/checkpoint',
  'undoHistory/squashSince',
  'undoHistory/setLimit',
  'undoHistory/setActiveScope',
  'undoHistory/beginTransaction',
  'undoHistory/commitTransaction',
  'undoHistory/transactionStarted',
  'undoHistory/transactionCommitted',
  'undoHistory/effectStarted',
  'undoHistory/effectRetrying',
  'undoHistory/effectsSettled',
  'undoHistory/effectFailed',
]

function mayRestore({ type }: Action): boolean {
  return isHistoryType(type) && !BOOKKEEPING.includes(type)
}

/**
 * Makes redux-persist store what an undo restores. Without this, redux-persist misses undos,
 * because Backstitch restores the state before your reducer runs.
 *
 * @example
 * ```ts
 * const reducer = persistReducer({ key: 'root', storage }, forReduxPersist(rootReducer))
 * ```
 */
export function forReduxPersist<Given extends (state: never, action: never) => unknown>(
  reducer: Given,
): Given {
  const wrapped = (state: unknown, action: Action) => {
    const next = reducer(state as never, action as never)
    return next === state && actionsIn(action).some(mayRestore) ? { ...(next as object) } : next
  }
  return wrapped as unknown as Given
}

/** The action itself, or all that it holds if it is a batch. */
function actionsIn(action: Action): Action[] {
  return isBatch(action) ? action.payload.flatMap(actionsIn) : [action]
}
