// Pending calls on their way into storage, and back.
import { EMPTY_STACK, historyOf, stackOf, valueIn } from '../base'
import type { HistoryState, Performed, Reduction, Scope } from '../base'
import { maskOfScope } from '../diffs/diffs'
import { createRenamer } from '../lateWork/rename'
import { isIdReplacement } from '../lateWork/replaceId'
import { callsIn, openQueueOf, queuesOf, renamedCall, setQueues, setUnsure } from './pending'
import type { Call, Queue, Step } from './pending'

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
  /** Has stored calls name their child by the key that an operation before the load has given it. */
  withNewKey: typeof withNewKey
  /** Puts stored calls back, once their scope has been loaded. */
  restore: typeof restore
  /** Adds the calls of the edits that came before the load, once those have been replayed. */
  addEarly: typeof addEarly
}

/** Until `runEffects` is called, only a load can have queued calls. */
export function createCallStore(): CallStore {
  return { callsOf: callsIn, moveAfterLoad: callsIn, withNewKey, restore, addEarly }
}

function withNewKey(queue: StoredQueue, { scope, operation }: Performed): StoredQueue {
  if (queue.hasEnded || !isIdReplacement(operation)) return queue
  const renamer = createRenamer(operation, maskOfScope(scope))
  return { ...queue, calls: queue.calls.map((call) => renamedCall(call, renamer)) }
}

/** A queue of calls whose own steps cannot be replayed, and for all of which `step` stands. */
export function queueOfLoaded(scope: Scope, calls: readonly StoredCall[], step: Step): Queue {
  const begun = stackOf(
    calls.map((call) => ({ ...call, step: step.id, index: 0, parts: undefined })),
  )
  return { scope, begun, waiting: EMPTY_STACK, steps: stackOf([{ ...step, isLoad: true }]) }
}

interface Restoring {
  readonly stored: readonly StoredQueue[]
  readonly unsure: boolean
  /** The state in which the load began. */
  readonly before: HistoryState
}

/** A call that is both stored and pending, as when a store is persisted a second time, counts once. */
function restore(reduction: Reduction, scope: Scope, { stored, unsure, before }: Restoring): void {
  setUnsure(reduction, scope.id, unsure)
  const ended = queuesOf(before, scope.id).filter(({ endedBy }) => endedBy)
  const keys = new Set(ended.flatMap(callsIn).map(({ key }) => key))
  const loaded = stored.map(({ calls, hasEnded }): Queue => {
    const others = calls.filter(({ key }) => !keys.has(key))
    return { ...loadedQueue(reduction, scope, others), endedBy: hasEnded ? 'reset' : undefined }
  })
  const open = loaded.filter(({ endedBy }) => !endedBy)
  const earlier = loaded.filter(({ endedBy }) => endedBy)
  if (loaded.length || queuesOf(before, scope.id).length) {
    setQueues(reduction, scope.id, [...earlier, ...ended, ...open])
  }
}

interface Resuming extends Pick<Restoring, 'before'> {
  /** The scope's value that the early edits were replayed on. */
  readonly loaded: unknown
}

function addEarly(
  this: CallStore,
  reduction: Reduction,
  scope: Scope,
  { before, loaded }: Resuming,
): void {
  const [early, open] = [before, reduction.state].map((state) => openQueueOf(state, scope.id))
  if (!early && !open) return
  const stored = open ? callsIn(open) : []
  const keys = new Set(stored.map(({ key }) => key))
  const moved = early ? this.moveAfterLoad(early, loaded).filter(({ key }) => !keys.has(key)) : []
  const ended = queuesOf(reduction.state, scope.id).filter((queue) => queue !== open)
  setQueues(reduction, scope.id, [...ended, loadedQueue(reduction, scope, stored.concat(moved))])
}

function loadedQueue(reduction: Reduction, scope: Scope, calls: readonly StoredCall[]): Queue {
  return queueOfLoaded(scope, calls, loadStep(reduction, scope, `after ${calls[0]?.key}`))
}

function loadStep(reduction: Reduction, scope: Scope, id: string): Step {
  const start = { history: historyOf(reduction.state, scope), value: valueIn(reduction, scope) }
  const done = { operation: { kind: 'summary' }, start, outcome: start }
  reduction.performed?.push({ ...done, scope })
  return { ...done, id }
}
