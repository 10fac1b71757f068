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
   * Receives what an effect threw, and the attempt's number, from 1. Returns the milliseconds to
   * wait before the next, or `false` if the server has rejected the edit. Without it, every failure
   * is a rejection.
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
 * Runs the `effect` rules of a store, one at a time per scope. Call it once, after creating the
 * store, so that effects can dispatch through your middleware. Without it, an effect throws in
 * development.
 *
 * It returns a function that stops it. Queued effects still run. If you passed `retry`, they wait
 * for the next `runEffects` call instead.
 *
 * - A `record: 'refresh'` that arrives during a request may or may not include that request's edit.
 *   To avoid applying that edit twice, counters, new items and `text` strings keep their local
 *   value until the next refresh. A text whose request is being retried is merged anyway. An item
 *   without an id, or still waiting for the server's, may show twice meanwhile.
 * - A refresh does not run `repair`. If it removes a child of an `each` scope, or a `reset` clears
 *   the scope, the pending effects still run, but their edits are not reapplied.
 * - A request that fails because the page is closing does not count as rejected. If the page stays
 *   open, it is sent again.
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
 * Ends the `delay` of every call that is waiting, and the wait for a retry. The promise resolves
 * once no effect is pending, whether the calls succeeded or were rolled back.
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
