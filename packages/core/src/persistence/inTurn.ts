/**
 * Makes calls of `work` take turns, after `first`. One that finds nothing under way starts at once,
 * since a page that is closing gives no later chance; all that come meanwhile are made as one.
 */
export function inTurn(first: Promise<void>, work: () => Promise<void>): () => Promise<void> {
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
