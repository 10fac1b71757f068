// Pending calls follow a scope that goes on under another id.
import { historyOf, valueIn, type Operation, type Reduction, type Scope } from '../base'
import type { Summary } from '../base'
import { isUnsure, queuesOf, setQueues, setUnsure, type Queue } from './pending'

/** Tells the runners, in a report, that the calls of its scope were those of another. */
interface CallsMoved extends Summary {
  readonly callsFrom: Scope
}

export function sourceOfCalls(operation: Operation): Scope | undefined {
  return (operation as Partial<CallsMoved>).callsFrom
}

/**
 * A removed child that had the new id may have calls left. Each of the two may have one under way,
 * which one line of calls cannot, so they trade places.
 */
export function moveCalls(reduction: Reduction, from: Scope, to: Scope): void {
  const { state } = reduction
  setUnsure(reduction, to.id, isUnsure(state, from.id))
  setUnsure(reduction, from.id, false)
  const [moving, inTheWay] = [queuesOf(state, from.id), queuesOf(state, to.id)]
  if (!moving.length) return
  const follow = (queue: Queue): Queue => (queue.endedBy ? queue : { ...queue, scope: to })
  const giveWay = (queue: Queue): Queue =>
    queue.endedBy === 'logout' ? queue : { ...queue, endedBy: 'remove' }
  setQueues(reduction, to.id, moving.map(follow))
  setQueues(reduction, from.id, inTheWay.map(giveWay))
  const start = { history: historyOf(state, to), value: valueIn(reduction, to) }
  const operation: CallsMoved = { kind: 'summary', callsFrom: from }
  reduction.performed?.push({ scope: to, operation, start, outcome: start })
}
