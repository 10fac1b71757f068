import type { UnknownAction } from '@reduxjs/toolkit'
import { adopt, getIn } from '../changes'
import { amendment, creator } from '../store/actions'
import { within } from '../store/ambient'
import { ruleFor } from '../store/config'
import { setTimeline, setValue, type Draft } from '../store/draft'
import { historyOf, stateOf } from '../store/history'
import { hubOf, type Report } from '../store/hub'
import { findScope, type Scope } from '../store/scope'
import { settle } from '../store/settle'
import type { HistoryStore, ScopeOption } from '../store/types'
import { effectFailed } from './effectFailed'
import { countWaiting, dropSettled, enqueue, nextDue, type Due, type Queue } from './queue'
import { recover } from './recover'
import { serialiseError } from './serialiseError'
import { stepOf } from './stepOf'

const effectsSettled: (count: number, options: ScopeOption) => UnknownAction =
  /* @__PURE__ */ creator('effectsSettled', countDown, 'count')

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
  const hub = hubOf(store)
  if (hub.runsEffects) {
    throw new Error('undoHistory: effects are already running. Call runEffects once for a store.')
  }
  const queues = new Map<string, Queue>()
  let stopped = false
  const observer = ({ performed, previousState, state }: Report) => {
    for (const { scope, operation, start, outcome } of performed) {
      if (operation.kind === 'reverted' || operation.kind === 'failed') continue
      if (!stopped && outcome.calls?.length && !queues.has(scope.id)) {
        queues.set(scope.id, { lines: [], done: 0, running: false })
      }
      const queue = queues.get(scope.id)
      if (queue) enqueue(queue, { operation, start, outcome, previousState, state })
    }
    for (const { scope } of performed) drain(store, scope, queues)
    if (stopped && !queues.size) hub.observers.delete(observer)
  }
  hub.observers.add(observer)
  hub.runsEffects = true
  return () => {
    if (!stopped) hub.runsEffects = false
    stopped = true
  }
}

function drain(store: HistoryStore, scope: Scope, queues: Map<string, Queue>): void {
  const queue = queues.get(scope.id)
  while (queue && !queue.running) {
    dropSettled(queue)
    const due = nextDue(queue)
    if (!due) return void queues.delete(scope.id)
    queue.running = true
    const running = within(undefined, () => run(store, scope, queue, due))
    if (running) {
      void running.finally(() => {
        queue.running = false
        drain(store, scope, queues)
      })
    } else queue.running = false
  }
}

/** Returns a promise unless the effect succeeded at once. */
function run(store: HistoryStore, scope: Scope, queue: Queue, due: Due): Promise<void> | undefined {
  const { effect } = ruleFor(historyOf(store.getState()).config, due.call.action as UnknownAction)
  return settle(
    () => effect?.(stepOf(store, scope, queue, due)),
    () => succeed(store, scope, queue, due),
    // Waits for the dispatch that is under way, so that the queue has heard of everything.
    (error) => Promise.resolve().then(() => fail(store, scope, queue, due, error)),
  ) as Promise<void> | undefined
}

function succeed(store: HistoryStore, scope: Scope, queue: Queue, due: Due): void {
  const waiting = countWaiting(queue)
  if (due.lines > 1) queue.lines.splice(0, due.lines)
  else queue.done++
  store.dispatch(effectsSettled(waiting - countWaiting(queue), { scope: scope.id }))
}

function fail(store: HistoryStore, scope: Scope, queue: Queue, due: Due, error: unknown): void {
  const { start, outcome } = queue.lines[0]!
  const history = historyOf(store.getState())
  const { end, lines, refused, replaces } = recover(queue, due, history.lastId + 1)
  const stillThere = stateOf(history, scope).timeline === replaces
  Object.assign(queue, { lines, done: 0 })
  const pending = countWaiting(queue)
  const takeBack = (draft: Draft) => {
    if (!findScope(draft.config, draft.app, scope.id)) return
    draft.lastId++
    setTimeline(draft, scope, (stillThere ? end : stateOf(draft, scope)).timeline, pending)
    if (!stillThere) return
    const value = getIn(draft.app, scope.path)
    setValue(draft, scope, adopt(value, end.value, scope.definition.mask))
    const { timeline } = end
    const told = { timeline, value: end.value, entry: outcome.entry }
    draft.performed?.push({ scope, operation: { kind: 'failed', refused }, start, outcome: told })
  }
  store.dispatch(amendment('effectTakenBack', { scope: scope.id }, takeBack))
  const { direction } = due.call
  const label = outcome.entry?.label ?? ''
  store.dispatch(effectFailed({ scope: scope.id, direction, label, error: serialiseError(error) }))
}

/** Effects outlive a scope that is removed, and then have nothing to tell it. */
function countDown(draft: Draft, id: string, count: number): void {
  const scope = findScope(draft.config, draft.app, id)
  if (!scope) return
  const { timeline, pendingEffects } = stateOf(draft, scope)
  setTimeline(draft, scope, timeline, Math.max(0, pendingEffects - count))
}
