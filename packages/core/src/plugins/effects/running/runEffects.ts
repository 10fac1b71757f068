import { nanoid } from '@reduxjs/toolkit'
import { checkNames, fail, requirePlugin, runtimeOf } from '../../base'
import type { HistoryStore, Runtime } from '../../base'
import type { EffectsRuntime } from '../effects'
import type { EffectsMeta, Queue } from '../pending'
import { withoutRepeatsAmong, type InForce } from './externals'
import { foldedCalls } from './queue/fold'
import { moveAfterLoad } from './queue/putBack'
import { queueing } from './queue/queueing'
import { startRunners, type Runners } from './runners'

/** Declared as a method, so that it may name the error that it expects. */
type RetryAfter = { retry(error: unknown, attempt: number): number | false }['retry']

/** The options of `runEffects`. */
export interface RunEffectsOptions {
  /**
   * Is told what an effect threw, and which attempt that was, from 1. Gives the milliseconds to wait
   * before the next, or `false` if the server has refused. Without it, every failure is a refusal.
   */
  retry?: RetryAfter | undefined
}

interface RunningRuntime extends EffectsRuntime {
  /** Is there once `runEffects` has been called, and stays for the calls that outlive a stop. */
  effectsRun?: EffectsRun
}

interface EffectsRun {
  /** Names this run in the keys of its calls. There is none once it has been stopped. */
  id: string | undefined
  retries: true | undefined
  readonly inForce: InForce
  runners?: Runners | undefined
}

/**
 * Runs the `effect` rules of a store, one at a time per scope and in order. Call it once, after
 * making the store. Returns the stop function. Effects that are already waiting then still run, or with
 * `retry` stay pending until it is called again.
 *
 * @example
 * ```ts
 * const store = configureStore({ reducer, enhancers })
 * runEffects(store, { retry: (error) => error instanceof TypeError && 5000 })
 * ```
 */
export function runEffects(store: HistoryStore, options: RunEffectsOptions = {}): () => void {
  const runtime = runtimeOf(store) as RunningRuntime
  requirePlugin(runtime, 'effects', 'runEffects')
  const { retry } = checkOptions(options)
  const run = (runtime.effectsRun ??= attach(runtime))
  if (run.id) fail('effects are already running. Call runEffects once for a store.')
  const id = (run.id = nanoid())
  run.retries = retry && true
  if (run.runners?.isRunning()) run.runners.goOn({ store, retry })
  else run.runners = startRunners({ store, retry, calls: runtime.calls, inForce: run.inForce })
  return () => {
    if (run.id !== id) return
    run.id = undefined
    if (retry) run.runners?.stop()
    else run.runners?.stopWhenDone()
  }
}

function checkOptions(options: RunEffectsOptions): RunEffectsOptions {
  checkNames(options, ['retry'], 'runEffects')
  if (options.retry === undefined || typeof options.retry === 'function') return options
  fail(`\`retry\` is ${options.retry}. Give a function that returns the milliseconds to wait.`)
}

/** Wraps the runtime as a last plugin would. */
function attach(runtime: RunningRuntime): EffectsRun {
  const inner: Runtime = { ...runtime }
  const run: EffectsRun = { id: undefined, retries: undefined, inForce: new WeakMap() }
  let dispatches = 0
  const prepare: Runtime['prepare'] = (action) => {
    const prepared = inner.prepare(action)
    const meta: EffectsMeta = prepared.meta
    meta.effects = run.id && `${run.id}.${++dispatches}`
    if (run.retries) meta.retries = true
    return prepared
  }
  Object.assign(runtime, queueing(inner), { prepare })
  const callsOf = (queue: Queue) => withoutRepeatsAmong(run.inForce, foldedCalls(queue))
  Object.assign(runtime.calls, { callsOf, moveAfterLoad })
  return run
}

/**
 * Ends the `delay` of every call that is waiting, and the wait for a retry. The promise resolves once
 * no effect is pending, whether the calls succeeded or were taken back.
 *
 * @example
 * ```ts
 * await flushEffects(store) // before logging out
 * ```
 */
export async function flushEffects(store: HistoryStore): Promise<void> {
  const run = (runtimeOf(store) as RunningRuntime).effectsRun
  if (!run) fail('nothing runs effects. Call runEffects(store) once, after making the store.')
  await run.runners?.flush()
}
