// Keeps a runner for each scope that has calls, and tells them what the store and the page do.
import { historyStateOf, observe, runtimeOf, type Report, type Scope } from '../../base'
import { sourceOfCalls } from '../moves'
import type { PendingState } from '../pending'
import { watchCallingPage } from './page'
import { Runner, type Running } from './runner'

export interface Runners {
  isRunning(): boolean
  flush(): Promise<unknown>
  stop(): void
  stopWhenDone(): void
  /** Takes back a `stopWhenDone`. */
  goOn(given: Pick<Running, 'store' | 'retry'>): void
}

export function startRunners(
  given: Pick<Running, 'store' | 'retry' | 'calls' | 'inForce'>,
): Runners {
  const { window } = globalThis as Partial<typeof globalThis>
  const byScope = new Map<string, Runner>()
  const forEach = (work: (runner: Runner) => void) => [...byScope.values()].forEach(work)
  const hurry = () => forEach((runner) => runner.hurry())
  const runAll = () => forEach((runner) => runner.run())
  const page = watchCallingPage(() => {
    if (page.isLeft()) hurry()
    runAll()
  })
  const running: Running = { ...given, page, root: given.store.getState() }
  let state: 'running' | 'ending' | 'stopped' = 'running'

  function addRunner(id: string): void {
    const runner = new Runner(running, id)
    byScope.set(id, runner)
    page.setCalling(true)
    runner.whenDone.push(() => {
      byScope.delete(runner.scope)
      page.setCalling(byScope.size > 0)
      if (state === 'ending' && !byScope.size) stop()
    })
  }

  /** The runners trade places as their calls have. */
  function moveRunners(from: Scope, to: Scope): void {
    const [moving, inTheWay] = [byScope.get(from.id), byScope.get(to.id)]
    byScope.delete(from.id)
    byScope.delete(to.id)
    moving?.move(from, to)
    if (inTheWay) inTheWay.scope = from.id
    for (const runner of [moving, inTheWay]) if (runner) byScope.set(runner.scope, runner)
  }

  function hear(report?: Report): void {
    running.root = report?.state ?? running.root
    for (const { scope, operation } of report?.performed ?? []) {
      const from = sourceOfCalls(operation)
      if (from) moveRunners(from, scope)
    }
    const { queues }: PendingState = historyStateOf(running.root)
    for (const id of queues?.keys() ?? []) if (!byScope.has(id)) addRunner(id)
    forEach((runner) => runner.hear(report))
    runAll()
  }

  function stop(): void {
    state = 'stopped'
    stopObserving()
    page.stop()
    window?.removeEventListener?.('online', hurry)
    forEach((runner) => runner.stop())
  }

  const stopObserving = observe(runtimeOf(given.store), hear)
  window?.addEventListener?.('online', hurry)
  given.calls.onLoaded = runAll
  hear()
  return {
    isRunning: () => state !== 'stopped',
    flush: () => Promise.all([...byScope.values()].map((runner) => runner.flush())),
    stop,
    stopWhenDone: () => (byScope.size ? void (state = 'ending') : stop()),
    goOn(changed) {
      Object.assign(running, changed)
      state = 'running'
    },
  }
}
