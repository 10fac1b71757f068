// A refresh may bring an item that the first call has created, before the store knows its id.
import type { Mask } from '../../../../changes'
import { ruleFor, setValue, valueIn, withTracked, type Reduction } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import { createRenamer, type IdReplacement } from '../../../lateWork/rename'
import { firstCallIn, openQueueOf, setOpenQueue } from '../../pending'
import type { Call, PendingState, Queue } from '../../pending'
import { takeBackOnce } from './carry'
import { asBegun } from './putBack'
import { layOn } from './refresh'
import { keepHistory } from './replayQueue'

type Ids = Pick<IdReplacement, 'from' | 'to'>

/** If the action gives such an item its id, the twin goes first. Gives the state that it is reduced on. */
export function withoutTwins(reduction: Reduction, previous: unknown): unknown {
  const { runtime, action, reducer, state } = reduction
  const cleaning: Reduction = { ...reduction, app: previous }
  for (const id of (state as PendingState).queues?.keys() ?? []) {
    const queue = openQueueOf(state, id)
    const ids = queue?.begun.size && ruleFor(runtime, id, action, previous).replacesId?.(action)
    if (ids) removeTwin(cleaning, queue, ids)
  }
  if (cleaning.state === state) return previous
  Object.assign(reduction, { state: cleaning.state, app: reducer(cleaning.app, action) })
  return cleaning.app
}

function removeTwin(reduction: Reduction, queue: Queue, ids: Ids): void {
  const { scope } = queue
  const confirmed = confirmedWithoutTwin(firstCallIn(queue), ids, maskOfScope(scope))
  if (confirmed === undefined) return
  const { end, ...replayed } = layOn(reduction, queue, confirmed, () => false)
  setOpenQueue(reduction, replayed.queue)
  setValue(reduction, scope, withTracked(scope.engine, valueIn(reduction, scope), end.value))
  keepHistory(reduction, scope, end, replayed.voided)
}

/** Under the temporary id, the twin is what the call has added, and goes when that is taken back. */
function confirmedWithoutTwin(call: Call, { from, to }: Ids, mask: Mask): unknown {
  const rename = (ids: Ids, before: unknown) =>
    createRenamer({ ...ids, kind: 'replaceId', before, after: undefined }, mask).inState(before)
  const underOldId = rename({ from: to, to: from }, call.before)
  if (underOldId === call.before) return
  const confirmed = takeBackOnce(asBegun(call), underOldId, mask)
  // Where that leaves the id, it has meant something else, such as a row of another table.
  return rename({ from, to }, confirmed) === confirmed ? confirmed : undefined
}
