import { ABSENT, definePlugin, historyOf, isCommand, isUndoOrRedo } from '../base'
import type { HistoryPlugin, Runtime } from '../base'
import { commitOwn, rollBackOwn } from './endTransaction'
import { journalOf, withJournal } from './journal'
import { commitGestures, interruptGestures, moveGestures } from './openAndClose'
import { TRANSACTION_ACTIONS } from './openAndClose'
import { requestOwner, type Thunks, type TransactionsRuntime } from './ownedDispatch'
import { openIn, withOwners, type TransactionMeta } from './ownership'

/**
 * The plugin for `transaction`, gestures and `playMacro`.
 *
 * Without `collaboration()`, a transaction cannot be rolled back once any other edit has followed
 * its first command, even the user's own during an `await`. Its changes then stay, the `rollback`
 * event lists `conflicts`, and there is a warning in development.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], plugins: [transactions()] })
 * ```
 */
export function transactions(): HistoryPlugin {
  return definePlugin({
    name: 'transactions',
    engine: (inner) => ({
      operations: { ...inner.operations, commit: commitOwn, rollback: rollBackOwn },
      perform: (moment, operation) =>
        withJournal(moment, operation, inner.perform(moment, operation)),
    }),
    runtime: transactionsRuntime,
  })
}

function transactionsRuntime(inner: Runtime): Partial<TransactionsRuntime> {
  const thunks: Thunks = { running: undefined, requestOwners: new Map(), unmarked: new Map() }
  return {
    thunks,
    actions: { ...inner.actions, ...TRANSACTION_ACTIONS },
    prepare(given) {
      const prepared = inner.prepare(given)
      const meta: TransactionMeta = prepared.meta
      meta.transaction = thunks.running ?? meta.transaction ?? requestOwner(thunks, given)
      return { action: thunks.unmarked.get(given) ?? prepared.action, meta }
    },
    perform(reduction, scope, operation) {
      if (!openIn(reduction).length) return inner.perform(reduction, scope, operation)
      if (isUndoOrRedo(operation)) commitGestures(reduction, scope)
      const owned = isCommand(operation) ? withOwners(reduction, scope, operation) : operation
      const outcome = inner.perform(reduction, scope, owned)
      if (outcome.value === ABSENT) interruptGestures(reduction, scope)
      return outcome
    },
    moveScope(reduction, from, to) {
      inner.moveScope?.(reduction, from, to)
      moveGestures(reduction, from, to)
    },
    mayBringBack: (state, id) =>
      !!journalOf(historyOf(state, { id })) || !!inner.mayBringBack?.(state, id),
  }
}
