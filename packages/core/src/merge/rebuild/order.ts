import { ABSENT, type List, type Pairing } from '../../changes'

/** Where an element of the target stands in the present, if it is there to be a neighbour. */
type Anchors = (number | undefined)[]

/**
 * Puts arriving elements into the present list, in which those that leave are `ABSENT`. Each takes
 * the place of the element that replaced it, or else goes beside its nearest old neighbour that
 * neither side has moved.
 */
export function arrange(
  present: List,
  arriving: ReadonlyMap<number, unknown>,
  mine: Pairing,
  theirs: Pairing,
): List {
  const positions = positionsOf(present, arriving, mine, theirs)
  const result: unknown[] = []
  let done = 0
  const keepUpTo = (end: number) => {
    for (; done < end; done++) if (present[done] !== ABSENT) result.push(present[done])
  }
  for (const [index, position] of positions) {
    keepUpTo(position)
    result.push(arriving.get(index))
  }
  keepUpTo(present.length)
  return result
}

/** For each arriving element in the target's order, the index in the present that it goes before. */
function positionsOf(
  present: List,
  arriving: ReadonlyMap<number, unknown>,
  mine: Pairing,
  theirs: Pairing,
): [index: number, position: number][] {
  const { anchors, replacements } = findNeighbours(present, mine, theirs)
  const positions: [number, number][] = []
  let position = 0
  let previous: number | undefined
  for (const index of Int32Array.from(arriving.keys()).sort()) {
    const followsArrival = previous === index - 1
    const beside = () => besideNeighbour(index, previous, anchors, arriving)
    position = replacements[index] ?? (followsArrival ? position : (beside() ?? position))
    positions.push([index, position])
    previous = index
  }
  return positions
}

/** By index in the target: where it stands now, and where what replaced it does. */
function findNeighbours(
  present: List,
  mine: Pairing,
  theirs: Pairing,
): { anchors: Anchors; replacements: Anchors } {
  const anchors: Anchors = new Array(mine.partners.length)
  const replacements: Anchors = []
  /** The indexes in the present of what the entry has put in since the last element that stayed. */
  let added: (number | undefined)[] = []
  let next = 0
  const endGap = (end: number) => {
    for (let n = 0; n < added.length && next + n < end; n++) replacements[next + n] = added[n]
    if (added.length) added = []
  }
  mine.partners.forEach((index, i) => {
    const now = theirs.stays[i] ? theirs.partners[i] : undefined
    if (index < 0) added.push(now)
    if (!mine.stays[i]) return
    endGap(index)
    next = index + 1
    if (now !== undefined && present[now] !== ABSENT) anchors[index] = now
  })
  endGap(Infinity)
  return { anchors, replacements }
}

/** A direct neighbour on either side comes first, and then the nearest one before or after. */
function besideNeighbour(
  index: number,
  previous: number | undefined,
  anchors: Anchors,
  arriving: ReadonlyMap<number, unknown>,
): number | undefined {
  const after = (anchor: number | undefined) => (anchor === undefined ? undefined : anchor + 1)
  let end = index
  while (arriving.has(end)) end++
  const direct = after(anchors[index - 1]) ?? anchors[end]
  if (direct !== undefined) return direct
  for (let i = index - 1; i > (previous ?? -1); i--) {
    if (anchors[i] !== undefined) return after(anchors[i])
  }
  return previous === undefined ? anchors.find((anchor) => anchor !== undefined) : undefined
}
