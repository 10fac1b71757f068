// The loops in which a large list spends its time. V8 compiles a loop for the kinds of list that it
// has met, and runs it four times slower once those are many. So typed arrays have a loop of their
// own, and a frozen array is copied before it comes here.
import type { List, Typed } from '../../support/values'

/** The first index from `start` on at which two lists differ, or else `end`. */
export function nextDifference(a: List, b: List, start: number, end: number): number {
  for (let i = start; i < end; i++) if (!Object.is(a[i], b[i])) return i
  return end
}

export function sameElements(a: List, b: List): boolean {
  return a.length === b.length && nextDifference(a, b, 0, a.length) === a.length
}

/** As `nextDifference`, for typed arrays. */
export function nextDifferentCell(a: Typed, b: Typed, start: number, end: number): number {
  for (let i = start; i < end; i++) if (!Object.is(a[i], b[i])) return i
  return end
}

/** How many elements two lists share at their ends, up to `most`. */
export function sharedTail(a: List | Typed, b: List | Typed, most: number): number {
  for (let count = 0; count < most; count++) {
    if (!Object.is(a[a.length - 1 - count], b[b.length - 1 - count])) return count
  }
  return most
}

/** The indexes at which two lists of one length differ. */
export function differences(a: List, b: List): number[] {
  const indexes: number[] = []
  if (a === b) return indexes
  const end = a.length
  for (let i = nextDifference(a, b, 0, end); i < end; i = nextDifference(a, b, i + 1, end)) {
    indexes.push(i)
  }
  return indexes
}
