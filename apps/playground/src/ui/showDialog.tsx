import { Fragment, useSyncExternalStore, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { observable } from './observable'

const dialogs = observable<ReactNode[]>([])
let lastKey = 0

/** Asks a question from a thunk: shows the dialog until it calls `close` with the answer. */
export function showDialog<T>(render: (close: (answer: T) => void) => ReactNode): Promise<T> {
  return new Promise((resolve) => {
    const dialog = <Fragment key={++lastKey}>{render(close)}</Fragment>
    function close(answer: T) {
      // Focus is back on the page before the caller goes on.
      flushSync(() => dialogs.set(dialogs.get().filter((other) => other !== dialog)))
      resolve(answer)
    }
    dialogs.set([...dialogs.get(), dialog])
  })
}

export function DialogOutlet() {
  return useSyncExternalStore(dialogs.subscribe, dialogs.get)
}
