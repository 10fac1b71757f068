import { DEEPEST, elementsOf, get, isObject, isSame, keysOf, sharedShape } from '../support/values'
import { timeOf, type Keyed, type Typed } from '../support/values'
import { nextDifferentCell } from './lists/scan'
import { isRecorded, maskAt, plainForm, type Mask } from './mask'

/** Whether two values are the same where the mask tracks them. The order of keys does not count. */
export function equal(a: unknown, b: unknown, mask: Mask, depth = 0): boolean {
  if (isSame(a, b) || !isRecorded(mask)) return true
  if (depth > DEEPEST) return false
  const [first, second] = [plainForm(a, mask), plainForm(b, mask)]
  const equalAt = (key: unknown, x: unknown, y: unknown) =>
    isSame(x, y) || equal(x, y, maskAt(mask, key), depth + 1)
  switch (sharedShape(first, second)) {
    case 'object':
    case 'map': {
      const agree = (key: unknown) => equalAt(key, get(first, key), get(second, key))
      const keys = new Set([...keysOf(first as Keyed), ...keysOf(second as Keyed)])
      return [...keys].every(agree)
    }
    case 'array':
    case 'set': {
      const [xs, ys] = [elementsOf(first), elementsOf(second)]
      return xs.length === ys.length && xs.every((x, i) => equalAt(i, x, ys[i]))
    }
    case 'typed':
      return equalCells(first as Typed, second as Typed)
    case 'single':
      return equalSingles(first, second)
  }
}

/** Dates are equal by their time; other instances only to themselves. */
export function equalSingles(a: unknown, b: unknown): boolean {
  const time = isObject(a) ? timeOf(a) : undefined
  return time === undefined ? isSame(a, b) : isSame(time, timeOf(b))
}

function equalCells(a: Typed, b: Typed): boolean {
  return a.length === b.length && nextDifferentCell(a, b, 0, a.length) === a.length
}
