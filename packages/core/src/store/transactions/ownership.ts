// Which open transactions a command belongs to.
import type { Recorded, Run } from '../../timeline'
import { stateOf, type Gesture, type ThunkTransaction, type Transaction } from '../state/history'
import { nextId, type Reduction } from '../state/reduction'
import type { Scope } from '../state/scope'

/** Puts a command into the entry of its outermost transaction, and keeps any other out of that. */
export function withOwners(reduction: Reduction, scope: Scope, command: Recorded): Recorded {
  const transactions = owningTransactions(reduction, scope)
  const owners = transactions.map(({ id }) => id)
  if (command.isFollowUp) return { ...command, owners }
  const [outermost] = transactions
  const owner = outermost?.id
  const last = stateOf(reduction, scope).timeline.run
  const id = entryIdFor(reduction, command.run, owner, last)
  return {
    ...command,
    owners,
    run: Object.assign({}, command.run, { id, owner }),
    label: outermost?.label ?? command.label,
    compress: last?.owner === owner ? command.compress : undefined,
  }
}

function entryIdFor(
  reduction: Reduction,
  run: Run,
  owner: number | undefined,
  last: Run | undefined,
): number {
  if (!last) return run.id
  if (last.owner === owner) return owner === undefined ? run.id : last.id
  // Its rule may want to merge it, but no entry reaches into or out of a transaction.
  return last.id === run.id ? nextId(reduction) : run.id
}

/** The transactions that the action's command in this scope belongs to, outermost first. */
function owningTransactions(reduction: Reduction, scope: Scope): Transaction[] {
  const { transactions, meta } = reduction
  const own = withAncestors(transactions, findThunkTransaction(reduction, meta.transaction))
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

export function findThunkTransaction(
  { transactions }: Reduction,
  thunkId: number | undefined,
): ThunkTransaction | undefined {
  return transactions.find(
    (each): each is ThunkTransaction => each.kind === 'thunk' && each.thunkId === thunkId,
  )
}

export function isGoingOn(gesture: Gesture, scope: Scope): boolean {
  return gesture.scope === scope.id && !gesture.interrupted
}
