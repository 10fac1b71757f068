// How an operation changes the calls that are still waiting when it joins the queue.
import type { Mask } from '../../../changes'
import { rebase } from '../../../rebase'
import { isCommand, lastOf, lastWhere, type Moment } from '../../base'
import type { SharedCommand, SharedHistory } from '../../collaboration/types'
import { createRenamer } from '../../lateWork/rename'
import { isIdReplacement } from '../../lateWork/replaceId'
import type { EffectCall } from '../calls'
import { revise, type EffectQueue, type QueuedOperation } from './queue'

/** Calls that have yet to be made name an item by the id that the server knows. */
export function followNewId(queue: EffectQueue, { operation, start }: QueuedOperation): void {
  if (!isIdReplacement(operation)) return
  const renamer = createRenamer(operation, maskAtMoment(start))
  const rename = (call: EffectCall) => ({
    ...call,
    action: renamer.elsewhere(call.action),
    before: renamer.inState(call.before),
    after: renamer.inState(call.after),
  })
  for (const queued of queue.operations) revise(queued, (calls) => calls.map(rename))
}

/** Where `taker` takes back a command whose call is still held, neither of the two calls is made. */
export function withdrawTakenBack({ operations }: EffectQueue, taker: QueuedOperation): void {
  const firstHeld = operations.findIndex(({ heldUntil }) => heldUntil !== undefined)
  if (firstHeld < 0) return
  const held = operations.slice(firstHeld)
  // Its calls go from newest to oldest, so after one that has been sent, all have been.
  for (const undoing of taker.calls) {
    const undone = undoneBy(undoing, taker, held)
    if (!undone.length) return
    for (const queued of undone) withdrawLastCall(queued, held)
    revise(taker, (calls) => calls.slice(1))
  }
}

/** The held operations that an undo's call takes back, newest first: one, or a compressed run. */
function undoneBy(
  undoing: EffectCall,
  { operation, outcome }: QueuedOperation,
  held: readonly QueuedOperation[],
): QueuedOperation[] {
  if (undoing.direction !== 'undo' || undoing.conflicts?.length) return []
  const entryId = isCommand(operation)
    ? (operation as SharedCommand).reverses?.entryId
    : outcome.entry?.id
  const entryIdOf = (queued: QueuedOperation) => queued.outcome.entry?.id
  const isUndone = (queued: QueuedOperation) => {
    const last = lastOf(queued.calls)
    if (!last || last.direction === 'undo') return false
    return last.action === undoing.action || (isCompressed(queued) && entryIdOf(queued) === entryId)
  }
  const undone: QueuedOperation[] = []
  let queued = lastWhere(held, isUndone)
  while (queued) {
    undone.push(queued)
    if (!isCompressed(queued)) return undone
    const [id, earlier] = [entryIdOf(queued), held.slice(0, held.indexOf(queued))]
    queued = lastWhere(earlier, (each) => each.calls.length > 0 && entryIdOf(each) === id)
  }
  // The server has heard the start of the run.
  return []
}

function isCompressed({ operation }: QueuedOperation): boolean {
  return isCommand(operation) && !!operation.compress
}

/** The calls behind it must not show the command in their states either. */
function withdrawLastCall(queued: QueuedOperation, held: readonly QueuedOperation[]): void {
  const call = lastOf(queued.calls)
  if (!call) return
  revise(queued, (calls) => calls.slice(0, -1))
  if (!queued.calls.length) queued.heldUntil = undefined
  const mask = maskAtMoment(queued.start)
  for (const later of held.slice(held.indexOf(queued) + 1)) {
    revise(later, (calls) => calls.map((each) => without(call, each, mask)))
  }
}

function without(withdrawn: EffectCall, call: EffectCall, mask: Mask): EffectCall {
  const takeOut = (present: unknown) =>
    rebase({ base: withdrawn.after, target: withdrawn.before, present }, mask).value
  return { ...call, before: takeOut(call.before), after: takeOut(call.after) }
}

function maskAtMoment({ history }: Moment): Mask {
  return (history as SharedHistory).engine.mask
}
