import { align, isHighSurrogate, type Stretch } from './align'
import { changeOf, type Change, type Splice } from './change'
import type { Trail } from './trail'

const SHORTEST_MATCH = 4

/** In V8 a slice holds on to its whole parent; a slice of a fresh copy holds only the copy. */
export function detachedSlice(text: string, start: number, end: number): string {
  return start < end ? ` ${text.slice(start, end)}`.slice(1) : ''
}

/** What two texts share: as the trail knows it, or else as it looks. */
export function sharedText(from: string, to: string, trail: Trail): readonly Stretch[] {
  const known = trail.find((link) => link.from === from && link.to === to)
  return known?.shared ?? align(from, to, SHORTEST_MATCH).map((each) => wholeCharacters(from, each))
}

/** Shrinks a stretch that starts or ends in the middle of a surrogate pair. */
function wholeCharacters(text: string, { from, to, length }: Stretch): Stretch {
  const start = text.charCodeAt(from) >> 10 === 0xdc00 >> 10 ? 1 : 0
  const end = isHighSurrogate(text, from + length - 1) ? 1 : 0
  return { from: from + start, to: to + start, length: length - start - end }
}

export function diffText(from: string, to: string, trail: Trail): Change | undefined {
  const splices: Splice[] = []
  let i = 0
  let j = 0
  const spliceUpTo = (endI: number, endJ: number) => {
    if (i < endI || j < endJ) {
      splices.push({ at: i, remove: endI - i, insert: detachedSlice(to, j, endJ) })
    }
  }
  for (const stretch of sharedText(from, to, trail)) {
    spliceUpTo(stretch.from, stretch.to)
    i = stretch.from + stretch.length
    j = stretch.to + stretch.length
  }
  spliceUpTo(from.length, to.length)
  return changeOf(splices)
}
