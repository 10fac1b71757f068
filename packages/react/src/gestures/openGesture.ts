import {
  beginTransaction,
  cancelTransaction,
  commitTransaction,
  selectActiveScope,
} from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'

/** A gesture that is open in the store. Only the first `commit` or `cancel` counts. */
export interface Gesture {
  /** Where it began, and so where it ends, even if the user has switched documents since. */
  scope: string
  commit: () => void
  cancel: () => void
}

export function openGesture(store: Store<object>, label: string, named?: string): Gesture {
  const scope = named ?? selectActiveScope(store.getState())
  store.dispatch(beginTransaction(label, { scope }))
  let isOpen = true
  function close(action: typeof commitTransaction | typeof cancelTransaction) {
    if (!isOpen) return
    isOpen = false
    store.dispatch(action({ scope }))
  }
  return { scope, commit: () => close(commitTransaction), cancel: () => close(cancelTransaction) }
}
