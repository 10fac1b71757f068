import type { Place } from './change'
import type { Plain } from './values'

/** The places that give the keys of `from` the order that they have in `to`. */
export function placeKeys(from: Plain, to: Plain): Place[] {
  const indexes = new Map(Object.keys(from).map((key, i) => [key, i]))
  let last = -1
  return Object.keys(to).flatMap((key, i, keys) => {
    const index = indexes.get(key)!
    const next = indexes.get(keys[i + 1]!)!
    // A key that jumped ahead is placed itself, rather than all those that it passed.
    if (!(index > last) || (next > last && next < index)) return { key, after: keys[i - 1] ?? null }
    last = index
    return []
  })
}

/** A key whose neighbour is gone goes last. */
export function reorderKeys(object: Plain, places: readonly Place[]): Plain {
  const followers = new Map(places.map(({ key, after }) => [after, key]))
  const placed = new Set(followers.values())
  const keys = Object.keys(object)
  const order = new Set<string>()
  for (let key of [followers.get(null), ...keys.filter((key) => !placed.has(key)), ...placed]) {
    for (; key !== undefined && !order.has(key); key = followers.get(key)) order.add(key)
  }
  const present = [...order].filter((key) => Object.hasOwn(object, key))
  return Object.fromEntries(present.map((key) => [key, object[key]]))
}
