import { subscribeToHistory, undoEntry } from '@backstitch/core'
import { useEffect } from 'react'
import { useStore } from 'react-redux'
import { scopeOf } from '../documents/documentAddress'
import { useDocumentAddress } from '../documents/useDocument'
import { offerUndo } from '../ui/notify'
import { removed, UNDO_TOAST_MS } from './tasksSlice'

/** Offers to undo each deletion, for as long as its list is in sight. */
export function UndoToasts(): null {
  const store = useStore<object>()
  const ownScope = scopeOf(useDocumentAddress())

  useEffect(() => {
    const dismissals = new Map<number, () => void>()
    const unsubscribe = subscribeToHistory(store, ({ kind, scope, entry, action }) => {
      if (scope !== ownScope || !entry) return
      dismissals.get(entry.id)?.()
      if (kind !== 'record' || !removed.match(action)) return
      // #region toast
      // Takes back that very entry, whatever has been done since.
      const undo = () => store.dispatch(undoEntry(entry.id))
      const message = entry.label.replace('Delete', 'Deleted')
      dismissals.set(entry.id, offerUndo(message, UNDO_TOAST_MS, undo))
      // #endregion
    })
    return () => {
      unsubscribe()
      for (const dismiss of dismissals.values()) dismiss()
    }
  }, [store, ownScope])
  return null
}
