import { effectFailed, subscribeToHistory } from '@backstitch/core'
import { addListener, type Store } from '@reduxjs/toolkit'
import { describePath } from '../documents/presence/describePath'
import { notify, notifyFailure } from '../ui/notify'

const MOST_CONFLICTS = 3

/** Tells the user when the server refuses a step, and when a step meets a later edit. */
export function reportHistoryProblems(store: Store): void {
  store.dispatch(
    addListener({
      actionCreator: effectFailed,
      effect({ payload: { direction, label, error } }) {
        const step =
          direction === 'do' ? label : `${direction === 'undo' ? 'Undo' : 'Redo'} ${label}`
        notifyFailure(`${step} was refused and has been taken back`, error)
      },
    }),
  )
  subscribeToHistory(store, (event) => {
    const { kind, scope, conflicts } = event
    if (kind === 'rollback' || conflicts.length === 0) return
    const context = { kind: 'conflict', scope, state: event.state } as const
    const lines = new Set(conflicts.map((path) => describePath(path, context) ?? path))
    notify('A later change was kept', [...lines].slice(0, MOST_CONFLICTS).join('. ') + '.')
  })
}
