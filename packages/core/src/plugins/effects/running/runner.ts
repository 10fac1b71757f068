// Makes one scope's calls: in order, one at a time, and each when its delay is over.
import type { UnknownAction } from '@reduxjs/toolkit'
import { historyStateOf, rootAt, rootPaths, ruleFor, runtimeOf, settle, unwrap } from '../../base'
import { watchPage, type CommandRule, type EffectStep, type Scope } from '../../base'
import { runInTransaction, type TransactionsRuntime } from '../../transactions/ownedDispatch'
import type { EffectCall } from '../calls'
import type { EffectsRuntime } from '../effects'
import { handleFailure } from './handleFailure'
import { countWaiting, dropSettled, enqueue, moveBeyond, nextCall } from './queue'
import type { NextCall, QueuedOperation, Runner } from './queue'
import { followNewId, withdrawTakenBack } from './revisions'

export function accept(runner: Runner, queued: QueuedOperation): void {
  const { store, scope, queue } = runner
  const due = countWaiting(queue) + queued.calls.length
  followNewId(queue, queued)
  withdrawTakenBack(queue, queued)
  hold(runner, queued)
  enqueue(queue, queued)
  const count = due - countWaiting(queue)
  if (count) store.dispatch(effectsSettled(scope, count))
}

/** An undo is sent at once: nothing is offered to take it back. */
function hold(runner: Runner, queued: QueuedOperation): void {
  const delay = queued.calls
    .filter(({ direction }) => direction !== 'undo')
    .map((call) => ruleOfCall(queued.previousState, runner.scope, call).delay ?? 0)
    .reduce((longest, each) => Math.max(longest, each), 0)
  if (!delay) return
  queued.heldUntil = Date.now() + delay
  runner.stopWatchingPage ??= watchPage(
    () => release(runner),
    () => sendAll(runner),
  )
}

/** Makes calls until none is left, or one has to be waited for. */
export function drain(runner: Runner): void {
  const { queue } = runner
  if (runner.timer !== undefined) clearTimeout(runner.timer)
  while (!runner.running) {
    dropSettled(queue)
    const next = queue.ahead[0]?.next ?? nextCall(queue)
    if (!next) return finish(runner)
    const wait = (next.last.heldUntil ?? 0) - Date.now()
    if (wait > 0) {
      runner.timer = setTimeout(() => drain(runner), wait)
      return
    }
    endDelays(queue.operations.slice(0, next.count))
    runner.running = next
    const promise = callAndSettle(runner, next)
    if (!promise) runner.running = undefined
    void promise?.finally(() => {
      runner.running = undefined
      drain(runner)
    })
  }
}

function finish({ stopWatchingPage, whenDone }: Runner): void {
  stopWatchingPage?.()
  for (const callback of whenDone.splice(0)) callback()
}

/** Ends every delay. The calls still take turns. */
export function release(runner: Runner): void {
  endDelays(runner.queue.operations)
  drain(runner)
}

function endDelays(operations: readonly QueuedOperation[]): void {
  for (const queued of operations) queued.heldUntil = undefined
}

/** A page that is being left hears no answers, so the calls are made in order without waiting. */
function sendAll(runner: Runner): void {
  release(runner)
  const { queue, running } = runner
  if (!running) return
  const rest = { operations: [...queue.operations], succeeded: queue.succeeded }
  for (const made of [running, ...queue.ahead.map(({ next }) => next)]) moveBeyond(rest, made)
  for (let next = nextCall(rest); next; next = nextCall(rest)) {
    const call = next
    const answer = new Promise((resolve) => resolve(unwrap(callEffect(runner, call))))
    // A page that comes back handles a failure when the call's turn comes.
    answer.catch(() => {})
    queue.ahead.push({ next, answer })
    moveBeyond(rest, next)
  }
}

/** Returns a promise unless the effect succeeded at once. */
function callAndSettle(runner: Runner, next: NextCall): Promise<void> | undefined {
  const { store, queue } = runner
  // What an effect dispatches is no part of the transaction that made it due.
  return runInTransaction((runtimeOf(store) as TransactionsRuntime).thunks, undefined, () =>
    settle(
      () => queue.ahead.shift()?.answer ?? callEffect(runner, next),
      () => handleSuccess(runner, next),
      // Waits for the dispatch that is under way, so that the queue has heard of everything.
      (error) => Promise.resolve().then(() => handleFailure(runner, next, error)),
    ),
  ) as Promise<void> | undefined
}

function handleSuccess({ store, scope, queue }: Runner, made: NextCall): void {
  const waiting = countWaiting(queue)
  moveBeyond(queue, made)
  store.dispatch(effectsSettled(scope, waiting - countWaiting(queue)))
}

function effectsSettled({ id }: Scope, count: number): UnknownAction {
  return { type: 'undoHistory/effectsSettled', payload: { count, scope: id } }
}

/**
 * A jump or a merged entry makes several calls from one dispatch, and each must see its own step, or
 * a server that refuses one would get ahead.
 */
function callEffect({ store, scope }: Runner, { call, first, last }: NextCall): unknown {
  const { effect } = ruleOfCall(first.previousState, scope, call)
  return effect?.({
    direction: call.direction,
    action: call.action as UnknownAction,
    previousState: rootAt(first.previousState, scope, call.before),
    state: rootAt(last.state, scope, call.after),
    conflicts: rootPaths(scope.path, call.conflicts),
    dispatch: store.dispatch as EffectStep['dispatch'],
    getState: store.getState,
  })
}

/** A command that was loaded from storage, or made by a `compress` function, is matched anew. */
function ruleOfCall(root: object, scope: Scope, call: EffectCall): CommandRule {
  const runtime = historyStateOf(root).runtime as EffectsRuntime
  const action = call.action as UnknownAction
  const remembered = runtime.effects.rules.get(action)?.get(scope.engine)
  if (remembered) return remembered
  const stateBefore = rootAt(root, scope, call.direction === 'undo' ? call.after : call.before)
  return ruleFor(runtime, scope.id, action, stateBefore)
}
