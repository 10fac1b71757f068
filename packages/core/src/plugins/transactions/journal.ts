// Keeping the operations of an open transaction, in as little memory as they allow.
import { EMPTY_STACK, isCommand, isUndoOrRedo, isUnrecorded, joinCommands, partsOf } from '../base'
import { peek, pop, push, withFields, type Engine, type History, type Moment } from '../base'
import type { Operation, Outcome, Recorded, Stack, Unrecorded } from '../base'

/** A *journal* holds every operation since the oldest open transaction made its first command. */
export interface Journal {
  readonly start: Moment
  readonly operations: Operations
  /** The open transactions that have commands in it. */
  readonly open: readonly number[]
  /** The ids of the entries that have been undone since its start, and not redone. */
  readonly undone: readonly number[]
}

export type Operations = Stack<Operation>

export interface JournalledHistory extends History {
  readonly journal?: Journal | undefined
}

export interface OwnedCommand extends Recorded {
  /** The open transactions that it belongs to, outermost first. */
  readonly owners?: readonly number[] | undefined
}

export function journalOf({ journal }: JournalledHistory): Journal | undefined {
  return journal
}

export function ownersOf(operation: Operation): readonly number[] {
  return (operation as OwnedCommand).owners ?? []
}

export function isOwnedBy(operation: Operation, transaction: number): operation is OwnedCommand {
  return ownersOf(operation).includes(transaction)
}

/** No rollback reaches back beyond a reset. The end of a transaction sees to the journal itself. */
const NEVER_KEPT = ['reset', 'remove', 'commit', 'rollback']

/** The outcome of an operation, with that in its journal if a transaction needs one. */
export function withJournal(start: Moment, operation: Operation, outcome: Outcome): Outcome {
  const old = journalOf(start.history)
  const owners = ownersOf(operation)
  if ((!old && !owners.length) || NEVER_KEPT.includes(operation.kind)) return outcome
  const journal: Journal = {
    start: old?.start ?? start,
    operations: append(start.history.engine, old?.operations ?? EMPTY_STACK, operation),
    open: [...new Set([...owners, ...(old?.open ?? [])])],
    undone: undoneAfter(old?.undone ?? [], operation, outcome),
  }
  return withFields(outcome, { history: withFields(outcome.history, { journal }) })
}

function undoneAfter(undone: readonly number[], operation: Operation, { entry }: Outcome) {
  if (!isUndoOrRedo(operation) || !entry) return undone
  const ids = partsOf(entry).map(({ id }) => id)
  return operation.kind === 'undo' ? undone.concat(ids) : undone.filter((id) => !ids.includes(id))
}

/**
 * An edit holds two states, so a long gesture must stay one edit, and so must a stream of others'.
 * Where the two alternate, "your move, their edit, your move" becomes "their edit, your two moves".
 */
export function append(engine: Engine, operations: Operations, operation: Operation): Operations {
  const last = peek(operations)
  if (!last) return push(operations, operation)
  const below = pop(operations)
  const joined = joinCommand(engine, last, operation) ?? joinUnrecorded(engine, last, operation)
  if (joined) return push(below, joined)

  const first = peek(below)
  const alternate = first && isUnrecorded(last) && joinCommand(engine, first, operation)
  const swapped = alternate && engine.swapEdits?.(first as Recorded, last)
  if (!swapped) return push(operations, operation)
  const [theirs, mine] = swapped
  return append(engine, push(append(engine, pop(below), theirs), mine), operation)
}

function joinCommand(engine: Engine, first: Operation, second: Operation): Recorded | undefined {
  if (!isCommand(first) || !isCommand(second) || first.isFollowUp) return
  const { run, compress, after } = second
  if (first.run.id !== run.id || `${ownersOf(first)}` !== `${ownersOf(second)}`) return
  const commands = joinCommands(first.commands, second)
  const label = compress ? second.label : first.label
  const both = { ...first, after, change: undefined, run, commands, label }
  return joinEdits<Recorded>(engine, both, first, second)
}

/** Two unrecorded edits in a row as one, which holds neither state between them. */
export function joinUnrecorded(engine: Engine, a: Operation, b: Operation): Unrecorded | undefined {
  if (!isUnrecorded(a) || !isUnrecorded(b)) return
  const both = { ...a, after: b.after, dirty: a.dirty || b.dirty }
  return joinEdits<Unrecorded>(engine, both, a, b)
}

function joinEdits<Edit extends Unrecorded>(engine: Engine, both: Edit, first: Edit, second: Edit) {
  return engine.joinEdits ? engine.joinEdits(both, first, second) : both
}
