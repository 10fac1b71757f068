import { ABSENT, DEEPEST, get, isObject, isSame, sharedShape } from '../support/values'
import type { Keyed, List, Typed } from '../support/values'
import { apply } from './apply'
import { changeOf, field, splice, swap, type Change, type Edit } from './change'
import { equalSingles } from './equal'
import { reordersBetween } from './keyOrder'
import { diffTyped } from './lists/diffTyped'
import { pairElements, standInPlace } from './lists/pair'
import { differences, nextDifference, sameElements, sharedTail } from './lists/scan'
import { codecFor, isRecorded, maskAt, type Mask } from './mask'
import type { Shared } from './text/align'
import { sharedAfterCursor, type Cursor } from './text/cursor'
import { diffText } from './text/diffText'
import { sharedByCaret } from './text/readings'
import { addLink, addressIn, findLink, NO_TRAIL, type OpenTrail, type Trail } from './text/trail'

/** Gives what the two versions of a running text share, if it knows. */
type ReadText = (address: string, from: string, to: string) => Shared | undefined

interface Walk {
  readonly readText: ReadText | undefined
  /** The address of the value at hand. It is kept only for `readText`. */
  address: string
  readonly ancestors: unknown[]
  /** The ancestor that turned up inside itself. The walk unwinds to it, and keeps it whole. */
  cycle: unknown
}

/** A shorter string is cheaper to keep whole than as splices. */
const LONG_STRING = 64

/** The change that turns `from` into `to` where the mask tracks them, if they differ there. */
export function diff(from: unknown, to: unknown, mask: Mask, trail?: Trail): Change | undefined {
  const readText: ReadText = (address, a, b) => trail && findLink(trail, address, a, b)?.shared
  return compare(from, to, mask, startWalk(trail?.size ? readText : undefined))
}

/**
 * The way back from an edit that has just been made, and its trail. In running text, the edit ends at
 * `caret` if that fits, and else goes on from the same person's `last` edit if it can.
 */
export function diffEdit(
  { before, after }: { readonly before: unknown; readonly after: unknown },
  mask: Mask,
  caret: number | undefined,
  last: Cursor | undefined,
): { change: Change | undefined; trail: Trail } {
  if (!mask.holdsText) return { change: diff(after, before, mask), trail: NO_TRAIL }
  const trail: OpenTrail = new Map()
  const readText: ReadText = (address, from, to) => {
    const exact = caret === undefined ? undefined : sharedByCaret(from, to, caret)
    const shared = exact ?? sharedAfterCursor(from, to, last)
    addLink(trail, address, { from, to, shared })
    return shared
  }
  return { change: compare(after, before, mask, startWalk(readText)), trail }
}

function startWalk(readText: ReadText | undefined): Walk {
  return { readText, address: '', ancestors: [], cycle: undefined }
}

/** `present`, with its tracked parts as they are in `target`. What is already equal keeps its identity. */
export function adopt(present: unknown, target: unknown, mask: Mask): unknown {
  return apply(diff(present, target, mask), present)
}

function compare(from: unknown, to: unknown, mask: Mask, walk: Walk): Change | undefined {
  if (isSame(from, to) || walk.cycle || !isRecorded(mask)) return
  if (typeof from === 'string' && typeof to === 'string') {
    if (mask.text) return diffText(from, to, walk.readText?.(walk.address, from, to))
    return to.length <= LONG_STRING ? swap(to) : diffText(from, to)
  }
  const { ancestors } = walk
  if (!isObject(from) || !isObject(to) || ancestors.length > DEEPEST) return swap(to)
  if (ancestors.includes(from)) {
    walk.cycle = from
    return
  }
  ancestors.push(from)
  const change = compareObjects(from, to, mask, walk)
  ancestors.pop()
  if (walk.cycle !== from) return change
  walk.cycle = undefined
  return swap(to)
}

