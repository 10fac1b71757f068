// Pending calls on their way into storage, and back.
import { EMPTY_STACK, historyOf, stackOf, valueIn } from '../base'
import type { HistoryState, Reduction, Scope } from '../base'
import {
  callsIn,
  queuesOf,
  setQueues,
  setUnsure,
  type Call,
  type Queue,
  type Step,
} from './pending'

export type StoredCall = Omit<Call, 'step' | 'index'>

/** The calls of one queue, each as it would be made. */
export interface StoredQueue {
  readonly calls: readonly StoredCall[]
  readonly hasEnded: boolean
}

/** What `persistHistory` and `runEffects` share. Either may be called first, or not at all. */
export interface CallStore {
  /** Is set while calls are stored, so that none needs to be rushed when the page is left. */
  isStored?: boolean
  /** No call is made until the stored ones, which come before it, have been loaded. */
  isLoading?: boolean
  onLoaded?: (() => void) | undefined
  /** The calls of a queue, with the waiting ones folded. */
  callsOf(queue: Queue): readonly Call[]
  /** Moves calls that were made due before a load to after it. */
  moveAfterLoad(early: Queue, loaded: unknown): readonly Call[]
  restore: typeof restoreCalls
}

/** Until `runEffects` is called, only a load can have queued calls. */
export function createCallStore(): CallStore {
  return { callsOf: callsIn, moveAfterLoad: callsIn, restore: restoreCalls }
}

/** A queue of calls whose own steps cannot be replayed, and for all of which `step` stands. */
export function queueOfLoaded(scope: Scope, calls: readonly StoredCall[], step: Step): Queue {
  const begun = stackOf(calls.map((call) => ({ ...call, step: step.id, index: 0 })))
  return { scope, begun, waiting: EMPTY_STACK, steps: stackOf([{ ...step, isLoad: true }]) }
}

interface Restoring {
  readonly stored: readonly StoredQueue[]
  readonly unsure: boolean
  /** The scope's value as it was stored. */
  readonly loaded: unknown
  /** The state in which the load began. What was pending then has been replayed on the stored history. */
  readonly before: HistoryState
}

function restoreCalls(
  this: CallStore,
  reduction: Reduction,
  scope: Scope,
  { stored, unsure, loaded, before }: Restoring,
): void {
  setUnsure(reduction, scope.id, unsure)
  const earlier = queuesOf(before, scope.id)
  const early = earlier.find(({ endedBy }) => !endedBy)
  if (!early && !stored.length) return
  const open = stored.flatMap(({ calls, hasEnded }) => (hasEnded ? [] : calls))
  const queueOf = (calls: readonly StoredCall[], endedBy?: 'reset'): Queue => ({
    ...queueOfLoaded(scope, calls, loadStep(reduction, scope, `after ${calls[0]?.key}`)),
    endedBy,
  })
  setQueues(reduction, scope.id, [
    ...stored.filter(({ hasEnded }) => hasEnded).map(({ calls }) => queueOf(calls, 'reset')),
    ...earlier.filter((queue) => queue !== early),
    queueOf(early ? open.concat(this.moveAfterLoad(early, loaded)) : open),
  ])
}

function loadStep(reduction: Reduction, scope: Scope, id: string): Step {
  const start = { history: historyOf(reduction.state, scope), value: valueIn(reduction, scope) }
  const done = { operation: { kind: 'summary' }, start, outcome: start }
  reduction.performed?.push({ ...done, scope })
  return { ...done, id }
}
