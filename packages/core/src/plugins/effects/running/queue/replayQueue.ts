// After a refusal or a refresh, the confirmed value is not what the steps were made on. They are
// replayed, which gives the history that there would have been, and their calls are worked out afresh.
import { EMPTY_STACK, historyOf, isCommand, lastOf, perform, push, replay } from '../../../base'
import { setHistory, slice, stackOf, valueIn, type Moment, type Outcome } from '../../../base'
import { withFields, type Operation } from '../../../base'
import type { Reduction, Scope, Summary, Unrecorded } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import type { Edit, Effect } from '../../calls'
import type { Call, Queue, Step } from '../../pending'
import { carry, relay } from './carry'
import { partsOfCall } from './fold'
import { addStep, emptyQueue, renamerOf, trimSteps } from './steps'
import { withdrawnBy, withStandingWithdrawals } from './withdraw'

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

export const NOTHING_KEPT: Replay['kept'] = { begun: EMPTY_STACK, steps: EMPTY_STACK }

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
  const { end, replayed, voided } = replaySteps(start, plan)
  const add = (queue: Queue, step: Step) => addStep(reduction, queue, step)
  const fresh = replayed.reduce(add, { ...emptyQueue(old.scope), steps: kept.steps })
  const due = slice(fresh.waiting)
  const before = replayed.reduce(
    (value, step) => renamerOf(step)?.inState(value) ?? value,
    start.value,
  )
  const isLeftOut = withdrawnBy(replayed)
  const { calls, value } = relay(due, {
    moved: { before, after: moved.after },
    end: end.value,
    mask,
    isLeftOut,
  })
  const mending = mendingStep(end, value, `${lastOf(steps)?.id}.mended`)
  const all = mending ? push(fresh.steps, mending) : fresh.steps
  const queue = { ...old, begun: kept.begun, waiting: stackOf(asBefore(calls, old)), steps: all }
  return { queue: trimSteps(queue), end: mending?.outcome ?? end, voided }
}

/** Puts a replayed history in place. Listeners hear of each entry that has lost the commands of some `gone` steps. */
export function keepHistory(
  reduction: Reduction,
  scope: Scope,
  end: Moment,
  gone: readonly Step[],
): void {
  const start = { history: historyOf(reduction.state, scope), value: valueIn(reduction, scope) }
  setHistory(reduction, scope.id, end.history)
  const withdrawn = gone.map(({ operation }) => operation)
  const operation: Summary = { kind: 'summary', withdrawn }
  const entries = new Map(gone.map(({ outcome }) => [outcome.entry?.id, outcome.entry]))
  // An entry may have gained links or commands since the step that made it.
  for (const { info } of entries.size ? slice(start.history.past.entries) : []) {
    if (entries.has(info.id)) entries.set(info.id, info)
  }
  for (const entry of entries.size ? entries.values() : [undefined]) {
    const outcome: Outcome = {
      history: end.history,
      value: end.value,
      entry,
      // A call that was loaded, or made in a pause, has no entry, and is taken back all the same.
      event: gone.length ? 'rollback' : undefined,
    }
    reduction.performed?.push({ scope, operation, start, outcome })
  }
}

function replaySteps(start: Moment, { steps, isLeftOut }: Replay) {
  const operations = steps.map(operationToReplay)
  const leftOut = new Set(operations.filter((_, index) => isLeftOut(steps[index] as Step)))
  const passedOver = new Set(steps.filter((step) => !isLeftOut(step)))
  const replayed: Step[] = []
  const end = replay(start, operations, {
    isLeftOut: (operation) => leftOut.has(operation),
    onDone(done, index) {
      const step = steps[index] as Step
      passedOver.delete(step)
      replayed.push({ ...step, ...done })
    },
  })
  const voided = [...passedOver].filter(({ operation }) => isCommand(operation))
  return { end, replayed: withStandingWithdrawals(replayed, steps), voided }
}

function operationToReplay({ operation, outcome }: Step): Operation {
  const followUp = isCommand(operation) && operation.isFollowUp && outcome.entry
  return followUp ? withFields(operation, { hadEntry: true }) : operation
}

export function withValue(moment: Moment, after: unknown): Moment {
  const { history, value: before } = moment
  const edit: Unrecorded = { kind: 'unrecorded', before, after }
  return history.engine.changeBetween(before, after) ? perform(moment, edit) : moment
}

/**
 * The calls have the last word, since they are what the server goes by. Where the history has come to
 * another value, this step makes up the difference. It is no news, and so is withdrawn from the start.
 */
function mendingStep(start: Moment, after: unknown, id: string): Step | undefined {
  if (!start.history.engine.changeBetween(start.value, after)) return
  const effect: Effect = { action: id, direction: 'do', rule: {} }
  const operation = { kind: 'unlisted', before: start.value, after, effect }
  return { id, operation, start, outcome: perform(start, operation), withdrew: new Map([[id, []]]) }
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
