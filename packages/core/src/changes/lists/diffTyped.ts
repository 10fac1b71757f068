import { splice, type Splice } from '../change'
import { isSame, type Typed } from '../values'

/** A splice weighs about as much as this many cells, so shorter gaps are kept inside one. */
const SHORTEST_GAP = 64

export function diffTyped(from: Typed, to: Typed): Splice<Typed>[] {
  return from.length === to.length ? changedStretches(from, to) : [changedMiddle(from, to)]
}

function changedStretches(from: Typed, to: Typed): Splice<Typed>[] {
  const splices: Splice<Typed>[] = []
  for (let i = 0; i < to.length; i++) {
    if (isSame(from[i], to[i])) continue
    const start = i
    let end = i + 1
    for (; i < to.length && i < end + SHORTEST_GAP; i++) if (!isSame(from[i], to[i])) end = i + 1
    splices.push(splice(start, end - start, to.slice(start, end)))
    i--
  }
  return splices
}

function changedMiddle(from: Typed, to: Typed): Splice<Typed> {
  const most = Math.min(from.length, to.length)
  let head = 0
  let tail = 0
  while (head < most && isSame(from[head], to[head])) head++
  while (head + tail < most && isSame(from[from.length - 1 - tail], to[to.length - 1 - tail])) {
    tail++
  }
  return splice(head, from.length - head - tail, to.slice(head, to.length - tail))
}
