// What the end of a transaction means for links.
import { historyOf, performOn, type Reduction, type Runtime, type Scope } from '../base'
import { journalOf } from '../transactions/journal'
import { findThunkTransaction } from '../transactions/ownership'
import { linksIn, otherScopesOf, type Link } from './links'
import { linkEntries, madeByTransaction, relinkScope, stillMade } from './makeLinks'
import { allOrNothing, askOthers, standsIn } from './together'

const [COMMITTED, ROLLED_BACK, CANCELLED] = [
  'undoHistory/transactionCommitted',
  'undoHistory/transactionRolledBack',
  'undoHistory/cancelTransaction',
]

export function endingTransactions(actions: Runtime['actions']): Runtime['actions'] {
  const afterRollback = (type: string, mend: typeof cancelOthers) => ({
    [type](reduction: Reduction, payload: object) {
      const before = linksAtStake(reduction)
      actions[type]?.(reduction, payload)
      for (const [scope, links] of before) {
        const history = historyOf(reduction.state, scope)
        const gone = links.filter(({ key }) => standsIn(history, key) === undefined)
        if (gone.length) mend(reduction, scope, gone)
      }
    },
  })
  return {
    [COMMITTED](reduction, payload: { id: number }) {
      const transaction = findThunkTransaction(reduction, payload.id)
      const made = transaction ? madeByTransaction(reduction, transaction.id) : []
      actions[COMMITTED]?.(reduction, payload)
      linkEntries(
        reduction,
        made.flatMap((each) => stillMade(reduction, each)),
      )
    },
    // Its commands have gone from every scope, but an entry of an outer transaction may stay.
    ...afterRollback(ROLLED_BACK, (reduction, { id }, gone) => relinkScope(reduction, gone, id)),
    ...afterRollback(CANCELLED, cancelOthers),
  }
}

function linksAtStake({ runtime, state, app }: Reduction): [Scope, Link[]][] {
  return (runtime.scopesInUse?.(state) ?? []).flatMap((id): [Scope, Link[]][] => {
    const history = historyOf(state, { id })
    const scope = journalOf(history) && runtime.findScope(app, id)
    return scope ? [[scope, linksIn(history.past)]] : []
  })
}

/** A gesture is one scope's, but what its actions did in others goes with it, and leaves no redo. */
function cancelOthers(reduction: Reduction, _: Scope, gone: readonly Link[]): void {
  const { runtime, state } = reduction
  allOrNothing(reduction, undefined, (trial) => {
    askOthers(trial, gone, false)
    return true
  })
  for (const id of otherScopesOf(gone)) {
    const scope = runtime.findScope(reduction.app, id)
    if (!scope || historyOf(reduction.state, scope) === historyOf(state, scope)) continue
    if (historyOf(reduction.state, scope).future.entries.size) {
      performOn(reduction, scope, { kind: 'clear', only: 'future' })
    }
  }
}
