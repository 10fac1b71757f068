import { findScope, requireDefinition, type Scope } from './scope'
import { act, type Draft } from './draft'
import type { Transaction } from './history'

const NONE: readonly Transaction[] = []

/** A transaction and those that it was begun in. */
function lineage(transactions: readonly Transaction[], id: number | undefined): Transaction[] {
  const found = transactions.find((transaction) => transaction.id === id)
  return found ? [...lineage(transactions, found.parent), found] : []
}

/** The transactions that the action's command in this scope belongs to, outermost first. */
export function ownersOf({ transactions, stamp }: Draft, scope: Scope): readonly Transaction[] {
  if (!transactions.length) return NONE
  const own = lineage(transactions, stamp.transaction)
  const start = own[0] ? transactions.indexOf(own[0]) : Infinity
  // A gesture that the user began during an `await` has nothing to do with the transaction.
  const encloses = (gesture: Transaction, index: number) =>
    gesture.scope === scope.id &&
    !gesture.closed &&
    (index < start || own.some(({ id }) => id === gesture.parent))
  return transactions.filter((each, index) => own.includes(each) || encloses(each, index))
}

/** Gestures count down, since the `transaction` thunk counts up. */
export function beginGesture(draft: Draft, scope: string, label: string): void {
  requireDefinition(draft.config, scope)
  const gesture = { id: -++draft.lastId, label, parent: draft.stamp.transaction, scope }
  draft.transactions = [...draft.transactions, gesture]
}

/** Without a scope it ends the active scope's gesture, or else the newest: focus may have moved. */
export function endGesture(
  draft: Draft,
  id: string | undefined,
  kind: 'commit' | 'rollback',
): void {
  const newestIn = (wanted?: string) =>
    draft.transactions.findLast(({ scope }) => (wanted ? scope === wanted : scope))
  const gesture = id ? newestIn(id) : (newestIn(draft.active) ?? newestIn())
  if (!gesture) {
    throw new Error('undoHistory: no transaction is open. Dispatch beginTransaction(label) first.')
  }
  draft.transactions = draft.transactions.filter((other) => other !== gesture)
  const scope = findScope(draft.config, draft.app, gesture.scope!)
  if (scope) act(draft, scope, { kind, transaction: gesture.id })
}

/** Commits a scope's gestures ahead of their own commit or cancel, which will then do nothing. */
export function closeGestures(draft: Draft, scope: Scope): void {
  const isOpen = (each: Transaction) => each.scope === scope.id && !each.closed
  const open = draft.transactions.filter(isOpen)
  if (!open.length) return
  draft.transactions = draft.transactions.map((each) =>
    isOpen(each) ? { ...each, closed: true } : each,
  )
  for (const { id } of open.reverse()) act(draft, scope, { kind: 'commit', transaction: id })
}
