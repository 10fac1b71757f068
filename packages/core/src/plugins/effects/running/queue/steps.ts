// How an operation joins a queue, with the calls that it makes due.
import type { UnknownAction } from '@reduxjs/toolkit'
import type { Mask } from '../../../../changes'
import { EMPTY_STACK, itemAt, keepTop, peek, pop, push, rootAt, ruleFor } from '../../../base'
import { slice, stackOf, type CommandRule, type Reduction, type Runtime } from '../../../base'
import type { Scope, Stack } from '../../../base'
import type { SharedHistory } from '../../../collaboration/types'
import { createRenamer, type Renamer } from '../../../lateWork/rename'
import { isIdReplacement } from '../../../lateWork/replaceId'
import { joinUnrecorded } from '../../../transactions/journal'
import { dueIn, type DueEffect } from '../../calls'
import { firstCallIn, renamedCall, sizeOf } from '../../pending'
import type { Call, EffectsMeta, Queue, Step } from '../../pending'
import { queueOfLoaded } from '../../restore'
import { foldedCalls } from './fold'

export function emptyQueue(scope: Scope): Queue {
  return { scope, begun: EMPTY_STACK, waiting: EMPTY_STACK, steps: EMPTY_STACK }
}

export function maskOfStep({ start }: Step): Mask {
  return (start.history as SharedHistory).engine.mask
}

export function addStep(reduction: Reduction, queue: Queue, step: Step): Queue {
  const renamed = withNewId(queue, step)
  // A load has no steps that could be replayed under the old id, so this one takes its place.
  if (renamed !== queue && queue.begun.size && itemAt(queue.steps, 0).isLoad) {
    return { ...queue, ...queueOfLoaded(queue.scope, foldedCalls(renamed), step) }
  }
  const { begun, waiting } = renamed
  const entry = step.outcome.entry
  const common = { step: step.id, label: entry?.label ?? '', entryId: entry?.id }
  const due = step.isSilent ? [] : dueIn(step.outcome)
  const calls = due.reduce((earlier, effect, index) => {
    const rule = ruleOf(reduction.runtime, queue.scope, effect, reduction.app as object)
    const call = { ...effect, ...common, rule, index, key: `${step.id}.${index}` }
    return push(earlier, { ...call, mayWithdraw: mayWithdraw(reduction, call, peek(earlier)) })
  }, waiting)
  return { ...queue, begun, waiting: calls, steps: appendStep(queue.steps, step) }
}

/** A command that was loaded from storage, or made by a `compress` function, is matched anew. */
export function ruleOf(runtime: Runtime, scope: Scope, due: DueEffect, root: object): CommandRule {
  if (due.rule) return due.rule
  const stateBefore = rootAt(root, scope, due.direction === 'undo' ? due.after : due.before)
  return ruleFor(runtime, scope.id, due.action as UnknownAction, stateBefore)
}

/** An undo is sent at once: nothing is offered to take it back. */
export function delayOf({ direction, rule }: Call): number {
  return direction === 'undo' ? 0 : (rule?.delay ?? 0)
}

export function isBatchedCommand({ direction, rule }: Call): boolean {
  return direction === 'do' && !!rule?.batch
}

export function mayBeHeld(call: Call): boolean {
  return delayOf(call) > 0 || isBatchedCommand(call)
}

/** Unless calls are held or retried, an effect hears of every command and of every undo. */
function mayWithdraw({ meta }: Reduction, call: Call, previous: Call | undefined): boolean {
  return mayBeHeld(call) || !!previous?.mayWithdraw || !!(meta as EffectsMeta).retries
}

/** Others' edits in a row become one step, so that a request that hangs costs no memory. */
function appendStep(steps: Stack<Step>, step: Step): Stack<Step> {
  const last = peek(steps)
  const follows = last && last.outcome.history === step.start.history
  const operation =
    follows && joinUnrecorded(step.start.history.engine, last.operation, step.operation)
  return operation ? push(pop(steps), { ...step, operation, start: last.start }) : push(steps, step)
}

/** Lets go of the steps that come before the first pending call. */
export function trimSteps(queue: Queue): Queue {
  if (!sizeOf(queue)) return queue
  const { steps } = queue
  const { step } = firstCallIn(queue)
  let settled = 0
  while (itemAt(steps, settled).id !== step) settled++
  return { ...queue, steps: keepTop(steps, steps.size - settled) }
}

export function renamerOf(step: Step): Renamer | undefined {
  const { operation } = step
  return isIdReplacement(operation) ? createRenamer(operation, maskOfStep(step)) : undefined
}

/** Calls name an item by the id that the server knows. */
function withNewId(queue: Queue, step: Step): Queue {
  const renamer = renamerOf(step)
  if (!renamer) return queue
  const rename = (call: Call) => renamedCall(call, renamer)
  const renameAll = (calls: Stack<Call>) => stackOf(slice(calls).map(rename))
  return { ...queue, begun: renameAll(queue.begun), waiting: renameAll(queue.waiting) }
}
