// Pending calls as JSON. Like entries, they are a chain of changes that leads back from the state.
import { diff, maskOf } from '../../../changes'
import { get } from '../../base'
import type { StoredCall, StoredQueue } from '../../effects/restore'
import type { AddValue } from './changeJson'
import { applyChecked } from './checkChanges'
import { damaged, expectList, expectObject, expectString, expectStrings, inside } from './expect'
import { lookUp } from './expect'
import { readGap, writeGap } from './sideJson'

type Values = readonly unknown[]

/** The calls hold recorded values only, as the state does. */
export function writeCalls(
  queues: readonly StoredQueue[],
  state: unknown,
  add: AddValue,
): object[] {
  const mask = maskOf({})
  let value = state
  const changeTo = (next: unknown) => {
    const change = diff(value, next, mask)
    value = next
    return writeGap(change, add)
  }
  const writeCall = (call: StoredCall) => {
    const { key, direction, label, action, actions = [action], conflicts = [] } = call
    const [gap, change] = [changeTo(call.after), changeTo(call.before)]
    return [key, direction, label, actions.map(add), conflicts, gap, change]
  }
  return backwards(queues, ({ calls, hasEnded }) => ({
    calls: backwards(calls, writeCall),
    ended: hasEnded || undefined,
  }))
}

export function readCalls(json: unknown, state: unknown, values: Values): StoredQueue[] {
  let value = state
  const valueAfter = (change: unknown) => (value = applyChecked(readGap(change, values), value))
  const readCall = (row: unknown): StoredCall => {
    const [key, direction, label, refs, conflicts, gap, change] = expectList(row, 'a call')
    if (direction !== 'do' && direction !== 'undo' && direction !== 'redo') {
      damaged('a call has no direction')
    }
    const actions = expectList(refs, 'the actions').map((ref) => readAction(ref, values))
    return {
      key: expectString(key, 'a key'),
      direction,
      label: expectString(label, 'a label'),
      action: actions[actions.length - 1] ?? damaged('a call has no action'),
      actions,
      origins: actions,
      conflicts: expectStrings(conflicts, 'the conflicts'),
      after: valueAfter(gap),
      before: valueAfter(change),
    }
  }
  const readQueue = (queue: unknown) => {
    const { calls, ended } = expectObject(queue, 'a queue')
    return { calls: backwards(expectList(calls, '"calls"'), readCall), hasEnded: ended === true }
  }
  return inside('the pending calls', () => backwards(expectList(json, '"pending"'), readQueue))
}

function readAction(ref: unknown, values: Values): unknown {
  const action = lookUp(values, ref, 'an action')
  expectString(get(action, 'type'), "an action's type")
  return action
}

/** Maps from the last item to the first, and keeps their order. */
function backwards<Item, Mapped>(items: readonly Item[], map: (item: Item) => Mapped): Mapped[] {
  return [...items].reverse().map(map).reverse()
}
