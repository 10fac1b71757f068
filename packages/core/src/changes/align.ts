/** A stretch that two sequences share. */
export interface Stretch {
  readonly from: number
  readonly to: number
  length: number
}

const LONGEST_ANCHOR = 32
const ANCHOR_TRIES = 12
const GOLDEN_RATIO = 0.618

/** Adds a stretch to an ascending list, joining it to the last one if they touch. */
export function addStretch(list: Stretch[], from: number, to: number, length: number): void {
  if (length <= 0) return
  const last = list[list.length - 1]
  if (last && last.from + last.length === from && last.to + last.length === to) {
    last.length += length
  } else list.push({ from, to, length })
}

/**
 * The stretches that two strings share, in order: their common head and tail, and then the same on
 * each side of an anchor that both hold. Matches shorter than `shortest` count as chance.
 */
export function align(from: string, to: string, shortest: number): Stretch[] {
  const shared: Stretch[] = []
  const visit = (a: string, b: string, startA: number, startB: number): void => {
    const most = Math.min(a.length, b.length)
    const head = longest(most, (i, j) => a.slice(i, j) === b.slice(i, j))
    const tail = longest(
      most - head,
      (i, j) => a.slice(-j, a.length - i) === b.slice(-j, b.length - i),
    )
    const endA = a.length - tail
    const endB = b.length - tail
    addStretch(shared, startA, startB, head)
    const anchor =
      head + tail < most && findAnchor(a.slice(head, endA), b.slice(head, endB), shortest)
    if (anchor) {
      const [i, j] = [head + anchor[0], head + anchor[1]]
      visit(a.slice(head, i), b.slice(head, j), startA + head, startB + head)
      visit(a.slice(i, endA), b.slice(j, endB), startA + i, startB + j)
    }
    addStretch(shared, startA + endA, startB + endB, tail)
  }
  visit(from, to, 0, 0)
  return shared
}

/** A binary search, since comparing slices natively is far faster than a loop over characters. */
function longest(most: number, agree: (start: number, end: number) => boolean): number {
  let known = 0
  while (known < most) {
    const middle = (known + most + 1) >> 1
    if (agree(known, middle)) known = middle
    else most = middle - 1
  }
  return known
}

/** Looks for pieces of the shorter string in the longer: long ones first, from the middle out. */
function findAnchor(a: string, b: string, shortest: number): [number, number] | undefined {
  if (a.length > b.length) return findAnchor(b, a, shortest)?.reverse() as [number, number]
  let size = Math.min(a.length, LONGEST_ANCHOR)
  do {
    const starts = a.length - size + 1
    for (let tries = 0; tries < Math.min(starts, ANCHOR_TRIES); tries++) {
      const at =
        starts > ANCHOR_TRIES ? Math.floor(((0.5 + tries * GOLDEN_RATIO) % 1) * starts) : tries
      const found = nearest(b, a.slice(at, at + size), Math.round((at * b.length) / a.length))
      if (found >= 0) return [at, found]
    }
  } while ((size = size > shortest ? Math.max(size >> 1, shortest) : 0))
}

function nearest(text: string, piece: string, expected: number): number {
  const later = text.indexOf(piece, expected)
  const earlier = text.lastIndexOf(piece, expected)
  return later < 0 || (earlier >= 0 && expected - earlier <= later - expected) ? earlier : later
}
