import { brokenOrder, lostOrder, passedSibling } from './order'
import { brokenCompany, brokenStand, homeOfMoved, survivorsBeside } from './regrouping'
import { childrenOf, FIELDS, keysOf, ROOT, sameFields, sameItem } from './tree'

/** One item in each of a step's four trees, or undefined where it does not exist. */
const lifeOf = ({ before, after, now, result }, key) => ({
  before: before[key],
  after: after[key],
  now: now[key],
  result: result[key],
})

/** Promises 1 to 4. Reading the result back has shown already that it is a tree. */
export function* brokenPromises(step) {
  for (const key of keysOf(step.before, step.now, step.result)) {
    const life = lifeOf(step, key)
    yield* brokenExistence(step, key, life)
    if (life.now && life.result) {
      yield* brokenPlace(step, key, life)
      yield* brokenFields(step, key, life)
    }
    yield* brokenOrder(step, key)
  }
}

function* brokenExistence(step, key, { before, after, now, result }) {
  const youAdded = after && !before
  const youDeleted = before && !after
  if (now && !result && !youAdded) yield `promise 1: ${key} is lost`
  if (result && !now && !youDeleted) yield `promise 2: ${key} is invented`
  if (youAdded && result?.children.length === 0) yield `promise 4: the add of ${key} stays`
  if (!youDeleted || now) return
  if (!result && step.result[before.parent]) yield `promise 4: ${key} is not brought back`
  const hasSurvivors = survivorsBeside(step, key).length > 0
  if (hasSurvivors) yield* brokenCompany(step, key)
  const isInPlace = hasSurvivors || result?.parent === before.parent
  if (result && (!isInPlace || !sameFields(result, before))) {
    yield `promise 4: ${key} does not come back as it was`
  }
}

function* brokenPlace(step, key, { before, after, now, result }) {
  const youMovedItLast = before && after?.parent === now.parent && before.parent !== after.parent
  if (!youMovedItLast) {
    if (result.parent !== now.parent) yield `promise 3: ${key} is taken from its place`
  } else if (result.parent === now.parent) {
    if (!mayRefuseMove(step, key)) yield `promise 4: the move of ${key} is not taken back`
  } else if (result.parent !== homeOfMoved(step, key)) {
    yield `promise 2: ${key} does not belong there`
  } else yield* brokenStand(step, key)
}

function mayRefuseMove(step, key) {
  const [from, to] = [homeOfMoved(step, key), step.after[key].parent]
  const theyMayHaveMovedIt = passedSibling(
    key,
    childrenOf(step.after, to),
    childrenOf(step.now, to),
  )
  return theyMayHaveMovedIt || !step.result[from] || mayBeInside(step, from, key)
}

/**
 * Whether `place` is inside `key` at some point on the way from now to the result. The order in
 * which moves go back is open, and so which is refused of two that together would make a cycle.
 * Your own moves alone are no excuse: the way up must pass an item that does not end where it was.
 */
function mayBeInside({ before, now, result }, place, key) {
  function climb(at, passed) {
    if (at === key) return passed.some((it) => result[it]?.parent !== before[it]?.parent)
    if (at === undefined || at === ROOT || passed.includes(at)) return false
    const parents = new Set([now[at]?.parent, result[at]?.parent])
    return [...parents].some((parent) => climb(parent, [...passed, at]))
  }
  return climb(place, [])
}

function* brokenFields(step, key, { before, after, now, result }) {
  const youMovedIt = before && after && before.parent !== after.parent
  const moveIsRefused = youMovedIt && result.parent !== homeOfMoved(step, key)
  // If they moved it back themselves, the move is both refused and undone, so either will do.
  const theyMovedItBack = youMovedIt && now.parent === homeOfMoved(step, key)
  if (moveIsRefused && !sameFields(result, now)) yield `${key} is refused its move, but edited`
  if (moveIsRefused || (theyMovedItBack && sameFields(result, now))) return

  for (const field of FIELDS) {
    const isYours = before && after && now[field] === after[field]
    if (isYours && result[field] !== before[field]) {
      yield `promise 4: ${key}.${field} is not as it was`
    }
    if (!isYours && result[field] !== now[field]) yield `promise 3: their ${key}.${field} is lost`
  }
}

/** Promise 5: what the step did not take back, or took with it, and so has to report. */
export function* leftAlone(step) {
  for (const key of keysOf(step.before, step.after)) {
    const { before, after, now, result } = lifeOf(step, key)
    yield* lostOrder(step, key)
    if (!before) {
      if (result) yield `${key} stays`
      else if (now && !sameFields(now, after)) yield `their edit goes with ${key}`
    } else if (!after) {
      if (!result) yield `${key} stays deleted`
    } else {
      for (const fact of ['parent', ...FIELDS]) {
        const isBack = result && result[fact] === before[fact]
        if (before[fact] !== after[fact] && !isBack) yield `${key}.${fact} is not taken back`
      }
    }
  }
}

/** Whether they kept clear of all that the entry changed, so that there is nothing to report. */
export function isUndisputed(step) {
  const { before, after, now } = step
  const yours = keysOf(before, after).filter((key) => !sameItem(before[key], after[key]))
  return yours.every((key) => sameItem(after[key], now[key])) && [...leftAlone(step)].length === 0
}
