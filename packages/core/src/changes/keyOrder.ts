import { ABSENT, type List } from '../support/values'
import type { Reorder } from './change'
import { maskAt, type Mask } from './mask'

/** The edits that give one list of keys the order of another. */
export function reordersBetween(fromKeys: List, toKeys: List, mask?: Mask): Reorder[] {
  // An ignored key may come and go without that counting as a new order.
  const isTracked = (key: unknown) => !mask || maskAt(mask, key).tracked
  const [from, to] = [fromKeys.filter(isTracked), toKeys.filter(isTracked)]
  const indexes = new Map(from.map((key, i) => [key, i]))
  const reorders: Reorder[] = []
  let passed = 0
  to.forEach((key, i) => {
    const index = indexes.get(key)
    const next = indexes.get(to[i + 1]) ?? Infinity
    // A key that jumped ahead is placed itself, rather than all those that it passed.
    const keepsPlace = index !== undefined && index >= passed && (next < passed || next > index)
    if (keepsPlace) passed = index + 1
    else reorders.push({ kind: 'reorder', key, after: i ? to[i - 1] : ABSENT })
  })
  return reorders
}

/** A key whose neighbour is gone goes last. */
export function reorderKeys(keys: List, reorders: readonly Reorder[]): List {
  const followers = new Map(reorders.map(({ key, after }) => [after, key]))
  const placed = new Set(followers.values())
  const order = new Set<unknown>()
  for (let key of [ABSENT, ...keys.filter((each) => !placed.has(each)), ...placed]) {
    for (; !order.has(key); key = followers.get(key)) {
      order.add(key)
      if (!followers.has(key)) break
    }
  }
  const present = new Set(keys)
  return [...order].filter((key) => present.has(key))
}
