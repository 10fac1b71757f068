import { changeOf, splice, type Change, type Splice } from '../change'
import { align, isHighSurrogate, type Stretch } from './align'

const SHORTEST_MATCH = 4

/** In V8 a slice holds on to its whole parent; a slice of a fresh copy holds only the copy. */
export function detachedSlice(text: string, start: number, end: number): string {
  return start < end ? ` ${text.slice(start, end)}`.slice(1) : ''
}

/** What two texts seem to share, where nothing else is known of them. */
export function sharedByLooks(from: string, to: string): Stretch[] {
  return align(from, to, SHORTEST_MATCH).map((stretch) => wholeCharacters(from, stretch))
}

/** Shrinks a stretch that starts or ends in the middle of a surrogate pair. */
function wholeCharacters(text: string, { from, to, length }: Stretch): Stretch {
  const start = text.charCodeAt(from) >> 10 === 0xdc00 >> 10 ? 1 : 0
  const end = isHighSurrogate(text, from + length - 1) ? 1 : 0
  return { from: from + start, to: to + start, length: length - start - end }
}

export function diffText(from: string, to: string, known?: readonly Stretch[]): Change | undefined {
  return changeOf(splicesAround(known ?? sharedByLooks(from, to), from, to))
}

/** The splices that replace all that two texts do not share. */
export function splicesAround(
  shared: readonly Stretch[],
  from: string,
  to: string,
): Splice<string>[] {
  const splices: Splice<string>[] = []
  let i = 0
  let j = 0
  const spliceUpTo = (endI: number, endJ: number) => {
    if (i < endI || j < endJ) splices.push(splice(i, endI - i, detachedSlice(to, j, endJ)))
  }
  for (const stretch of shared) {
    spliceUpTo(stretch.from, stretch.to)
    i = stretch.from + stretch.length
    j = stretch.to + stretch.length
  }
  spliceUpTo(from.length, to.length)
  return splices
}
