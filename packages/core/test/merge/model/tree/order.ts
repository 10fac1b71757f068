import { childrenOf } from './tree'

const shared = (list, other) => list.filter((key) => other.includes(key))
const inSameOrder = (list, other) => `${shared(list, other)}` === `${shared(other, list)}`

/**
 * Whether an item has changed sides with a sibling. Two states do not say which of the two was
 * moved, so either may count as moved.
 */
export function passedSibling(key, from, to) {
  if (!from.includes(key) || !to.includes(key)) return false
  const isAhead = (list, other) => list.indexOf(other) < list.indexOf(key)
  return shared(from, to).some((other) => isAhead(from, other) !== isAhead(to, other))
}

/**
 * The order within one list. It is left open where both sides reordered the list, and between an
 * item that comes back and one that they put there.
 */
export function* brokenOrder(step, holder) {
  const listIn = (state) => childrenOf(step[state], holder)
  const [before, after, now, result] = ['before', 'after', 'now', 'result'].map(listIn)

  const notMovedByYou = now.filter((key) => !passedSibling(key, before, after))
  if (!inSameOrder(notMovedByYou, result)) yield `promise 3: their order in ${holder} is lost`

  const theyPutOneBack = shared(now, before).some((key) => !after.includes(key))
  if (theyPutOneBack || !inSameOrder(after, now)) return
  if (!inSameOrder(before, result)) yield `promise 4: the order in ${holder} is not taken back`
}
