import { perform, type Operation, type Outcome, type Recorded } from '../timeline'
import { actAlone, type Draft } from './draft'
import { stateOf, type Transaction } from './history'
import type { Scope } from './scope'

export function openTransaction(draft: Draft, transaction: Transaction): void {
  draft.transactions = [...draft.transactions, transaction]
  draft.act = actInTransactions
}

export function closeTransaction(
  draft: Draft,
  id: number,
  kind: 'commit' | 'rollback',
  scopes: readonly (Scope | undefined)[],
): void {
  draft.transactions = draft.transactions.filter((open) => open.id !== id)
  for (const scope of scopes) if (scope) actAlone(draft, scope, { kind, transaction: id }, perform)
  if (!draft.transactions.length) draft.act = actAlone
}

/** Takes the place of `actAlone` while any transaction is open. */
function actInTransactions(draft: Draft, scope: Scope, operation: Operation): Outcome {
  const { kind } = operation
  if (kind === 'undo' || kind === 'redo' || kind === 'remove') closeGestures(draft, scope, kind)
  return actAlone(
    draft,
    scope,
    kind === 'record' ? claim(draft, scope, operation) : operation,
    perform,
  )
}

/** Puts a command into the entry of its outermost transaction, and keeps any other out of that. */
function claim(draft: Draft, scope: Scope, command: Recorded): Recorded {
  const transactions = ownersOf(draft, scope)
  const owners = transactions.map(({ id }) => id)
  if (command.follows) return { ...command, owners }
  const [owner] = owners
  const last = stateOf(draft, scope).timeline.run
  const sameOwner = last?.owner === owner
  const crossesOver = !sameOwner && last?.id === command.run.id
  const id = sameOwner && owner ? last!.id : crossesOver ? ++draft.lastId : command.run.id
  return {
    ...command,
    owners,
    run: { ...command.run, id, owner },
    label: transactions[0]?.label ?? command.label,
    compress: sameOwner ? command.compress : undefined,
  }
}

/** The transactions that the action's command in this scope belongs to, outermost first. */
function ownersOf({ transactions, stamp }: Draft, scope: Scope): Transaction[] {
  const own = lineage(transactions, stamp.transaction)
  const start = own[0] ? transactions.indexOf(own[0]) : Infinity
  // A gesture that the user began during an `await` has nothing to do with the transaction.
  const encloses = (gesture: Transaction, index: number) =>
    isOpenGesture(gesture, scope) && (index < start || own.some(({ id }) => id === gesture.parent))
  return transactions.filter((each, index) => own.includes(each) || encloses(each, index))
}

/** A transaction and those that it was begun in. */
function lineage(transactions: readonly Transaction[], id: number | undefined): Transaction[] {
  const found = transactions.find((transaction) => transaction.id === id)
  return found ? [...lineage(transactions, found.parent), found] : []
}

function isOpenGesture(transaction: Transaction, scope: Scope): boolean {
  return transaction.scope === scope.id && !transaction.closed
}

/** Ends a scope's gestures ahead of their own commit or cancel, which will then do nothing. */
function closeGestures(draft: Draft, scope: Scope, cause: Operation['kind']): void {
  const open = draft.transactions.filter((each) => isOpenGesture(each, scope))
  draft.transactions = draft.transactions.map((each) =>
    open.includes(each) ? { ...each, closed: true } : each,
  )
  if (cause === 'remove') return
  for (const { id } of open.reverse()) {
    actAlone(draft, scope, { kind: 'commit', transaction: id }, perform)
  }
}
