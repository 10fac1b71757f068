// The calls that effects have yet to make. Without the plugin `effects` there are none.
import { requirePlugin, valueIn, type HistoryState, type Reduction } from '../../base'
import type { Runtime, Scope } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import type { EffectsRuntime } from '../../effects/effects'
import type { PendingState } from '../../effects/pending'
import type { CallStore, StoredQueue } from '../../effects/restore'
import type { StoredCalls, StoredScope } from '../format/stored'
import { hasRule } from '../transfer/adaptScope'
import { replaceRecorded, storedState } from '../transfer/recordedValues'
import type { PersistOptions } from './persistOptions'

export function callStoreOf(runtime: Runtime): CallStore | undefined {
  return (runtime as Partial<EffectsRuntime>).calls
}

/** Holds all calls back until those that were stored have been loaded. */
export function takeChargeOfCalls(runtime: Runtime): {
  loaded(): void
  setStored(isStored: boolean): void
} {
  requirePlugin(runtime, 'effects', 'the option `pending`')
  const calls = callStoreOf(runtime) as CallStore
  calls.isStored = calls.isLoading = true
  return {
    loaded() {
      calls.isLoading = false
      calls.onLoaded?.()
    },
    setStored: (isStored) => void (calls.isStored = isStored),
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
  /** The state from before the load. */
  readonly before: HistoryState
  readonly makesCalls: boolean
  /** The scope has started again while the storage was being read. */
  readonly endedBy: 'reset' | 'logout' | undefined
}

/** A call that is not made, as when the app has lost its rule, leaves the scope unsure. */
export function restoreCalls(
  reduction: Reduction,
  scope: Scope,
  given: StoredScope,
  load: Load,
): void {
  const { runtime } = reduction
  if (load.endedBy === 'logout') return
  const { pending = [] } = given
  const kept = (load.makesCalls ? pending : []).map(({ calls, hasEnded }) => ({
    calls: calls.filter((call) => hasRule(runtime, scope, call)),
    hasEnded: hasEnded || !!load.endedBy,
  }))
  const unsure = !load.endedBy && (!!given.unsure || countCalls(kept) < countCalls(pending))
  const loaded = valueIn(reduction, scope)
  const stored = mapValues(kept, (value) => replaceRecorded(loaded, value, maskOfScope(scope)))
  callStoreOf(runtime)?.restore(reduction, scope, { before: load.before, stored, unsure })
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
