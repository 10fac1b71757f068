import { watchPage, type HistoryStore } from '../../base'

const PAUSE = 300
const LONGEST_WAIT = 3000

/**
 * Calls `write` once the store has been still for a moment, every few seconds while it is not, and
 * at once when or while the page is hidden, which may be the last chance. Returns the stop function.
 */
export function whenDue(store: HistoryStore, write: () => void): () => void {
  // Workers, servers and React Native lack it, or its methods.
  const { window } = globalThis as Partial<typeof globalThis>
  let pause: ReturnType<typeof setTimeout> | undefined
  let deadline: typeof pause
  const cancel = () => {
    clearTimeout(pause)
    clearTimeout(deadline)
    deadline = undefined
    window?.removeEventListener?.('beforeunload', due)
  }
  const due = () => {
    cancel()
    write()
  }
  const page = watchPage(() => page.isHidden() && due())
  const unsubscribe = store.subscribe(() => {
    if (page.isHidden()) return due()
    clearTimeout(pause)
    pause = setTimeout(due, PAUSE)
    if (deadline !== undefined) return
    deadline = setTimeout(due, LONGEST_WAIT)
    // By `pagehide` it is often too late for IndexedDB. This listener can keep a page out of the
    // back/forward cache, so it is there only while a write is waiting.
    window?.addEventListener?.('beforeunload', due)
  })
  return () => {
    cancel()
    unsubscribe()
    page.stop()
  }
}

/**
 * Makes calls of `work` take turns, after `first`. One that finds nothing under way starts at once,
 * since a page that is closing gives no later chance; all that come meanwhile are made as one.
 */
export function oneAtATime(first: Promise<void>, work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined
  let waiting: Promise<void> | undefined
  const track = (promise: Promise<void>) => (running = promise.finally(() => (running = undefined)))
  const next = () => {
    waiting = undefined
    return track(work())
  }
  void track(first)
  return () => waiting ?? (running ? (waiting = running.then(next)) : next())
}
