import { undoEntry } from '@backstitch/core'
import { useHistoryEvent } from '@backstitch/react'
import { useEffect, useState } from 'react'
import { useDispatch } from 'react-redux'
import { offerUndo } from '../ui/notify'
import { removed, UNDO_TOAST_MS } from './tasksSlice'

/** Offers to undo each deletion, for as long as its list is in sight. */
export function UndoToasts(): null {
  const dispatch = useDispatch()
  const [dismissals] = useState(() => new Map<number, () => void>())

  useHistoryEvent(({ kind, entry, action }) => {
    if (!entry) return
    dismissals.get(entry.id)?.()
    // A cut removes tasks too, under a label of its own.
    if (kind !== 'record' || !removed.match(action) || !entry.label.startsWith('Delete ')) return
    const message = entry.label.replace('Delete', 'Deleted')
    // #region toast
    // Takes back that very entry, whatever has been done since.
    const undo = () => dispatch(undoEntry(entry.id))
    const dismiss = offerUndo(message, UNDO_TOAST_MS, undo)
    // #endregion
    dismissals.set(entry.id, dismiss)
  })

  useEffect(() => () => dismissals.forEach((dismiss) => dismiss()), [dismissals])
  return null
}
