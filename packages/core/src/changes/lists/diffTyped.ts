import type { Typed } from '../../support/values'
import { splice, type Splice } from '../change'
import { nextDifferentCell, sharedTail } from './scan'

/** A splice weighs about as much as this many cells, so shorter gaps are kept inside one. */
const SHORTEST_GAP = 64

export function diffTyped(from: Typed, to: Typed): Splice<Typed>[] {
  return from.length === to.length ? changedStretches(from, to) : [changedMiddle(from, to)]
}

function changedStretches(from: Typed, to: Typed): Splice<Typed>[] {
  const splices: Splice<Typed>[] = []
  const next = (start: number) => nextDifferentCell(from, to, start, to.length)
  for (let index = next(0); index < to.length;) {
    const start = index
    let end = index
    for (; index < to.length && index < end + SHORTEST_GAP; index = next(end)) end = index + 1
    splices.push(splice(start, end - start, to.slice(start, end)))
  }
  return splices
}

function changedMiddle(from: Typed, to: Typed): Splice<Typed> {
  const most = Math.min(from.length, to.length)
  const head = nextDifferentCell(from, to, 0, most)
  const tail = sharedTail(from, to, most - head)
  return splice(head, from.length - head - tail, to.slice(head, to.length - tail))
}
