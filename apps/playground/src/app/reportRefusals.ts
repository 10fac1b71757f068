import { effectFailed } from '@backstitch/core'
import { addListener, type Store } from '@reduxjs/toolkit'
import { notifyFailure } from '../ui/notify'

/** Tells the user when the server refuses a step. */
export function reportRefusals(store: Store): void {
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
}
