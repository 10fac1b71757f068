import { effectsSettled } from '../store/actions/privateCreators'
import type { Report } from '../store/events/reports'
import { fail } from '../store/fail'
import { historyOf, runtimeOf } from '../store/history'
import type { CommandRule, EffectStep } from '../store/options/command'
import { ruleFor } from '../store/options/rules'
import { runInTransaction } from '../store/runtime'
import type { Scope } from '../store/scope'
import { settle } from '../store/settle'
import type { HistoryStore } from '../store/types'
import { effectArgument } from './effectArgument'
import { handleFailure } from './handleFailure'
import {
  countWaiting,
  dropSettled,
  enqueue,
  nextCall,
  type EffectQueue,
  type NextCall,
} from './queue'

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
  const queues = new Map<string, EffectQueue>()
  let stopped = false
  const observer = ({ performed, previousState, state }: Report) => {
    for (const { scope, operation, start, outcome } of performed) {
      if (operation.kind === 'reverted' || operation.kind === 'failed') continue
      if (!stopped && outcome.calls?.length && !queues.has(scope.id)) {
        queues.set(scope.id, { operations: [], succeeded: 0, isRunning: false })
      }
      const queue = queues.get(scope.id)
      if (queue) enqueue(queue, { operation, start, outcome, previousState, state })
    }
    for (const { scope } of performed) drain(store, scope, queues)
    if (stopped && !queues.size) observers.delete(observer)
  }
  observers.add(observer)
  runtime.runsEffects = true
  return () => {
    if (!stopped) runtime.runsEffects = undefined
    stopped = true
  }
}

/** Makes a scope's calls until none is left, or one has to be waited for. */
function drain(store: HistoryStore, scope: Scope, queues: Map<string, EffectQueue>): void {
  const queue = queues.get(scope.id)
  while (queue && !queue.isRunning) {
    dropSettled(queue)
    const next = nextCall(queue)
    if (!next) {
      queues.delete(scope.id)
      return
    }
    queue.isRunning = true
    // What an effect dispatches is no part of the transaction that made it due.
    const promise = runInTransaction(runtimeOf(store), undefined, () =>
      callEffect(store, scope, queue, next),
    )
    if (promise) {
      void promise.finally(() => {
        queue.isRunning = false
        drain(store, scope, queues)
      })
    } else queue.isRunning = false
  }
}

/** Returns a promise unless the effect succeeded at once. */
function callEffect(
  store: HistoryStore,
  scope: Scope,
  queue: EffectQueue,
  next: NextCall,
): Promise<void> | undefined {
  return settle(
    () => {
      const step = effectArgument(store, scope, next)
      return ruleOfEffect(store, scope, step).effect?.(step)
    },
    () => handleSuccess(store, scope, queue, next),
    // Waits for the dispatch that is under way, so that the queue has heard of everything.
    (error) => Promise.resolve().then(() => handleFailure(store, scope, queue, next, error)),
  ) as Promise<void> | undefined
}

/** A command that was loaded from storage, or made by a `compress` function, is matched anew. */
function ruleOfEffect(store: HistoryStore, { definition }: Scope, step: EffectStep): CommandRule {
  const { config, runtime } = historyOf(store.getState())
  const stateBefore = step.direction === 'undo' ? step.state : step.previousState
  const remembered = runtime.effectRules.get(definition.name)?.get(step.action)
  return remembered ?? ruleFor(config, definition, step.action, stateBefore)
}

function handleSuccess(
  store: HistoryStore,
  scope: Scope,
  queue: EffectQueue,
  made: NextCall,
): void {
  const waiting = countWaiting(queue)
  if (made.count > 1) queue.operations.splice(0, made.count)
  else queue.succeeded++
  store.dispatch(effectsSettled({ count: waiting - countWaiting(queue), scope: scope.id }))
}
