import { isCommand, isUnrecorded, lastOf } from '../../base'
import type { Done, HistoryStore, Scope } from '../../base'
import { joinUnrecorded } from '../../transactions/journal'
import type { EffectCall } from '../calls'

/** An operation on a scope. Its outcome has the effects that it made due. */
export interface QueuedOperation extends Done {
  /** The root states around its dispatch. */
  readonly previousState: object
  readonly state: object
  /** The outcome's calls, with all the revisions made. */
  calls: readonly EffectCall[]
  /** What later operations have changed about its calls. A recovery makes these again. */
  readonly revisions: Revision[]
  /** When its `delay` ends. It is gone once its first call is made, or is flushed. */
  heldUntil?: number | undefined
}

export type Revision = (calls: readonly EffectCall[]) => readonly EffectCall[]

/** All that has happened to a scope since its oldest effect that has yet to succeed. */
export interface EffectQueue {
  operations: QueuedOperation[]
  /** How many calls of the first operation have succeeded. */
  succeeded: number
  /** The calls that were made without waiting for their turn, as the page was being left. */
  ahead: { readonly next: NextCall; readonly answer: Promise<unknown> }[]
}

/** The call that is next. It stands for the first `count` operations, from `first` to `last`. */
export interface NextCall {
  readonly call: EffectCall
  readonly first: QueuedOperation
  readonly last: QueuedOperation
  readonly count: number
}

/** Lasts as long as its scope has calls to make. */
export interface Runner {
  readonly store: HistoryStore
  readonly scope: Scope
  readonly queue: EffectQueue
  /** The call that has been made, and not yet answered. */
  running?: NextCall | undefined
  timer?: ReturnType<typeof setTimeout>
  /** Is there once a call has been delayed. */
  stopWatchingPage?: () => void
  /** Are called when no call is left. */
  readonly whenDone: (() => void)[]
}

export function revise(queued: QueuedOperation, revision: Revision): void {
  queued.revisions.push(revision)
  queued.calls = revision(queued.calls)
}

export function countWaiting({ operations, succeeded }: EffectQueue): number {
  return operations.reduce((count, queued) => count + queued.calls.length, 0) - succeeded
}

/** False across a break that cannot be replayed: an import, a reopened child, or time travel. */
export function comesRightAfter(queued: QueuedOperation, previous: QueuedOperation): boolean {
  return queued.start.history === previous.outcome.history
}

/** Others' edits in a row become one operation, so that a request that hangs costs no memory. */
export function enqueue({ operations }: EffectQueue, queued: QueuedOperation): void {
  const last = lastOf(operations)
  const joined =
    last &&
    comesRightAfter(queued, last) &&
    joinUnrecorded(queued.start.history.engine, last.operation, queued.operation)
  if (joined) {
    operations[operations.length - 1] = { ...queued, operation: joined, start: last.start }
  } else operations.push(queued)
}

/** How far a queue has got. */
type Progress = Pick<EffectQueue, 'operations' | 'succeeded'>

export function moveBeyond(progress: Progress, made: NextCall): void {
  if (made.count > 1) progress.operations.splice(0, made.count)
  else progress.succeeded++
  dropSettled(progress)
}

/** Lets go of the operations whose calls have all succeeded. */
export function dropSettled(queue: Progress): void {
  while (queue.operations[0] && queue.operations[0].calls.length <= queue.succeeded) {
    queue.operations.shift()
    queue.succeeded = 0
  }
}

/** The waiting calls of one compressed run are made as one. */
export function nextCall({ operations, succeeded }: Progress): NextCall | undefined {
  const [first] = operations
  const call = first?.calls[succeeded]
  if (!first || !call) return
  let next: NextCall = { call, first, last: first, count: 1 }
  if (call.direction !== 'do') return next
  for (const [index, queued] of operations.entries()) {
    const { operation } = queued
    if (queued === first || isUnrecorded(operation)) continue
    const [own] = queued.calls
    if (!isCommand(operation) || !operation.compress || !own) break
    const action = operation.compress(next.call.action as never, own.action as never)
    next = { call: { ...call, action, after: own.after }, first, last: queued, count: index + 1 }
  }
  return next
}
