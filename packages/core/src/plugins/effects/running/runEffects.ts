import { nanoid } from '@reduxjs/toolkit'
import { checkNames, fail, historyStateOf, observe, requirePlugin, runtimeOf } from '../../base'
import type { HistoryStore, Report, Runtime } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import type { EffectsRuntime } from '../effects'
import { firstCallIn, type EffectsMeta, type PendingState } from '../pending'
import type { CallStore } from '../restore'
import { watchCallingPage } from './page'
import { relay } from './queue/carry'
import { foldedCalls } from './queue/fold'
import { queueing } from './queue/queueing'
import { Runner, type Running } from './runner'

/** The options of `runEffects`. */
export interface RunEffectsOptions {
  /**
   * Is told what an effect threw, and which attempt that was, from 1. Gives the milliseconds to wait
   * before the next, or `false` if the server has refused. Without it, every failure is a refusal.
   */
  retry?(error: unknown, attempt: number): number | false
}

interface RunningRuntime extends EffectsRuntime {
  /** Is there once `runEffects` has been called, and stays for the calls that outlive a stop. */
  effectsRun?: EffectsRun
}

interface EffectsRun {
  /** Names this run in the keys of its calls. There is none once it has been stopped. */
  id: string | undefined
  retries: true | undefined
  runners?: Runners | undefined
}

interface Runners {
  readonly running: Running
  readonly byScope: ReadonlyMap<string, Runner>
  stop(): void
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
  if (run.runners) Object.assign(run.runners.running, { store, retry })
  else startRunners(run, { store, retry, calls: runtime.calls })
  return () => {
    if (run.id !== id) return
    run.id = undefined
    if (retry || !run.runners?.byScope.size) run.runners?.stop()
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
  const run: EffectsRun = { id: undefined, retries: undefined }
  let dispatches = 0
  const prepare: Runtime['prepare'] = (action) => {
    const prepared = inner.prepare(action)
    const meta: EffectsMeta = prepared.meta
    meta.effects = run.id && `${run.id}.${++dispatches}`
    if (run.retries) meta.retries = true
    return prepared
  }
  Object.assign(runtime, queueing(inner), { prepare })
  Object.assign(runtime.calls, { callsOf: foldedCalls, moveAfterLoad })
  return run
}

const moveAfterLoad: CallStore['moveAfterLoad'] = (early, loaded) => {
  const calls = foldedCalls(early)
  const moved = { before: firstCallIn(early).before, after: loaded }
  const mask = maskOfScope(early.scope)
  return relay(calls, { moved, end: calls[calls.length - 1]?.after, mask, isLeftOut: () => false })
    .calls
}

function startRunners(run: EffectsRun, given: Omit<Running, 'page' | 'root' | 'inForce'>): void {
  const { window } = globalThis as Partial<typeof globalThis>
  const byScope = new Map<string, Runner>()
  const forEach = (work: (runner: Runner) => void) => [...byScope.values()].forEach(work)
  const hurry = () => forEach((runner) => runner.hurry())
  const runAll = () => forEach((runner) => runner.run())
  const page = watchCallingPage(() => {
    if (page.isLeft()) hurry()
    runAll()
  })
  const running: Running = { ...given, page, inForce: new WeakMap(), root: given.store.getState() }

  function addRunner(id: string): void {
    const runner = new Runner(running, id)
    byScope.set(id, runner)
    page.setCalling(true)
    runner.whenDone.push(() => {
      byScope.delete(id)
      page.setCalling(byScope.size > 0)
      if (!run.id && !byScope.size) stop()
    })
  }

  function hear(report?: Report): void {
    running.root = report?.state ?? running.root
    const { queues }: PendingState = historyStateOf(running.root)
    for (const id of queues?.keys() ?? []) if (!byScope.has(id)) addRunner(id)
    forEach((runner) => runner.hear(report))
    runAll()
  }

  function stop(): void {
    if (run.runners?.running !== running) return
    run.runners = undefined
    given.calls.onLoaded = undefined
    stopObserving()
    page.stop()
    window?.removeEventListener?.('online', hurry)
    forEach((runner) => runner.stop())
  }

  const stopObserving = observe(runtimeOf(given.store), hear)
  window?.addEventListener?.('online', hurry)
  given.calls.onLoaded = runAll
  run.runners = { running, byScope, stop }
  hear()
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
  const flush = (runner: Runner) =>
    new Promise<void>((resolve) => {
      runner.whenDone.push(resolve)
      runner.release()
    })
  await Promise.all([...(run.runners?.byScope.values() ?? [])].map(flush))
}
