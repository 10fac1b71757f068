import {
  beginTransaction,
  cancelTransaction,
  commitTransaction,
  selectActiveScope,
} from '@backstitch/core'
import { useCallback, useEffect, useRef } from 'react'
import { useNamedScope } from './HistoryScope'
import { useHistoryStore } from './useHistoryStore'

/** What {@link useTransaction} returns. */
export interface TransactionControls {
  /** Opens a gesture. Calls nest, and the outermost label wins. */
  begin: (label: string) => void
  /** Keeps what was recorded since `begin` as one entry. With nothing open, does nothing. */
  commit: () => void
  /** Rolls back what was recorded since `begin`. With nothing open, does nothing. */
  cancel: () => void
}

/**
 * Makes a gesture, such as a drag, one entry. Unmounting cancels a gesture that is open.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const { begin, commit, cancel } = useTransaction()
 * return <Handle onDragStart={() => begin('Resize')} onDragEnd={commit} onDragAbort={cancel} />
 * ```
 */
export function useTransaction(scope?: string): TransactionControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  // A gesture ends in the scope where it began, even if the user has switched documents since.
  const openScopes = useRef<string[]>([])

  const begin = useCallback(
    (label: string) => {
      const scope = named ?? selectActiveScope(store.getState())
      store.dispatch(beginTransaction(label, { scope }))
      openScopes.current.push(scope)
    },
    [store, named],
  )
  const commit = useCallback(() => {
    const scope = openScopes.current.pop()
    if (scope !== undefined) store.dispatch(commitTransaction({ scope }))
  }, [store])
  const cancel = useCallback(() => {
    const scope = openScopes.current.pop()
    if (scope !== undefined) store.dispatch(cancelTransaction({ scope }))
  }, [store])

  useEffect(() => {
    const open = openScopes.current
    return () => {
      while (open.length > 0) cancel()
    }
  }, [cancel])

  return { begin, commit, cancel }
}
