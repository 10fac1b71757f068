/** A stretch that two sequences share. */
export interface Stretch {
  readonly from: number
  readonly to: number
  length: number
}

/** All that they share, in order. */
export type Shared = readonly Stretch[]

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

/** The same stretch, seen from the other sequence. */
export function reversed({ from, to, length }: Stretch): Stretch {
  return { from: to, to: from, length }
}

/**
 * The stretches that two strings share, in order: their common head and tail, and then the same on
 * each side of an anchor that both hold. Matches shorter than `shortest` count as chance.
 */
export function align(from: string, to: string, shortest: number): Stretch[] {
  const shared: Stretch[] = []
  const visit = (a: string, b: string, startA: number, startB: number): void => {
    const most = Math.min(a.length, b.length)
    const head = sharedHead(a, b)
    const tail = longest(
      most - head,
      (i, j) => a.slice(-j, a.length - i) === b.slice(-j, b.length - i),
    )
    a = a.slice(head, a.length - tail)
    b = b.slice(head, b.length - tail)
    addStretch(shared, startA, startB, head)
    startA += head
    startB += head
    const anchor = a && b && findAnchor(a, b, shortest)
    if (anchor) {
      const [i, j] = anchor
      visit(a.slice(0, i), b.slice(0, j), startA, startB)
      visit(a.slice(i), b.slice(j), startA + i, startB + j)
    }
    addStretch(shared, startA + a.length, startB + b.length, tail)
  }
  visit(from, to, 0, 0)
  return shared
}

/** How many characters two strings share at their start. */
export function sharedHead(a: string, b: string): number {
  return longest(Math.min(a.length, b.length), (i, j) => a.slice(i, j) === b.slice(i, j))
}

/** A binary search, since comparing slices natively is far faster than a loop over characters. */
function longest(most: number, agree: (start: number, end: number) => boolean): number {
  let known = 0
  // The whole is tried first: after a plain insertion or deletion, all the tail is the same.
  for (let guess = most; known < most; guess = (known + most + 1) >> 1) {
    if (agree(known, guess)) known = guess
    else most = guess - 1
  }
  return known
}

/**
 * Looks for pieces of the shorter string in the longer, near where they would be expected. It tries
 * long pieces first, from the middle and then spread evenly.
 */
function findAnchor(a: string, b: string, shortest: number): [number, number] | undefined {
  if (a.length > b.length) return findAnchor(b, a, shortest)?.reverse() as [number, number]
  for (let size = Math.min(a.length, LONGEST_ANCHOR); ; size = Math.max(size >> 1, shortest)) {
    for (let tries = 0; tries < ANCHOR_TRIES; tries++) {
      const at = Math.floor(((0.5 + tries * GOLDEN_RATIO) % 1) * (a.length - size + 1))
      const piece = a.slice(at, at + size)
      const expected = (at * b.length) / a.length
      const later = b.indexOf(piece, expected)
      const earlier = b.lastIndexOf(piece, expected)
      if (later >= 0 && (earlier < 0 || later - expected < expected - earlier)) return [at, later]
      if (earlier >= 0) return [at, earlier]
    }
    if (size <= shortest) return isScatteredIn(a, b) ? [0, b.indexOf(a.charAt(0))] : undefined
  }
}

/** Whether a few insertions close together explain the longer string. In a long one, chance would. */
function isScatteredIn(a: string, b: string): boolean {
  let found = 0
  for (let i = 0; i < b.length; i++) if (b[i] === a[found]) found++
  return found >= a.length && b.length <= Math.min(4 * a.length, LONGEST_ANCHOR)
}
