import { changeOf, splice, type Change, type Splice } from '../change'
import type { Shared } from './align'
import { sharedByLooks } from './readings'

/** In V8 a slice holds on to its whole parent; a slice of a fresh copy holds only the copy. */
export function detachedSlice(text: string, start: number, end: number): string {
  return start < end ? ` ${text.slice(start, end)}`.slice(1) : ''
}

export function diffText(from: string, to: string, known?: Shared): Change | undefined {
  return changeOf(splicesAround(known ?? sharedByLooks(from, to), from, to))
}

/** The splices that replace all that two texts do not share. */
export function splicesAround(shared: Shared, from: string, to: string): Splice<string>[] {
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
