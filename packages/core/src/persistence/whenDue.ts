import type { HistoryStore } from '../store/types'

const PAUSE = 300
const LONGEST_WAIT = 3000

/**
 * Calls `write` once the store has been still for a moment, every few seconds while it is not, and
 * when the page is hidden, which is the last chance that a browser gives. Returns the stop function.
 */
export function whenDue(store: HistoryStore, write: () => void): () => void {
  let pause: ReturnType<typeof setTimeout> | undefined
  let deadline: typeof pause
  const cancel = () => {
    clearTimeout(pause)
    clearTimeout(deadline)
    deadline = undefined
  }
  const due = () => {
    cancel()
    write()
  }
  const unsubscribe = store.subscribe(() => {
    clearTimeout(pause)
    pause = setTimeout(due, PAUSE)
    deadline ??= setTimeout(due, LONGEST_WAIT)
  })
  const dueIfHidden = () => document.visibilityState === 'hidden' && due()
  // Workers, servers and React Native lack one or both.
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    globalThis.document?.[method]?.('visibilitychange', dueIfHidden)
    globalThis.window?.[method]?.('pagehide', due)
  }
  listen('addEventListener')
  return () => {
    cancel()
    unsubscribe()
    listen('removeEventListener')
  }
}
