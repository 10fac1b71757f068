import { EMPTY_STACK, entryInfoAfter, isUnrecorded, perform, replay, slice } from '../base'
import type { History, Moment, Operation, Outcome, Recorded, Unrecorded } from '../base'
import { append, isOwnedBy, journalOf, ownersOf } from './journal'
import type { Journal, JournalledHistory, Operations } from './journal'
import { undoOwnCommands } from './undoOwnCommands'

export interface TransactionEnd extends Operation {
  readonly kind: 'commit' | 'rollback'
  readonly transaction: number
}

export function commitOwn(moment: Moment, { transaction }: TransactionEnd): Outcome {
  const { history, value } = moment
  const journal = journalOf(history)
  if (!journal?.open.includes(transaction)) return { history, value }
  // One that came to nothing gives the redo stack back.
  const end = cameToNothing(history, journal, transaction)
    ? asIfNever(journal, transaction, value)
    : history
  return { history: forgetTransaction(end, transaction), value }
}

/** A follow-up makes no entry either, but may have joined one from before. */
function cameToNothing({ past }: History, journal: Journal, transaction: number): boolean {
  const { start, operations } = journal
  if (past.entries.height !== start.history.past.entries.height) return false
  const joinsEarlier = ({ run }: Recorded) => run.id === start.history.run?.id
  return slice(operations).every((each) =>
    isOwnedBy(each, transaction) ? !joinsEarlier(each) : isUnrecorded(each),
  )
}

/** The state is what an undo would give. The history is as if the commands had never been. */
export function rollBackOwn({ history, value }: Moment, { transaction }: TransactionEnd): Outcome {
  const journal = journalOf(history)
  const first = journal && slice(journal.operations).find((each) => isOwnedBy(each, transaction))
  if (!first) return { history, value }
  const undone = undoOwnCommands({ history, value }, journal, transaction)
  // If there is no way back, the commands stay as the entries that they are.
  const end = undone.isRefused ? history : asIfNever(journal, transaction, undone.value)
  const entry = entryInfoAfter(first)
  return { ...undone, history: forgetTransaction(end, transaction), entry, event: 'rollback' }
}

/** The history without a transaction's commands, for a scope that now has `value`. */
function asIfNever({ start, operations }: Journal, transaction: number, value: unknown): History {
  const isLeftOut = (operation: Operation) => isOwnedBy(operation, transaction)
  const end = replay(start, slice(operations), { isLeftOut })
  // Such as what `repair` did, which no entry could take back.
  const rest: Unrecorded = { kind: 'unrecorded', before: end.value, after: value }
  return (end.history.engine.changeBetween(end.value, value) ? perform(end, rest) : end).history
}

/** Takes every mention of a transaction out. The journal stays while another is open. */
function forgetTransaction(history: History, id: number): JournalledHistory {
  // Only a follow-up can still join its entry.
  const run = history.run?.owner === id ? { id: history.run.id } : history.run
  const isOther = (transaction: number) => transaction !== id
  const journal = journalOf(history)
  const open = journal?.open.filter(isOther)
  if (!journal || !open?.length) return { ...history, run, journal: undefined }
  let operations: Operations = EMPTY_STACK
  for (const each of slice(journal.operations)) {
    const freed = isOwnedBy(each, id) ? { ...each, owners: ownersOf(each).filter(isOther) } : each
    operations = append(history.engine, operations, freed)
  }
  return { ...history, run, journal: { ...journal, operations, open } }
}
