import { align } from './align'
import { idOf, isObject, type Plain } from './values'

type List = readonly unknown[]
export type Identify = (item: unknown) => unknown

/** Item numbers are aligned as characters, and stay below the surrogates. */
const CHARACTERS = 0xd800
const MOST_CELL_EDITS = 16
const LOOK_AHEAD = 8

/** Tells the items of two arrays apart: by id where they have one, else by value. */
export function identifier(from: List, to: List): Identify {
  let lists: Set<unknown>[] | undefined
  return (item) => {
    if (!isObject(item)) return item
    const id = idOf(item)
    if (id !== undefined) return `\0${typeof id}${id}`
    lists ??= [new Set(from), new Set(to)]
    try {
      return lists.every((list) => list.has(item)) ? item : JSON.stringify(item)
    } catch {
      return item // It is cyclic, very deep or holds a BigInt.
    }
  }
}

/**
 * For each item of `from`, the index of its counterpart in `to`, or -1. The indexes ascend, so an
 * item that moved has none. An item without an id may be paired with an edited form of itself.
 */
export function pairItems(from: List, to: List, identify = identifier(from, to)): number[] {
  const numbers = new Map<unknown, number>()
  const [a, b] = [from, to].map((list) =>
    Array.from(list, (item) => {
      const identity = identify(item)
      if (!numbers.has(identity)) numbers.set(identity, numbers.size)
      return numbers.get(identity)!
    }),
  ) as [number[], number[]]
  if (isGrid(from, a, b)) return a.map((_, i) => (idOf(to[i]) === undefined ? i : -1))

  const spell = (list: number[]) => list.map((n) => String.fromCharCode(n % CHARACTERS)).join('')
  const pairs = a.map(() => -1)
  for (const { from: i, to: j, length } of align(spell(a), spell(b), 1)) {
    for (let k = 0; k < length; k++) if (a[i + k] === b[j + k]) pairs[i + k] = j + k
  }
  const taken = new Set(pairs)
  const left = new Set(a.filter((_, i) => pairs[i]! < 0))
  const came = new Set(b.filter((_, j) => !taken.has(j)))
  const mayBeEdit = (i: number, j: number) =>
    !came.has(a[i]!) && !left.has(b[j]!) && (idOf(from[i]) ?? idOf(to[j])) === undefined
  pairEdited(pairs, from, to, mayBeEdit)
  return pairs
}

/** Where values repeat and the length stays, as on a game board, cells are set and never shift. */
function isGrid(from: List, a: number[], b: number[]): boolean {
  return (
    a.length === b.length &&
    !from.some(isObject) &&
    new Set(a).size < a.length &&
    a.filter((number, i) => number !== b[i]).length <= MOST_CELL_EDITS
  )
}

/** Fills the holes in `pairs`: by position where both sides are as long, else by likeness. */
function pairEdited(
  pairs: number[],
  from: List,
  to: List,
  mayBeEdit: (i: number, j: number) => boolean,
): void {
  for (let i = 0, j = 0, end = 0; i < from.length; i++) {
    for (end = Math.max(end, i); pairs[end]! < 0;) end++
    const room = (pairs[end] ?? to.length) - j
    const inPlace = room === end - i
    for (let k = j; pairs[i]! < 0 && k < j + Math.min(room, inPlace ? 1 : LOOK_AHEAD); k++) {
      if (mayBeEdit(i, k) && (inPlace || resemble(from[i], to[k]))) pairs[i] = k
    }
    j = Math.max(j, pairs[i]! + 1)
  }
}

function resemble(a: unknown, b: unknown): boolean {
  const keys = isObject(a) && isObject(b) ? Object.keys(a) : []
  const shared = keys.filter((key) => (a as Plain)[key] === (b as Plain)[key]).length
  return shared > 0 && shared * 2 >= keys.length
}
