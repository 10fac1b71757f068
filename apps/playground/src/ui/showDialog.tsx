import { Fragment, useSyncExternalStore, type ReactNode } from 'react'
import { flushSync } from 'react-dom'

let dialogs: ReactNode[] = []
let lastKey = 0
const changes = new EventTarget()

function setDialogs(next: ReactNode[]) {
  dialogs = next
  changes.dispatchEvent(new Event('change'))
}

function subscribe(listener: () => void) {
  changes.addEventListener('change', listener)
  return () => changes.removeEventListener('change', listener)
}

/** Asks a question from a thunk: shows the dialog until it calls `close` with the answer. */
export function showDialog<T>(render: (close: (answer: T) => void) => ReactNode): Promise<T> {
  return new Promise((resolve) => {
    const dialog = <Fragment key={++lastKey}>{render(close)}</Fragment>
    function close(answer: T) {
      // Focus is back on the page before the caller goes on.
      flushSync(() => setDialogs(dialogs.filter((other) => other !== dialog)))
      resolve(answer)
    }
    setDialogs([...dialogs, dialog])
  })
}

export function DialogOutlet() {
  return useSyncExternalStore(subscribe, () => dialogs)
}
