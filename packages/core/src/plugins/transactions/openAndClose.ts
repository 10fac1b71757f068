import { checkScopeId, fail, historyOf, lastOf, lastWhere, MAIN, nextId, performOn } from '../base'
import { inEachScope, scopeIdOf, setFields } from '../base'
import type { Reduction, Runtime, Scope, ScopeOption } from '../base'
import type { TransactionEnd } from './endTransaction'
import { journalOf } from './journal'
import { findThunkTransaction, isGoingOn, openIn, senderOf } from './ownership'
import type { Gesture, ThunkTransaction, Transaction, TransactionsState } from './ownership'

type Ending = TransactionEnd['kind']
type Opened<Kind> = Omit<Kind, 'id' | 'parent'>
type Started = Pick<Transaction, 'id' | 'label'>

export const TRANSACTION_ACTIONS: Runtime['actions'] = {
  'undoHistory/beginTransaction'(reduction, payload: ScopeOption & { label: string }) {
    const scope = scopeIdOf(reduction, payload)
    checkScopeId(reduction.runtime, scope)
    open(reduction, { kind: 'gesture', label: payload.label, scope, interrupted: false })
  },
  'undoHistory/commitTransaction': (reduction, { scope }: ScopeOption) =>
    closeGesture(reduction, scope, 'commit'),
  'undoHistory/cancelTransaction': (reduction, { scope }: ScopeOption) =>
    closeGesture(reduction, scope, 'rollback'),
  'undoHistory/transactionStarted'(reduction, payload: { transaction: Started }) {
    const { id: thunkId, label } = payload.transaction
    open(reduction, { kind: 'thunk', label, thunkId })
  },
  'undoHistory/transactionCommitted': (reduction, { id }: { id: number }) =>
    closeThunkTransaction(reduction, id, 'commit'),
  'undoHistory/transactionRolledBack': (reduction, { id }: { id: number }) =>
    closeThunkTransaction(reduction, id, 'rollback'),
}

function open(reduction: Reduction, opened: Opened<Gesture> | Opened<ThunkTransaction>): void {
  const transaction = { ...opened, id: nextId(reduction), parent: senderOf(reduction)?.id }
  setOpen(reduction, [...openIn(reduction), transaction])
}

function setOpen(reduction: Reduction, transactions: readonly Transaction[]): void {
  setFields<TransactionsState>(reduction, { transactions })
}

function closeThunkTransaction(reduction: Reduction, thunkId: number, ending: Ending): void {
  const { runtime, state } = reduction
  const transaction = findThunkTransaction(reduction, thunkId)
  // The DevTools may have skipped the action that opened it.
  if (!transaction) return
  const inUse = runtime.scopesInUse?.(state) ?? [MAIN]
  const touched = inUse.filter((id) => journalOf(historyOf(state, { id })))
  close(reduction, transaction, ending, touched)
}

/** Without a scope it closes the active scope's gesture, or else the newest: focus may have moved. */
function closeGesture(reduction: Reduction, scope: string | undefined, ending: Ending): void {
  const gestures = gesturesOf(reduction)
  const newestIn = (id: string) => lastWhere(gestures, (each) => each.scope === id)
  const gesture = scope
    ? (newestIn(scope) ?? lastWhere(gestures, (each) => !!each.formerScopes?.includes(scope)))
    : (newestIn(scopeIdOf(reduction, {})) ?? lastOf(gestures))
  if (!gesture) fail('no transaction is open. Dispatch beginTransaction(label) first.')
  close(reduction, gesture, ending, [gesture.scope])
}

function close(reduction: Reduction, closed: Transaction, kind: Ending, scopeIds: string[]): void {
  const others = openIn(reduction).filter((each) => each !== closed)
  setOpen(reduction, others)
  const scopes = scopeIds.flatMap((id) => reduction.runtime.findScope(reduction.app, id) ?? [])
  const end = { kind, transaction: closed.id }
  inEachScope(reduction, scopes, (scope) => performOn(reduction, scope, end))
}

/** Ends a scope's gestures ahead of their own commit or cancel, which will then do nothing. */
export function interruptGestures(reduction: Reduction, scope: Scope): Gesture[] {
  const goingOn = gesturesOf(reduction).filter((gesture) => isGoingOn(gesture, scope))
  const interrupt = (each: Transaction) =>
    each.kind === 'gesture' && goingOn.includes(each) ? { ...each, interrupted: true } : each
  setOpen(reduction, openIn(reduction).map(interrupt))
  return goingOn
}

export function commitGestures(reduction: Reduction, scope: Scope): void {
  for (const { id } of interruptGestures(reduction, scope).reverse()) {
    performOn(reduction, scope, { kind: 'commit', transaction: id })
  }
}

export function moveGestures(reduction: Reduction, from: Scope, to: Scope): void {
  const move = (each: Transaction): Transaction =>
    each.kind === 'gesture' && each.scope === from.id
      ? { ...each, scope: to.id, formerScopes: [...(each.formerScopes ?? []), from.id] }
      : each
  setOpen(reduction, openIn(reduction).map(move))
}

function gesturesOf(reduction: Reduction): Gesture[] {
  return openIn(reduction).filter((each) => each.kind === 'gesture')
}
