import { childrenOf, FIELDS, isWhole, keysOf, print, sameItem } from './tree'

const touchedBy = ({ before, after }) =>
  keysOf(before, after).filter((key) => !sameItem(before[key], after[key]))

/** The promises, for a gesture in which you and they took turns. A turn is `{ before, after }`. */
export function* brokenByRollback(gesture) {
  const expected = withoutYou(gesture)
  if (!expected) yield* brokenWhereTurnsOverlap(gesture)
  else if (print(expected) !== print(gesture.result)) {
    yield `their edits alone give ${print(expected)}`
  }
}

/** The start with only their turns, unless one of those touches an item that you had changed. */
function withoutYou({ start, mine, theirs }) {
  const tree = { ...start }
  for (const [round, turn] of theirs.entries()) {
    const yours = mine.slice(0, round + 1).flatMap(touchedBy)
    for (const key of touchedBy(turn)) {
      if (yours.includes(key)) return undefined
      if (turn.after[key]) tree[key] = turn.after[key]
      else delete tree[key]
    }
    if (!isWhole(tree)) return undefined
  }
  return tree
}

/** It is open whether the turns go back one by one or all at once. This holds either way. */
function* brokenWhereTurnsOverlap(gesture) {
  const { mine, theirs, now, result } = gesture
  for (const key of keysOf(now, result)) {
    const youAdded = mine.some(({ before, after }) => after[key] && !before[key])
    const youDeleted = mine.some(({ before, after }) => before[key] && !after[key])
    const heldAnItem = [...mine, ...theirs].some(({ after }) => childrenOf(after, key).length > 0)
    if (!result[key] && !youAdded) yield `promise 1: ${key} is lost`
    if (!now[key] && !youDeleted) yield `promise 2: ${key} is invented`
    if (youAdded && result[key] && !heldAnItem) yield `promise 4: the add of ${key} stays`
    if (now[key] && result[key] && !youAdded) yield* brokenFacts(gesture, key)
  }
}

/** Each fact about an item ends as they last set it, or else as it started. */
function* brokenFacts({ start, mine, theirs, result }, key) {
  const written = (turns, fact) =>
    turns
      .filter(
        ({ before, after }) =>
          after[key] && (!before[key] || before[key][fact] !== after[key][fact]),
      )
      .map(({ after }) => after[key][fact])
  // Any of your moves may be refused, and with it your edits of the item in that turn.
  const mayStay = written(mine, 'parent').length > 0
  for (const fact of ['parent', ...FIELDS]) {
    const yours = written(mine, fact)
    const expected = [start[key]?.[fact], ...written(theirs, fact)].at(-1)
    // A value that both of you wrote may be read as either's.
    const isOpen = yours.includes(expected) || (mayStay && yours.length > 0)
    if (!isOpen && result[key][fact] !== expected) {
      yield `promise 3 or 4: ${key}.${fact} is not ${expected}`
    }
  }
}
