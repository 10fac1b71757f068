// The loops in which a large list spends its time. They compare with `!==`, which V8 runs several
// times faster than `Object.is`, and look closer only at a zero or at what seems to differ.
import { isSame } from '../values'

type Cells = ArrayLike<unknown>

/** The first index from `start` on at which two lists differ, or else `end`. */
export function nextDifference(a: Cells, b: Cells, start: number, end: number): number {
  for (let i = start; i < end; i++) {
    const x = a[i]
    const y = b[i]
    if (x !== y ? !isSame(x, y) : x === 0 && 1 / x !== 1 / (y as number)) return i
  }
  return end
}

/** How many elements two lists share at their ends, up to `most`. */
export function sharedTail(a: Cells, b: Cells, most: number): number {
  for (let count = 0; count < most; count++) {
    const x = a[a.length - 1 - count]
    const y = b[b.length - 1 - count]
    if (x !== y ? !isSame(x, y) : x === 0 && 1 / x !== 1 / (y as number)) return count
  }
  return most
}

/** The indexes at which two lists of one length differ. */
export function differences(a: Cells, b: Cells): number[] {
  const indexes: number[] = []
  if (a === b) return indexes
  const end = a.length
  for (let i = nextDifference(a, b, 0, end); i < end; i = nextDifference(a, b, i + 1, end)) {
    indexes.push(i)
  }
  return indexes
}
