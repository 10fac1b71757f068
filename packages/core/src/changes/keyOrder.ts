import type { Place } from './change'
import { pairItems } from './items'
import type { Path, Plain } from './values'

/** The places that give the keys `from` the order of the keys `to`. */
export function placeKeys(from: Path, to: Path): Place[] {
  let head = 0
  let tail = 0
  const most = Math.min(from.length, to.length)
  while (head < most && from[head] === to[head]) head++
  while (head + tail < most && from.at(-1 - tail) === to.at(-1 - tail)) tail++
  const before = from.slice(head, from.length - tail)
  const after = to.slice(head, to.length - tail)
  const pairs = pairItems(after, before)
  return after.flatMap((key, i) =>
    before[pairs[i]!] === key ? [] : { key, after: to[head + i - 1] ?? null },
  )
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
