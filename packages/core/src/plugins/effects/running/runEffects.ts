import { fail, isSummary, observe, requirePlugin, runtimeOf } from '../../base'
import type { HistoryStore, Scope } from '../../base'
import { callsOf } from '../calls'
import type { EffectsRuntime } from '../effects'
import type { Runner } from './queue'
import { accept, drain, release } from './runner'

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
  requirePlugin(runtime, 'effects', 'runEffects')
  const { effects } = runtime as EffectsRuntime
  if (effects.areRunning) fail('effects are already running. Call runEffects once for a store.')
  const runners = new Map<string, Runner>()
  let stopped = false
  const startRunner = (scope: Scope) => {
    const queue = { operations: [], succeeded: 0, ahead: [] }
    runners.set(scope.id, { store, scope, queue, whenDone: [() => runners.delete(scope.id)] })
  }
  const stopObserving = observe(runtime, ({ performed, previousState, state }) => {
    for (const { scope, operation, start, outcome } of performed) {
      if (isSummary(operation)) continue
      const calls = callsOf(outcome)
      if (!stopped && calls.length && !runners.has(scope.id)) startRunner(scope)
      const runner = runners.get(scope.id)
      const queued = { operation, start, outcome, previousState, state, calls, revisions: [] }
      if (runner) accept(runner, queued)
    }
    for (const { scope } of performed) {
      const runner = runners.get(scope.id)
      if (runner) drain(runner)
    }
    if (stopped && !runners.size) stopObserving()
  })
  effects.areRunning = true
  effects.flush = () => Promise.all([...runners.values()].map(flush))
  return () => {
    if (!stopped) effects.areRunning = undefined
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
  const flushAll = (runtimeOf(store) as Partial<EffectsRuntime>).effects?.flush
  if (!flushAll) fail('nothing runs effects. Call runEffects(store) once, after making the store.')
  await flushAll()
}
