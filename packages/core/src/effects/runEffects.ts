import type { Report } from '../store/events/reports'
import { fail } from '../store/fail'
import { runtimeOf } from '../store/state/history'
import type { Scope } from '../store/state/scope'
import type { HistoryStore } from '../store/types'
import { accept, drain, release, type Runner } from './runner'

/**
 * Runs the `effect` rules of a store, one at a time per scope and in order. Call it once, after
 * making the store. Returns the stop function; effects that are already waiting still run.
 *
 * @example
 * ```ts
 * const store = configureStore({ reducer, enhancers })
 * runEffects(store)
 * ```
 */
export function runEffects(store: HistoryStore): () => void {
  const runtime = runtimeOf(store)
  if (runtime.runsEffects) fail('effects are already running. Call runEffects once for a store.')
  const { observers } = runtime.reports
  const runners = new Map<string, Runner>()
  let stopped = false
  const startRunner = (scope: Scope) => {
    const queue = { operations: [], succeeded: 0, ahead: [] }
    runners.set(scope.id, { store, scope, queue, whenDone: [() => runners.delete(scope.id)] })
  }
  const observer = ({ performed, previousState, state }: Report) => {
    for (const { scope, operation, start, outcome } of performed) {
      if (operation.kind === 'reverted' || operation.kind === 'failed') continue
      const { calls = [] } = outcome
      if (!stopped && calls.length && !runners.has(scope.id)) startRunner(scope)
      const runner = runners.get(scope.id)
      const queued = { operation, start, outcome, previousState, state, calls, revisions: [] }
      if (runner) accept(runner, queued)
    }
    for (const { scope } of performed) {
      const runner = runners.get(scope.id)
      if (runner) drain(runner)
    }
    if (stopped && !runners.size) observers.delete(observer)
  }
  observers.add(observer)
  runtime.runsEffects = true
  runtime.flushEffects = () => Promise.all([...runners.values()].map(flush))
  return () => {
    if (!stopped) runtime.runsEffects = undefined
    stopped = true
  }
}

function flush(runner: Runner): Promise<void> {
  return new Promise((resolve) => {
    runner.whenDone.push(resolve)
    release(runner)
  })
}

/**
 * Ends the `delay` of every call that is waiting. The promise resolves once no effect is pending,
 * whether the calls succeeded or were taken back.
 *
 * @example
 * ```ts
 * await flushEffects(store) // before logging out
 * ```
 */
export async function flushEffects(store: HistoryStore): Promise<void> {
  const { flushEffects } = runtimeOf(store)
  if (!flushEffects) {
    fail('nothing runs effects. Call runEffects(store) once, after making the store.')
  }
  await flushEffects()
}
