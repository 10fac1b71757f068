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
  // Its members go where they have put a group of yours.
  const theyMovedAGroupHere = now.some(
    (key) => !step.before[key] && step.after[key] && !after.includes(key),
  )
  if (theyPutOneBack || theyMovedAGroupHere || !inSameOrder(after, now)) return
  if (!inSameOrder(before, result)) yield `promise 4: the order in ${holder} is not taken back`
}

/** Each two items of a list that they made change sides, and that are now together the old way round. */
export function* lostOrder({ after, now, result }, holder) {
  const [yours, theirs] = [childrenOf(after, holder), childrenOf(now, holder)]
  const isAhead = (list, key, other) =>
    list.includes(key) && list.indexOf(key) < list.indexOf(other)
  for (const key of shared(yours, theirs)) {
    const ended = childrenOf(result, result[key]?.parent)
    const isLost = (other) =>
      isAhead(yours, key, other) && isAhead(theirs, other, key) && isAhead(ended, key, other)
    if (yours.some(isLost)) yield `their order around ${key} is undone`
  }
}
