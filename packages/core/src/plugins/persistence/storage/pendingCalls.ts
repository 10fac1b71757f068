// The calls that effects have yet to make. Without the plugin `effects` there are none.
import {
  requirePlugin,
  type HistoryState,
  type Reduction,
  type Runtime,
  type Scope,
} from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import type { EffectsRuntime } from '../../effects/effects'
import type { PendingState } from '../../effects/pending'
import type { CallStore, StoredQueue } from '../../effects/restore'
import type { StoredCalls, StoredScope } from '../format/stored'
import { hasRule } from '../transfer/adaptScope'
import { replaceRecorded, storedState } from '../transfer/recordedValues'
import type { PersistOptions } from './persistOptions'

function callStoreOf(runtime: Runtime): CallStore | undefined {
  return (runtime as Partial<EffectsRuntime>).calls
}

/** Holds all calls back until those that were stored have been loaded. */
export function takeChargeOfCalls(runtime: Runtime): { loaded(): void; stop(): void } {
  requirePlugin(runtime, 'effects', 'the option `pending`')
  const calls = callStoreOf(runtime) as CallStore
  calls.isStored = calls.isLoading = true
  return {
    loaded() {
      calls.isLoading = false
      calls.onLoaded?.()
    },
    stop: () => void (calls.isStored = false),
  }
}

/** All that `callsToStore` depends on, to be compared by identity. */
export function inputsOfCalls(
  state: PendingState,
  { id }: Scope,
  options: PersistOptions,
): unknown[] {
  const queues = state.queues?.get(id) ?? []
  const isUnsure = !!state.unsure?.includes(id)
  if (!options.pending) return [isUnsure || queues.length > 0]
  return [isUnsure, ...queues.flatMap(({ begun, waiting, endedBy }) => [begun, waiting, endedBy])]
}

export function callsToStore(
  state: PendingState,
  scope: Scope,
  options: PersistOptions,
): StoredCalls {
  const queues = state.queues?.get(scope.id) ?? []
  const unsure = !!state.unsure?.includes(scope.id)
  const store = callStoreOf(state.runtime)
  if (!options.pending || !store || !queues.length) return { unsure: unsure || queues.length > 0 }
  // What a user has logged out of is not for the next one to send.
  const pending = queues
    .filter(({ endedBy }) => endedBy !== 'logout')
    .map((queue) => ({ calls: store.callsOf(queue), hasEnded: !!queue.endedBy }))
  return { unsure, pending: mapValues(pending, (value) => storedState(value, maskOfScope(scope))) }
}

interface Load {
  /** The scope's value as it was stored, and the state from before the load. */
  readonly loaded: unknown
  readonly before: HistoryState
  readonly makesCalls: boolean
}

/** A call that is not made, as when the app has lost its rule, leaves the scope unsure. */
export function restoreCalls(
  reduction: Reduction,
  scope: Scope,
  given: StoredScope,
  load: Load,
): void {
  const { runtime } = reduction
  const { pending = [] } = given
  const kept = (load.makesCalls ? pending : []).map(({ calls, hasEnded }) => ({
    calls: calls.filter((call) => hasRule(runtime, scope, call)),
    hasEnded,
  }))
  const unsure = !!given.unsure || countCalls(kept) < countCalls(pending)
  const stored = mapValues(kept, (value) => replaceRecorded(load.loaded, value, maskOfScope(scope)))
  callStoreOf(runtime)?.restore(reduction, scope, { ...load, stored, unsure })
}

function countCalls(queues: readonly StoredQueue[]): number {
  return queues.reduce((count, { calls }) => count + calls.length, 0)
}

/** One call mostly starts where the last has ended, and still does afterwards. */
function mapValues(
  queues: readonly StoredQueue[],
  map: (value: unknown) => unknown,
): StoredQueue[] {
  let last: [value: unknown, mapped: unknown] | undefined
  const once = (value: unknown) =>
    (last = last && last[0] === value ? last : [value, map(value)])[1]
  return queues.map(({ calls, hasEnded }) => ({
    calls: calls.map((call) => ({ ...call, before: once(call.before), after: once(call.after) })),
    hasEnded,
  }))
}
