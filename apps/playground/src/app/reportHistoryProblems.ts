import { effectFailed, subscribeToHistory } from '@backstitch/core'
import { addListener, type Store } from '@reduxjs/toolkit'
import { notify, notifyFailure } from '../ui/notify'

/** Tells the user when the server refuses a step, and when a step meets a colleague's edit. */
export function reportHistoryProblems(store: Store): void {
  store.dispatch(
    addListener({
      actionCreator: effectFailed,
      effect({ payload: { direction, label, error } }) {
        const step = direction === 'do' ? `“${label}”` : `The ${direction} of “${label}”`
        notifyFailure(`${step} was refused and has been taken back`, error)
      },
    }),
  )
  subscribeToHistory(store, ({ kind, entry, conflicts }) => {
    if ((kind === 'undo' || kind === 'redo') && entry && conflicts.length > 0) {
      notify(`Someone else has also changed what “${entry.label}” changed.`)
    }
  })
}
