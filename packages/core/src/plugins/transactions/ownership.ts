// Which open transactions a command belongs to.
import { historyOf, nextId, withFields } from '../base'
import type { HistoryMeta, HistoryState, Recorded, Reduction, Run, Scope } from '../base'
import type { OwnedCommand } from './journal'

/** A *transaction* makes one entry of several commands, or rolls them all back. */
export type Transaction = ThunkTransaction | Gesture

interface OpenTransaction {
  readonly id: number
  readonly label: string
  /** The id of the transaction in which it was begun. */
  readonly parent: number | undefined
}

/** Is opened by `transaction()`, and owns what that thunk dispatches, in any scope. */
export interface ThunkTransaction extends OpenTransaction {
  readonly kind: 'thunk'
  /** How the thunk's actions name it. */
  readonly thunkId: number
}

/** Is opened by `beginTransaction`, and owns all that one scope records. */
export interface Gesture extends OpenTransaction {
  readonly kind: 'gesture'
  readonly scope: string
  /** The ids that its scope has had since it began, by which the app may still close it. */
  readonly formerScopes?: readonly string[]
  /** An undo, or the removal of its scope, has ended it. It only waits for its commit or cancel. */
  readonly interrupted: boolean
}

export interface TransactionsState extends HistoryState {
  /** The open ones, oldest first. */
  readonly transactions?: readonly Transaction[]
}

export interface TransactionMeta extends HistoryMeta {
  /** The id of the `transaction` thunk that owns the action. */
  transaction?: number | undefined
}

export function openIn({ state }: Reduction): readonly Transaction[] {
  return (state as TransactionsState).transactions ?? []
}

/** Puts a command into the entry of its outermost transaction, and keeps any other out of that. */
export function withOwners(reduction: Reduction, scope: Scope, command: Recorded): OwnedCommand {
  const transactions = owningTransactions(reduction, scope)
  const owners = transactions.map(({ id }) => id)
  if (command.isFollowUp) return { ...command, owners }
  const [outermost] = transactions
  const owner = outermost?.id
  const last = historyOf(reduction.state, scope).run
  const id = entryIdFor(reduction, command.run, owner, last)
  return withFields(command, {
    owners,
    run: withFields(command.run, { id, owner }),
    label: outermost?.label ?? command.label,
    compress: last?.owner === owner ? command.compress : undefined,
  })
}

function entryIdFor(reduction: Reduction, run: Run, owner?: number, last?: Run): number {
  if (!last) return run.id
  if (last.owner === owner) return owner === undefined ? run.id : last.id
  // Its rule may want to merge it, but no entry reaches into or out of a transaction.
  return last.id === run.id ? nextId(reduction) : run.id
}

/** The transactions that the action's command in this scope belongs to, outermost first. */
function owningTransactions(reduction: Reduction, scope: Scope): Transaction[] {
  const transactions = openIn(reduction)
  const own = withAncestors(transactions, senderOf(reduction))
  const [outermost] = own
  // A gesture that the user began during an `await` has nothing to do with the transaction.
  const isRelated = (gesture: Gesture) =>
    !outermost || gesture.id < outermost.id || own.some(({ id }) => id === gesture.parent)
  return transactions.filter(
    (each) =>
      own.includes(each) || (each.kind === 'gesture' && isGoingOn(each, scope) && isRelated(each)),
  )
}

/** A transaction and those that it was begun in, outermost first. */
function withAncestors(all: readonly Transaction[], inner: Transaction | undefined): Transaction[] {
  if (!inner) return []
  const parent = all.find(({ id }) => id === inner.parent)
  return [...withAncestors(all, parent), inner]
}

/** The `transaction` thunk that dispatched the action. */
export function senderOf(reduction: Reduction): Transaction | undefined {
  return findThunkTransaction(reduction, (reduction.meta as TransactionMeta).transaction)
}

export function findThunkTransaction(reduction: Reduction, id?: number): Transaction | undefined {
  return openIn(reduction).find((each) => each.kind === 'thunk' && each.thunkId === id)
}

export function isGoingOn(gesture: Gesture, scope: Scope): boolean {
  return gesture.scope === scope.id && !gesture.interrupted
}
