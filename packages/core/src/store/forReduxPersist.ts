import type { Action } from '@reduxjs/toolkit'

const RESTORING =
  /^undoHistory\/(undo|redo|toggleUndo|jump|revert|cancel|transactionRolled|effectTakenBack|import)/

/**
 * Makes redux-persist store what an undo restores. It writes only when the reducer inside it
 * returns a new object, and an undo has done its work before that reducer runs.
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
    return next === state && RESTORING.test(action.type) ? { ...(next as object) } : next
  }
  return wrapped as unknown as Given
}
