import { diff } from '../changes'
import { lastOf } from '../store/last'
import { perform, performAgain, reverseEffect, startReplay, trim } from '../timeline'
import type { Moment, Operation, Timeline } from '../timeline'
import { comesRightAfter } from './queue'
import type { EffectQueue, NextCall, QueuedOperation } from './queue'
import { splitEntry } from './splitEntry'

/** A scope as it stands once a failure is taken into account. */
export interface Recovery {
  readonly end: Moment
  /** The timeline that `end` takes the place of. */
  readonly replaces: Timeline
  /** The new queue, with the effects that are now due. */
  readonly operations: QueuedOperation[]
  readonly refused: readonly Operation[]
}

/**
 * Plays the queue again as if what failed had never been asked for. The server has seen none of the
 * later operations, so their effects are worked out afresh, and one that no longer changes
 * anything, such as the undo of the failed command, has none.
 */
export function recover(queue: EffectQueue, failed: NextCall, spareId: number): Recovery {
  const unbroken = untilFirstBreak(queue.operations)
  const refused = unbroken
    .slice(0, failed.count)
    .map(({ operation }) => operation)
    .filter(({ kind }) => kind !== 'unrecorded')
  const replayed: QueuedOperation[] = []
  // A call that was withdrawn leaves the server just as one that succeeded would.
  const withdrawn = (failed.first.outcome.calls?.length ?? 0) - failed.first.calls.length
  let end = whereServerIs(failed.first, queue.succeeded + withdrawn, spareId)
  const { adapt, leaveOut } = startReplay()
  for (const queued of unbroken) {
    const isRefused = refused.includes(queued.operation)
    if (isRefused) leaveOut(queued.operation)
    const operation = isRefused ? undefined : adapt(end, queued.operation)
    if (!operation) continue
    const outcome = perform(end.timeline, end.value, operation)
    const calls = queued.revisions.reduce((all, revision) => revision(all), outcome.calls ?? [])
    replayed.push({ ...queued, operation, start: end, outcome, calls })
    end = outcome
  }
  return {
    end,
    replaces: (lastOf(unbroken) ?? failed.first).outcome.timeline,
    operations: replayed.concat(queue.operations.slice(unbroken.length)),
    refused,
  }
}

function untilFirstBreak(operations: readonly QueuedOperation[]): QueuedOperation[] {
  const unbroken: QueuedOperation[] = []
  for (const queued of operations) {
    const previous = lastOf(unbroken)
    if (previous && !comesRightAfter(queued, previous)) break
    unbroken.push(queued)
  }
  return unbroken
}

/** The scope after just that part of an operation whose first calls have `succeeded`. */
function whereServerIs(queued: QueuedOperation, succeeded: number, spareId: number): Moment {
  const { operation, start } = queued
  if (operation.kind === 'rollback') return recordAgain(queued, succeeded, spareId)
  if (!succeeded || (operation.kind !== 'undo' && operation.kind !== 'redo')) return start
  const timeline = splitEntry(start, operation.kind, succeeded, spareId)
  const outcome = perform(timeline, start.value, operation)
  return { timeline: trim(outcome.timeline, timeline.limit), value: outcome.value }
}

/** What a rollback could not undo on the server becomes an entry after all. */
function recordAgain(rollback: QueuedOperation, succeeded: number, id: number): Moment {
  const { entry, calls = [] } = rollback.outcome
  let end: Moment = rollback.outcome
  for (const call of calls.slice(succeeded).reverse()) {
    const change = diff(call.before, call.after, end.timeline.rules.mask)
    if (!entry || !change) continue
    end = performAgain(end, {
      kind: 'record',
      before: call.after,
      after: call.before,
      change,
      run: { id },
      label: entry.label,
      time: entry.time,
      commands: entry.commands,
      effect: reverseEffect(call),
    })
  }
  return end
}
