import { miniSerializeError, type SerializedError, type UnknownAction } from '@reduxjs/toolkit'
import { ABSENT, getIn, lastOf, rootAt, rootPaths, runtimeOf, setIn } from '../../base'
import type { EffectStep, HistoryStore, Report, Scope } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import { runInTransaction, type TransactionsRuntime } from '../../transactions/ownedDispatch'
import type { Call } from '../pending'
import { withoutRepeats, type InForce } from './externals'
import { takeBackOnce } from './queue/carry'
import { partsOfCall } from './queue/fold'
import { ruleOf } from './queue/steps'

/** The root states around the dispatch that made a step. */
export type Roots = Pick<Report, 'previousState' | 'state'>

export function rootsAfterMove({ previousState, state }: Roots, from: Scope, to: Scope): Roots {
  const moved = (root: object) =>
    setIn(setIn(root, to.path, getIn(root, from.path)), from.path, ABSENT) as object
  return { previousState: moved(previousState), state: moved(state) }
}

interface Caller {
  readonly store: HistoryStore
  readonly scope: Scope
  readonly rootsOf: (step: string) => Roots
  readonly getSignal: () => AbortSignal
  /** Is not known for a call that is made ahead of its turn. */
  readonly inForce?: InForce
}

/**
 * A jump or a merged entry makes several calls from one dispatch, and each must see its own values, or
 * a server that refuses one would get ahead.
 */
export function callEffect(
  due: Call,
  { store, scope, rootsOf, getSignal, inForce }: Caller,
): unknown {
  const runtime = runtimeOf(store) as TransactionsRuntime
  const { previousState } = rootsOf(due.step)
  const { effect, external } = ruleOf(runtime, scope, due, previousState)
  const call = external && inForce ? withoutRepeats(inForce, due) : due
  if (!call) return
  const { state } = rootsOf((lastOf(partsOfCall(call)) as Call).step)
  // A refresh may have shown that the server has it. A retry must still be told what it changes.
  const { asBegun, after } = call
  const isNoChange = asBegun && !scope.engine.changeBetween(call.before, after)
  const before = isNoChange ? takeBackOnce(asBegun, after, maskOfScope(scope)) : call.before
  const step: EffectStep = {
    direction: call.direction,
    action: call.action as UnknownAction,
    actions: (call.actions ?? [call.action]) as UnknownAction[],
    scope: scope.id,
    previousState: rootAt(previousState, scope, before),
    state: rootAt(state, scope, after),
    conflicts: rootPaths(scope.path, call.conflicts),
    dispatch: store.dispatch as EffectStep['dispatch'],
    getState: store.getState,
    key: call.key,
    get signal() {
      return getSignal()
    },
  }
  // What an effect dispatches is no part of the transaction that made it due.
  return runInTransaction(runtime.thunks, undefined, () => effect?.(step))
}

interface QueryError {
  status?: number | string
  error?: unknown
  data?: { message?: unknown }
}

/** RTK Query rejects with `{ status, data }`, of which Redux Toolkit's serialiser keeps nothing. */
export function serialiseError(thrown: unknown): SerializedError {
  const { status, error, data } = (thrown ?? {}) as QueryError
  const serialised = miniSerializeError(thrown)
  if (status === undefined || serialised.message) return serialised
  const reason = [data?.message, error, data].find((each) => typeof each === 'string' && each)
  return { code: `${status}`, message: `${reason ?? `The request failed with status ${status}`}` }
}