/** An instance that has a codec is compared by its plain form. */
function compareObjects(from: unknown, to: unknown, mask: Mask, walk: Walk): Change | undefined {
  const codec = codecFor(from, mask) && codecFor(to, mask)
  if (!codec) return compareContents(from, to, mask, walk)
  const change = compareContents(codec.toPlain(from), codec.toPlain(to), mask, walk)
  if (!change) return
  return change.kind === 'swap' ? swap(to) : { kind: 'custom', codec, change }
}

function compareContents(from: unknown, to: unknown, mask: Mask, walk: Walk): Change | undefined {
  const shape = sharedShape(from, to)
  switch (shape) {
    case 'object':
    case 'map':
      return changeOf(compareKeyed(from as Keyed, to as Keyed, mask, walk))
    case 'array':
    case 'set':
      return changeOf(compareLists(...mask.copiesOf(from, to), shape === 'array', mask, walk))
    case 'typed':
      return changeOf(diffTyped(from as Typed, to as Typed))
    case 'single':
      return equalSingles(from, to) ? undefined : swap(to)
  }
}

function compareKeyed(from: Keyed, to: Keyed, mask: Mask, walk: Walk): Edit[] {
  const edits: Edit[] = []
  if (!mask.tracked) {
    for (const key of mask.leads) {
      addField(edits, from, key, get(from, key), get(to, key), mask, walk)
    }
    return edits
  }
  const [old, now] = [mask.contentsOf(from), mask.contentsOf(to)]
  if (sameElements(old.keys, now.keys)) {
    for (const i of differences(old.values, now.values)) {
      addField(edits, from, old.keys[i], old.values[i], now.values[i], mask, walk)
    }
    return edits
  }
  now.keys.forEach((key, i) =>
    addField(edits, from, key, get(from, key), now.values[i], mask, walk),
  )
  old.keys.forEach((key, i) => {
    if (get(to, key) === ABSENT) addField(edits, from, key, old.values[i], ABSENT, mask, walk)
  })
  return edits.concat(reordersBetween(old.keys, now.keys, mask))
}

function compareLists(from: List, to: List, isArray: boolean, mask: Mask, walk: Walk): Edit[] {
  const indexes = isArray && from.length === to.length && differences(from, to)
  const isInPlace = indexes && standInPlace(from, to, indexes, mask)
  if (!isInPlace) return alignLists(from, to, isArray, mask, walk)
  const edits: Edit[] = []
  for (const i of indexes) addField(edits, from, i, from[i], to[i], mask, walk)
  return edits
}

/** Elements that keep their place are compared. All others, moved ones too, are spliced. */
function alignLists(from: List, to: List, isArray: boolean, mask: Mask, walk: Walk): Edit[] {
  const most = Math.min(from.length, to.length)
  const head = nextDifference(from, to, 0, most)
  const tail = sharedTail(from, to, most - head)
  const [fromEnd, toEnd] = [from.length - tail, to.length - tail]
  const options = { edits: isArray }
  const pairing = pairElements(from.slice(head, fromEnd), to.slice(head, toEnd), mask, options)

  const edits: Edit[] = []
  let [doneFrom, doneTo] = [head, head]
  const spliceUpTo = (i: number, j: number) => {
    if (doneFrom < i || doneTo < j) edits.push(splice(doneFrom, i - doneFrom, to.slice(doneTo, j)))
    doneFrom = i + 1
    doneTo = j + 1
  }
  pairing.partners.forEach((partner, index) => {
    if (!pairing.stays[index]) return
    const [i, j] = [head + index, head + partner]
    spliceUpTo(i, j)
    addField(edits, from, i, from[i], to[j], mask, walk)
  })
  spliceUpTo(fromEnd, toEnd)
  return edits
}

function addField(
  edits: Edit[],
  parent: unknown,
  key: unknown,
  from: unknown,
  to: unknown,
  mask: Mask,
  walk: Walk,
): void {
  if (isSame(from, to)) return
  const { address } = walk
  if (walk.readText) walk.address = addressIn(address, parent, key, from, mask)
  const change = compare(from, to, maskAt(mask, key), walk)
  walk.address = address
  if (change) edits.push(field(key, change))
}
