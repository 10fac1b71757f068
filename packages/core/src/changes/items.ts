import { align, type Stretch } from './align'
import { idOf, isObject, type List } from './values'

const MOST_CELL_EDITS = 16

/** Gives each item a number that tells it from others: by id where it has one, else by value. */
export function createNumbering(): (item: unknown) => number {
  const numbers = new Map<unknown, number>()
  return (item) => {
    try {
      if (isObject(item)) item = `\0${JSON.stringify(idOf(item) ?? item)}`
    } catch {
      // It is cyclic, very deep or holds a BigInt, and so equal only to itself.
    }
    if (!numbers.has(item)) numbers.set(item, numbers.size)
    return numbers.get(item)!
  }
}

/**
 * For each item of `from`, the index of its counterpart in `to`, or -1. The indexes ascend, so an
 * item that moved has none. An item without an id is paired with what took its place, as an edit.
 */
export function pairItems(from: List, to: List, numbered?: [number[], number[]]): number[] {
  if (standInPlace(from, to)) return from.map((_, i) => i)
  const pairs = from.map(() => -1)
  if (!from.length || !to.length) return pairs
  const numberOf = createNumbering()
  const [a, b] = numbered ?? [from.map(numberOf), to.map(numberOf)]
  // Numbers wrap around as characters, so each pair is checked.
  const spell = (list: number[]) => list.map((n) => String.fromCharCode(n)).join('')
  const shared = align(spell(a), spell(b), 1)
  for (const { from: i, to: j, length } of shared) {
    for (let k = 0; k < length; k++) if (a[i + k] === b[j + k]) pairs[i + k] = j + k
  }
  const taken = new Set(pairs)
  const left = new Set(a.filter((_, i) => pairs[i]! < 0))
  const came = new Set(b.filter((_, j) => !taken.has(j)))
  forEachReplaced(shared, a.length, b.length, (i, j) => {
    const moved = came.has(a[i]!) || left.has(b[j]!)
    if (!moved && (idOf(from[i]) ?? idOf(to[j])) === undefined) pairs[i] = j
  })
  return pairs
}

/** Visits the indexes that face each other wherever a stretch was replaced by one as long. */
function forEachReplaced(
  shared: Stretch[],
  from: number,
  to: number,
  visit: (i: number, j: number) => void,
): void {
  let i = 0
  let j = 0
  for (const next of [...shared, { from, to, length: 0 }]) {
    while (i < next.from && next.from - i === next.to - j) visit(i++, j++)
    i = next.from + next.length
    j = next.to + next.length
  }
}

/**
 * Whether no item need be followed: each index holds the same id as before, or there is only one,
 * or values repeat, as on a game board, whose cells are set and never shift.
 */
function standInPlace(from: List, to: List): boolean {
  let unknown = 0
  const sameIds = (item: unknown, i: number) => {
    const id = idOf(item)
    if (id === undefined && item !== to[i]) unknown++
    return id === idOf(to[i])
  }
  if (from.length !== to.length || !from.every(sameIds)) return false
  return unknown < 2 || (unknown <= MOST_CELL_EDITS && new Set(from).size < from.length)
}
