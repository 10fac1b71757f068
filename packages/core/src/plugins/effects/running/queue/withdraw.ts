// A command that is taken back before its call has begun needs neither that call nor the undo's.
import { diff, editsOf, type Change } from '../../../../changes'
import { isCommand, isUndoOrRedo, itemAt, listPieces, peek, pop, push, slice } from '../../../base'
import { addToGroup, partsOf, type Operation, type Piece, type Stack } from '../../../base'
import type { PassOver, SharedCommand } from '../../../collaboration/types'
import type { TransactionEnd } from '../../../transactions/endTransaction'
import { isOwnedBy, journalOf } from '../../../transactions/journal'
import { dueIn, effectOf, originOf, reverseEffect, type Effect } from '../../calls'
import type { Call, Queue, Step } from '../../pending'
import { relay } from './carry'
import { maskOfStep, trimSteps } from './steps'

/**
 * The queue without the calls that its newest step takes back, and without that step's own for them.
 * Gives nothing if there are none, or if the others would not lead to the present.
 */
export function withdraw(queue: Queue): Queue | undefined {
  const { waiting, steps } = queue
  if (!peek(waiting)?.mayWithdraw) return
  const step = peek(steps) as Step
  const { withdrew, from } = findTakenBack(waiting, step)
  if (!withdrew.size) return
  const taker = { ...step, withdrew }
  const calls = slice(waiting, from)
  const [{ before }] = calls as [Call]
  const [mask, end] = [maskOfStep(step), step.outcome.value]
  const isLeftOut = withdrawnBy([taker])
  const rest = relay(calls, { moved: { before, after: before }, end, mask, isLeftOut })
  if (!onlyOrdersKeys(diff(rest.value, end, mask))) return
  const earlier = calls.reduce((stack) => pop(stack), waiting)
  const remaining = rest.calls.reduce(push, earlier)
  return trimSteps({ ...queue, waiting: remaining, steps: push(pop(steps), taker) })
}

/** Tells whether one of some steps has withdrawn a call. */
export function withdrawnBy(
  steps: readonly Step[],
): (call: Effect & Pick<Call, 'step'>) => boolean {
  const byOrigin = new Map<unknown, Set<string>>()
  for (const { id, withdrew = [] } of steps) {
    for (const [origin, earlier] of withdrew) {
      const ids = byOrigin.get(origin) ?? new Set()
      for (const each of [...earlier, id]) ids.add(each)
      byOrigin.set(origin, ids)
    }
  }
  return (call) => !!byOrigin.get(originOf(call))?.has(call.step)
}

/**
 * The steps of a replay, of which `all` were to be made again. An undo needs its call after all, if the
 * one that it withdrew has not become due again: say that was a redo, of an undo that has been refused.
 * If the undo itself has been passed over, what it withdrew stays so, and keeps the note of that.
 */
export function withStandingWithdrawals(replayed: readonly Step[], all: readonly Step[]): Step[] {
  const due = new Map(
    replayed.map(({ id, outcome }) => [id, new Set(dueIn(outcome).map(originOf))]),
  )
  const passedOver = all.filter(({ id }) => !due.has(id))
  for (const { id } of passedOver) due.set(id, new Set())
  const wasWithdrawn = withdrawnBy(passedOver)
  const stands = ([origin, earlier]: readonly [unknown, readonly string[]]) =>
    earlier.every((id) => due.get(id)?.has(origin) ?? true)
  return replayed.map((step) => {
    const own = dueIn(step.outcome).filter((effect) => wasWithdrawn({ ...effect, step: step.id }))
    const noted = [...(step.withdrew ?? [])]
    const standing = isUndoOrRedo(step.operation) ? noted.filter(stands) : noted
    const withdrew = new Map([...own.map((effect) => [originOf(effect), []] as const), ...standing])
    return withdrew.size || step.withdrew ? { ...step, withdrew } : step
  })
}

/** `from` is the index of the first of the calls. */
function findTakenBack(waiting: Stack<Call>, step: Step) {
  const sought = new Map(effectsOfTakingBack(step).map((effect) => [originOf(effect), effect]))
  const found = new Map<unknown, string[]>()
  const withdrew = new Map<unknown, string[]>()
  let from = waiting.size
  for (let index = waiting.size - 1; index >= 0 && sought.size; index--) {
    const call = itemAt(waiting, index)
    const origin = originOf(call)
    if (!call.mayWithdraw) break
    if (call.step === step.id || !sought.has(origin)) continue
    addToGroup(found, origin, call.step)
    // A compressed run goes whole, or not at all.
    if (call.compress) continue
    const isOpposite = reverseEffect(call).direction === sought.get(origin)?.direction
    if (isOpposite && !isExternalElsewhere(call, step)) {
      withdrew.set(origin, found.get(origin) as string[])
      from = index
    }
    sought.delete(origin)
  }
  return { withdrew, from }
}

/**
 * A command and its revert are two entries with one origin. A refusal between the two undos would leave
 * just one of them undone, and for an external command no value could make up for that.
 */
function isExternalElsewhere({ rule, entryId }: Call, step: Step): boolean {
  if (!rule?.external || !isUndoOrRedo(step.operation)) return false
  const [{ info }] = piecesTakenBack(step) as [Piece]
  return !partsOf(info).some(({ id }) => id === entryId)
}

/** Those too that it makes no call for, since others have left nothing to take back. */
function effectsOfTakingBack(step: Step): Effect[] {
  const effectsOf = (holders: readonly (Operation | Piece)[]) =>
    holders.flatMap((holder) => effectOf(holder) ?? [])
  if (step.operation.kind !== 'rollback') return effectsOf(piecesTakenBack(step))
  const { transaction } = step.operation as TransactionEnd
  const journal = journalOf(step.start.history)
  const commands = journal
    ? slice(journal.operations).filter((each) => isOwnedBy(each, transaction))
    : []
  return effectsOf(commands).map(reverseEffect)
}

function piecesTakenBack({ operation, start }: Step): readonly Piece[] {
  if (operation.kind === 'passOver') return (operation as PassOver).passed
  const reverses = isCommand(operation) && (operation as SharedCommand).reverses
  if (reverses) return [reverses.piece]
  if (!isUndoOrRedo(operation)) return []
  const { past, future } = start.history
  return listPieces(peek((operation.kind === 'undo' ? past : future).entries) as Piece)
}

/** No server goes by the order of keys. */
function onlyOrdersKeys(change: Change | undefined): boolean {
  if (!change) return true
  if (change.kind === 'swap') return false
  if (change.kind === 'custom') return onlyOrdersKeys(change.change)
  return editsOf(change).every(
    (edit) => edit.kind === 'reorder' || (edit.kind === 'field' && onlyOrdersKeys(edit.change)),
  )
}
