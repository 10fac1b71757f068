// Finds the entries that an operation has touched, so that no other is looked at.
import { apply } from '../../changes'
import { EMPTY_STACK, itemAt, lastOf, peek, pop, push, sameItems, slice } from '../base'
import { withFields, type Stack } from '../base'
import { bytesOf, sumOf, type SurroundingsOf } from './entryBytes'
import type { SizedPiece, SizedSide, Tally } from './types'

type Entries = Stack<SizedPiece>

/** Gives an entry its bytes. `old` is the version of it that was on the side before, if any. */
export type Measure = (
  entry: SizedPiece,
  old: SizedPiece | undefined,
  surroundingsOf: SurroundingsOf,
) => SizedPiece

export const EMPTY_TALLY: Tally = { entries: EMPTY_STACK, bytes: 0 }

/** The side with every entry measured that differs from those `known`. */
export function measureSide(
  side: SizedSide,
  known: Entries,
  present: unknown,
  measure: Measure,
): SizedSide {
  if (side.entries === known) return side
  const { to } = sharedHeights(side.entries, known)
  const touched = above(side.entries, to).reverse()
  if (!touched.length) return side
  const old = new Map(above(known, to).map((entry) => [entry.info.id, entry]))
  const surroundingsOf = walkThrough(side, present)
  const sized = touched.map((entry) => measure(entry, old.get(entry.info.id), surroundingsOf))
  if (sameItems(sized, touched)) return side
  const beneath = touched.reduce((entries) => pop(entries), side.entries)
  return withFields(side, { entries: sized.reduceRight(push, beneath) })
}

export function tallyOf(entries: Entries, known: Tally): Tally {
  if (entries === known.entries) return known
  const { from, to } = sharedHeights(entries, known.entries)
  const unshared = (stack: Entries) =>
    sumOf(upTo(stack, from), bytesOf) + sumOf(above(stack, to), bytesOf)
  return { entries, bytes: known.bytes - unshared(known.entries) + unshared(entries) }
}

/** The entries that are higher than `height`, lowest first. */
export function above(entries: Entries, height: number): SizedPiece[] {
  return slice(entries, countUpTo(entries, height))
}

function upTo(entries: Entries, height: number): SizedPiece[] {
  return slice(entries, 0, countUpTo(entries, height))
}

function countUpTo(entries: Entries, height: number): number {
  return Math.max(0, Math.min(entries.size, height - floorOf(entries)))
}

function floorOf({ height, size }: Entries): number {
  return height - size
}

/**
 * Two stacks have the same entries above `from` and up to `to`. A stack changes only at its ends, so
 * the highest entry that they share vouches for those beneath it.
 */
function sharedHeights(a: Entries, b: Entries): { from: number; to: number } {
  const from = Math.max(floorOf(a), floorOf(b))
  const entryAt = (entries: Entries, height: number) =>
    itemAt(entries, height - floorOf(entries) - 1)
  for (let to = Math.min(a.height, b.height); to > from; to--) {
    if (entryAt(a, to) === entryAt(b, to)) return { from, to }
  }
  return { from: -Infinity, to: -Infinity }
}

/** Must be asked for the pieces in their order. It works out a state only if that is read. */
function walkThrough({ entries, drift }: SizedSide, present: unknown): SurroundingsOf {
  let state = drift ? drift.base : present
  let index = entries.size - 1
  let next = peek(entries)
  const passed: SizedPiece[] = []
  function near() {
    // The last is the one that was asked for.
    for (const { change, gap } of passed.splice(0, passed.length - 1)) {
      state = apply(gap, apply(change, state))
    }
    return state
  }
  return (piece) => {
    while (next && lastOf(passed) !== piece) {
      passed.push(next)
      next = next.next ?? (index > 0 ? itemAt(entries, --index) : undefined)
    }
    return { near, neighbour: next }
  }
}
