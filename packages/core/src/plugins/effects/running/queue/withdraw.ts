// A command that is taken back before its call has begun needs neither that call nor the undo's.
import { diff, editsOf, type Change } from '../../../../changes'
import { isCommand, isUndoOrRedo, itemAt, listPieces, peek, pop, push, slice } from '../../../base'
import type { Operation, Piece, Stack } from '../../../base'
import type { PassOver, SharedCommand } from '../../../collaboration/types'
import type { TransactionEnd } from '../../../transactions/endTransaction'
import { isOwnedBy, journalOf } from '../../../transactions/journal'
import { effectOf, originOf, reverseEffect, type Effect } from '../../calls'
import type { Call, Step } from '../../pending'
import { relay } from './carry'
import { maskOfStep } from './steps'

/**
 * The waiting calls without those that the newest step takes back, and without its own for them.
 * Gives nothing if there are none, or if the others would not lead to the present.
 */
export function withdraw(waiting: Stack<Call>, step: Step): Stack<Call> | undefined {
  if (!peek(waiting)?.mayWithdraw) return
  const { from, origins } = findTakenBack(waiting, step)
  if (!origins.size) return
  const calls = slice(waiting, from)
  const [{ before }] = calls as [Call]
  const [mask, end] = [maskOfStep(step), step.outcome.value]
  const isLeftOut = (call: Call, index: number) =>
    from + index >= (origins.get(originOf(call)) ?? Infinity)
  const leftOut = new Set(calls.filter(isLeftOut))
  const moved = { before, after: before }
  const rest = relay(calls, { moved, end, mask, isLeftOut: (call) => leftOut.has(call) })
  if (!onlyOrdersKeys(diff(rest.value, end, mask))) return
  const earlier = calls.reduce((stack) => pop(stack), waiting)
  return rest.calls.reduce(push, earlier)
}

/** For each origin, the index of the first call that the step takes back, if all of them may be withdrawn. */
function findTakenBack(waiting: Stack<Call>, step: Step) {
  const sought = new Map(effectsOfTakingBack(step).map((effect) => [originOf(effect), effect]))
  const origins = new Map<unknown, number>()
  let from = waiting.size
  for (let index = waiting.size - 1; index >= 0 && sought.size; index--) {
    const call = itemAt(waiting, index)
    if (!call.mayWithdraw) break
    const taking = call.step === step.id ? undefined : sought.get(originOf(call))
    // A compressed run goes whole, or not at all.
    if (!taking || call.compress) continue
    sought.delete(originOf(call))
    if (reverseEffect(call).direction === taking.direction) {
      origins.set(originOf(call), (from = index))
    }
  }
  return { from, origins }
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
