import { ABSENT, type List, type Pairing } from '../../changes'

/** Where an element of the target stands in the present, if it is there to be a neighbour. */
type Anchors = (number | undefined)[]

interface Sides {
  readonly mine: Pairing
  readonly theirs: Pairing
  readonly targetLength: number
  /** A string that took another's place is an edit of it, wherever it has gone since. An item is not. */
  readonly areValues: boolean
}

export type Guests = Map<number, { readonly before: unknown[]; readonly after: unknown[] }>

/** Where elements have come to stand, by their index in the present or, if they arrived, in the target. */
type Standing = Record<'stayed' | 'arrived', number[]>

/**
 * Puts arriving elements into the present list, in which those that leave are `ABSENT`. Each takes
 * the place of the element that replaced it, or else goes beside its nearest old neighbour that
 * neither side has moved.
 */
export function arrange(
  present: List,
  arriving: ReadonlyMap<number, unknown>,
  guests: Guests,
  sides: Sides,
): { result: List; indexes: Standing } {
  const result: unknown[] = []
  const indexes: Standing = { stayed: [], arrived: [] }
  let done = 0
  const keepUpTo = (end: number) => {
    for (; done < end; done++) {
      const beside = guests.get(done)
      beside?.before.forEach((guest) => result.push(guest))
      if (present[done] !== ABSENT) indexes.stayed[done] = result.push(present[done])
      beside?.after.forEach((guest) => result.push(guest))
    }
  }
  for (const [index, position] of positionsOf(present, arriving, sides)) {
    keepUpTo(position)
    indexes.arrived[index] = result.push(arriving.get(index))
  }
  keepUpTo(present.length)
  return { result, indexes }
}

/** Whether an element that went back has undone its swap with one that they moved. */
export function losesTheirOrder(
  movedBack: readonly number[],
  { stayed, arrived }: Standing,
  mine: Pairing,
  theirs: Pairing,
): boolean {
  return theirs.partners.some((theirIndex, i) => {
    const inResult = theirs.stays[i] ? undefined : stayed[theirIndex]
    if (inResult === undefined) return false
    return movedBack.some((other) => {
      const isAheadNow = theirIndex < (theirs.partners[other] as number)
      const isAheadInResult = inResult < (arrived[mine.partners[other] as number] as number)
      return isAheadNow !== i < other && isAheadNow !== isAheadInResult
    })
  })
}

/** For each arriving element, by its index in the target, the index in the present that it goes before. */
function positionsOf(present: List, arriving: ReadonlyMap<number, unknown>, sides: Sides) {
  const { theirs, areValues } = sides
  const { anchors, replacers } = findNeighbours(present, sides)
  const positions: [number, number][] = []
  let position = 0
  let previous: number | undefined
  for (const index of new Int32Array([...arriving.keys()]).sort()) {
    const replacer = replacers[index] ?? -1
    const replacerNow = theirs.partners[replacer] ?? -1
    if (theirs.stays[replacer]) position = Math.max(position, replacerNow)
    else if (previous !== index - 1) {
      const beside = besideNeighbour(index, previous, anchors, arriving, present.length)
      position = Math.max(position, beside ?? 0)
    }
    const followsReplacer = areValues && replacerNow >= 0 && !theirs.stays[replacer]
    positions.push([index, followsReplacer ? replacerNow : position])
    previous = index
  }
  return positions.sort((a, b) => a[1] - b[1] || a[0] - b[0])
}

/** By index in the target: where it stands now, and where in the base its replacement does. */
function findNeighbours(present: List, { mine, theirs, targetLength }: Sides) {
  const anchors: Anchors = new Array(targetLength)
  const replacers: Anchors = []
  /** What the entry has put in since the last element that stayed. */
  let added: number[] = []
  let next = 0
  const endGap = (end: number) => {
    for (let n = 0; added.length && next + n < end; n++) {
      replacers[next + n] = added[Math.min(n, added.length - 1)]
    }
    if (added.length) added = []
  }
  mine.partners.forEach((index, i) => {
    if (index < 0) added.push(i)
    if (!mine.stays[i]) return
    endGap(index)
    next = index + 1
    const now = theirs.partners[i] as number
    if (theirs.stays[i] && present[now] !== ABSENT) anchors[index] = now
  })
  endGap(targetLength)
  return { anchors, replacers }
}

/** A direct neighbour on either side comes first, then an end of the list, and then the nearest one. */
function besideNeighbour(
  index: number,
  previous: number | undefined,
  anchors: Anchors,
  arriving: ReadonlyMap<number, unknown>,
  length: number,
): number | undefined {
  const after = (anchor: number | undefined) => (anchor === undefined ? undefined : anchor + 1)
  let end = index
  while (arriving.has(end)) end++
  const direct = after(anchors[index - 1]) ?? anchors[end]
  if (direct !== undefined) return direct
  if (index === 0) return 0
  if (end === anchors.length) return length
  for (let i = index - 1; i > (previous ?? -1); i--) {
    if (anchors[i] !== undefined) return after(anchors[i])
  }
  if (previous === undefined) return anchors.find((anchor) => anchor !== undefined) ?? length
}
