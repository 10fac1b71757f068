import { fail } from '../fail'
import type { Gesture, Transaction } from '../state/history'
import { lastOf, lastWhere } from '../last'
import { nextId, updateScope, type Reduction } from '../state/reduction'
import { findScope, requireDefinition, type Scope } from '../state/scope'
import { listScopeStates } from '../state/scopeState'
import { findThunkTransaction, isGoingOn } from './ownership'

type Ending = 'commit' | 'rollback'

export function openThunkTransaction(reduction: Reduction, thunkId: number, label: string): void {
  const opened: Transaction = { kind: 'thunk', ...identify(reduction), label, thunkId }
  reduction.transactions = [...reduction.transactions, opened]
}

export function openGesture(reduction: Reduction, scope: string, label: string): void {
  requireDefinition(reduction.config, scope)
  const opened: Gesture = {
    kind: 'gesture',
    ...identify(reduction),
    label,
    scope,
    interrupted: false,
  }
  reduction.transactions = [...reduction.transactions, opened]
}

function identify(reduction: Reduction): Pick<Transaction, 'id' | 'parent'> {
  const parent = findThunkTransaction(reduction, reduction.meta.transaction)
  return { id: nextId(reduction), parent: parent?.id }
}

export function closeThunkTransaction(reduction: Reduction, thunkId: number, ending: Ending): void {
  const transaction = findThunkTransaction(reduction, thunkId)
  // The DevTools may have skipped the action that opened it.
  if (!transaction) return
  const touched = listScopeStates(reduction.scopeStates).filter(({ timeline }) => timeline.journal)
  const scopeIds = touched.map(({ id }) => id)
  closeTransaction(reduction, transaction, ending, scopeIds)
}

/** Without a scope it closes the active scope's gesture, or else the newest: focus may have moved. */
export function closeGesture(
  reduction: Reduction,
  scope: string | undefined,
  ending: Ending,
): void {
  const gestures = gesturesOf(reduction)
  const newestIn = (id: string) => lastWhere(gestures, (each) => each.scope === id)
  const gesture = scope ? newestIn(scope) : (newestIn(reduction.active) ?? lastOf(gestures))
  if (!gesture) fail('no transaction is open. Dispatch beginTransaction(label) first.')
  closeTransaction(reduction, gesture, ending, [gesture.scope])
}

function closeTransaction(
  reduction: Reduction,
  transaction: Transaction,
  ending: Ending,
  scopeIds: readonly string[],
): void {
  reduction.transactions = reduction.transactions.filter((open) => open !== transaction)
  for (const id of scopeIds) {
    const scope = findScope(reduction.config, reduction.app, id)
    if (scope) updateScope(reduction, scope, { kind: ending, transaction: transaction.id })
  }
}

/** Ends a scope's gestures ahead of their own commit or cancel, which will then do nothing. */
export function interruptGestures(
  reduction: Reduction,
  scope: Scope,
  cause: 'undo' | 'redo' | 'remove',
): void {
  const goingOn = gesturesOf(reduction).filter((gesture) => isGoingOn(gesture, scope))
  reduction.transactions = reduction.transactions.map((each) =>
    each.kind === 'gesture' && goingOn.includes(each) ? { ...each, interrupted: true } : each,
  )
  if (cause === 'remove') return
  for (const { id } of goingOn.reverse()) {
    updateScope(reduction, scope, { kind: 'commit', transaction: id })
  }
}

function gesturesOf({ transactions }: Reduction): Gesture[] {
  return transactions.filter((each) => each.kind === 'gesture')
}
