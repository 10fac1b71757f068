import { idOf, isObject, type List } from '../../support/values'
import { equal } from '../equal'
import { maskAt, type Mask } from '../mask'
import { align } from '../text/align'
import { createNumbering, type Identify } from './numbering'
import { longestRising } from './rising'

/** What became of each element of a list in another. */
export interface Pairing {
  /** Its index there, or as with `indexOf` -1. */
  readonly partners: Int32Array
  /** 1 if it has not moved. The partners of these ascend. */
  readonly stays: Uint8Array
}

export interface PairOptions {
  /** Whether an element without an id is paired with what took its place, as an edit. */
  readonly edits: boolean
  readonly identify?: Identify
}

type MayPair = (i: number, j: number) => boolean

/** Follows elements by their id, or by their value if they have none. */
export function pairElements(from: List, to: List, listMask: Mask, options: PairOptions): Pairing {
  const mask = maskAt(listMask, '*')
  const { edits, identify = (element) => idOf(element, mask.idKeys) } = options
  const pairing = unpaired(from.length)
  const alike = (a: unknown, b: unknown) =>
    a === b || (identify(a) === identify(b) && (identify(a) !== undefined || equal(a, b, mask)))
  let head = 0
  let [fromEnd, toEnd] = [from.length, to.length]
  for (; head < fromEnd && head < toEnd && alike(from[head], to[head]); head++) {
    pairInPlace(pairing, head, head)
  }
  while (head < fromEnd && head < toEnd && alike(from[fromEnd - 1], to[toEnd - 1])) {
    pairInPlace(pairing, --fromEnd, --toEnd)
  }
  if (head === fromEnd || head === toEnd) return pairing

  const numberOf = createNumbering(mask, identify)
  const [old, now] = [from.slice(head, fromEnd), to.slice(head, toEnd)]
  const middle = pairNumbers(old.map(numberOf), now.map(numberOf))
  if (edits) {
    const hasNoId = (element: unknown) => identify(element) === undefined
    pairReplaced(middle, now.length, (i, j) => hasNoId(old[i]) && hasNoId(now[j]))
  }
  const partners = middle.partners.map((partner) => (partner < 0 ? partner : head + partner))
  pairing.partners.set(partners, head)
  pairing.stays.set(middle.stays, head)
  return pairing
}

export function unpaired(length: number): Pairing {
  return { partners: new Int32Array(length).fill(-1), stays: new Uint8Array(length) }
}

export function pairInPlace({ partners, stays }: Pairing, i: number, j: number): void {
  partners[i] = j
  stays[i] = 1
}

/** Where no number repeats, each has one possible partner. Otherwise they are aligned like a text. */
function pairNumbers(from: number[], to: number[]): Pairing {
  const pairing = unpaired(from.length)
  const repeats = repeatsAny(from) || repeatsAny(to)
  if (repeats) pairAligned(pairing, from, to)
  pairLeftovers(pairing, from, to)
  if (!repeats) for (const i of longestRising(pairing.partners)) pairing.stays[i] = 1
  return pairing
}

function repeatsAny(numbers: number[]): boolean {
  const counts = new Uint8Array(highest(numbers) + 1)
  return numbers.some((number) => (counts[number] as number)++ > 0)
}

function highest(numbers: number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0)
}

function pairAligned(pairing: Pairing, from: number[], to: number[]): void {
  const spell = (numbers: number[]) => numbers.map((n) => String.fromCharCode(n)).join('')
  for (const { from: i, to: j, length } of align(spell(from), spell(to), 1)) {
    // Numbers wrap around as characters, so each pair is checked.
    for (let k = 0; k < length; k++) {
      if (from[i + k] === to[j + k]) pairInPlace(pairing, i + k, j + k)
    }
  }
}

/** Gives each element that has no partner yet the lowest free index that holds its number. */
function pairLeftovers({ partners }: Pairing, from: number[], to: number[]): void {
  const taken = takenIn(partners, to.length)
  // The free indexes of each number form a chain. An array for each would slow a long sort down.
  const firstFree = new Int32Array(highest(to) + 1).fill(-1)
  const nextFree = new Int32Array(to.length)
  for (let j = to.length - 1; j >= 0; j--) {
    if (taken[j]) continue
    const number = to[j] as number
    nextFree[j] = firstFree[number] as number
    firstFree[number] = j
  }
  from.forEach((number, i) => {
    const j = firstFree[number] ?? -1
    if (partners[i] !== -1 || j < 0) return
    partners[i] = j
    firstFree[number] = nextFree[j] as number
  })
}

/** 1 for each index of the other list that has a partner. */
export function takenIn(partners: Int32Array, length: number): Uint8Array {
  const taken = new Uint8Array(length)
  for (let i = 0; i < partners.length; i++) {
    const partner = partners[i] as number
    if (partner >= 0) taken[partner] = 1
  }
  return taken
}

/** Pairs the elements that face each other wherever a stretch was replaced by one as long. */
function pairReplaced(pairing: Pairing, toLength: number, mayPair: MayPair): void {
  const { partners, stays } = pairing
  const taken = takenIn(partners, toLength)
  let [i, j] = [0, 0]
  for (let end = 0; end <= partners.length; end++) {
    if (end < partners.length && !stays[end]) continue
    const toEnd = partners[end] ?? toLength
    for (; i < end && end - i === toEnd - j; i++, j++) {
      if (partners[i] === -1 && !taken[j] && mayPair(i, j)) pairInPlace(pairing, i, j)
    }
    i = end + 1
    j = toEnd + 1
  }
}

/**
 * Whether two lists of one length, which differ at the given indexes, are best compared by index:
 * each holds the same id as before, and elements without one were set, as on a board, not shifted.
 */
export function standInPlace(from: List, to: List, indexes: number[], listMask: Mask): boolean {
  const { cells } = listMask.traits
  // The rebase tells rows that look alike by their reference, which only a splice keeps.
  const rows = indexes.filter((i) => (cells ? isObject(from[i]) : Array.isArray(from[i])))
  if (rows.length > 1 && hasMoved(from, to, rows)) return false
  if (cells) return true
  const { idKeys } = maskAt(listMask, '*')
  let unnamed = 0
  for (const i of indexes) {
    const id = idOf(from[i], idKeys)
    if (id !== idOf(to[i], idKeys)) return false
    if (id === undefined) unnamed++
  }
  const span = (indexes[indexes.length - 1] ?? 0) - (indexes[0] ?? 0) + 1
  return unnamed < 2 || 2 * unnamed <= span || !hasMoved(from, to, indexes)
}

function hasMoved(from: List, to: List, indexes: number[]): boolean {
  const arrived = new Set(indexes.map((i) => to[i]))
  return indexes.some((i) => arrived.has(from[i]))
}
