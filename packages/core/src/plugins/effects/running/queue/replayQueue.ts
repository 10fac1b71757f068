// After a refusal or a refresh, the confirmed value is not what the steps were made on. They are
// replayed, which gives the history that there would have been, and their calls are worked out afresh.
import { addToGroup, isCommand, perform, replay, slice, stackOf } from '../../../base'
import type { Moment, Operation, Reduction, Unrecorded } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import { dueIn, originOf, type Edit } from '../../calls'
import { callsIn, type Call, type Queue, type Step } from '../../pending'
import { carry, relay } from './carry'
import { partsOfCall } from './fold'
import { addStep, emptyQueue, renamerOf, trimSteps } from './steps'

export interface Replay {
  /** The begun calls and their steps, which stay as they are. */
  readonly kept: Pick<Queue, 'begun' | 'steps'>
  /** The moment after those, or before the first step if there are none. */
  readonly start: Moment
  /** From what the server was thought to hold then, to what it is thought to hold now. */
  readonly moved: Edit
  readonly steps: readonly Step[]
  readonly isLeftOut: (step: Step) => boolean
}

export interface Replayed {
  readonly queue: Queue
  readonly end: Moment
  /** The commands that were to be replayed, but had nothing left to change. */
  readonly voided: readonly Step[]
}

export function replayQueue(reduction: Reduction, old: Queue, plan: Replay): Replayed {
  const { kept, moved, steps } = plan
  const mask = maskOfScope(old.scope)
  // The history may still hold a command whose call was withdrawn, and so differ from the server.
  const start = withValue(plan.start, carry(moved, plan.start.value, mask))
  const leftOut = new Set<Operation>(steps.filter(plan.isLeftOut).map(({ operation }) => operation))
  const passedOver = new Set(steps)
  let fresh: Queue = { ...emptyQueue(old.scope), steps: kept.steps }
  let before = start.value
  const end = replay(
    start,
    steps.map(({ operation }) => operation),
    {
      isLeftOut: (operation) => leftOut.has(operation),
      onDone(done, index) {
        const step = { ...(steps[index] as Step), ...done }
        passedOver.delete(steps[index] as Step)
        fresh = addStep(reduction, fresh, step)
        before = renamerOf(step)?.inState(before) ?? before
      },
    },
  )
  const wasWithdrawn = withdrawnFrom(old, steps)
  const relaying = {
    moved: { before, after: moved.after },
    end: end.value,
    mask,
    isLeftOut: wasWithdrawn,
  }
  const { calls, value } = relay(slice(fresh.waiting), relaying)
  const waiting = stackOf(asBefore(calls, old))
  return {
    queue: trimSteps({ ...old, begun: kept.begun, waiting, steps: fresh.steps }),
    // The calls have the last word, since they are what the server will go by.
    end: withValue(end, value),
    voided: [...passedOver].filter(
      ({ operation }) => isCommand(operation) && !leftOut.has(operation),
    ),
  }
}

export function withValue(moment: Moment, after: unknown): Moment {
  const { history, value: before } = moment
  const edit: Unrecorded = { kind: 'unrecorded', before, after }
  return history.engine.changeBetween(before, after) ? perform(moment, edit) : moment
}

/** Tells whether a call was due before the replay too, and yet was not pending. */
function withdrawnFrom(old: Queue, steps: readonly Step[]): (call: Call) => boolean {
  const pending = new Map<string, unknown[]>()
  for (const call of callsIn(old).flatMap(partsOfCall)) {
    addToGroup(pending, call.step, originOf(call))
  }
  const withdrawn = new Map(
    steps.map(({ id, outcome }) => {
      const origins = new Set(dueIn(outcome).map(originOf))
      for (const origin of pending.get(id) ?? []) origins.delete(origin)
      return [id, origins]
    }),
  )
  return (call) => !!withdrawn.get(call.step)?.has(originOf(call))
}

/** A call that had begun must still be made, and one that was held behind another still is. */
function asBefore(calls: readonly Call[], { begun, waiting }: Queue): Call[] {
  const mayWithdraw = new Map<string, boolean>()
  for (const call of slice(begun).flatMap(partsOfCall)) mayWithdraw.set(call.step, false)
  for (const call of slice(waiting)) mayWithdraw.set(call.step, !!call.mayWithdraw)
  return calls.map((call) => ({
    ...call,
    mayWithdraw: mayWithdraw.get(call.step) ?? !!call.mayWithdraw,
  }))
}
