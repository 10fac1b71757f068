import { apply } from './apply'
import { changeOf, field, splice, swap, type Change, type Edit } from './change'
import { equalSingles } from './equal'
import { reordersBetween } from './keyOrder'
import { diffTyped } from './lists/diffTyped'
import { pairElements, standInPlace } from './lists/pair'
import { codecFor, isRecorded, maskAt, type Codec, type Mask } from './mask'
import { diffText } from './text/diffText'
import { addressIn, findLink, NO_TRAIL, type Trail } from './text/trail'
import { ABSENT, DEEPEST, elementsOf, get, isMap, isObject, isSame, keysOf } from './values'
import { sharedShape, type Keyed, type List, type Plain, type Typed } from './values'

interface Walk {
  readonly trail: Trail
  /** The address of the value at hand. It is kept only while there is a trail to look it up in. */
  address: string
  readonly ancestors: unknown[]
  /** The ancestor that turned up inside itself. The walk unwinds to it, and keeps it whole. */
  cycle: unknown
}

/** A shorter string is cheaper to keep whole than as splices. */
const LONG_STRING = 64

/** The change that turns `from` into `to` where the mask tracks them, if they differ there. */
export function diff(
  from: unknown,
  to: unknown,
  mask: Mask,
  trail: Trail = NO_TRAIL,
): Change | undefined {
  return compare(from, to, mask, { trail, address: '', ancestors: [], cycle: undefined })
}

/** `present`, with its tracked parts as they are in `target`. What is already equal keeps its identity. */
export function adopt(present: unknown, target: unknown, mask: Mask): unknown {
  return apply(diff(present, target, mask), present)
}

function compare(from: unknown, to: unknown, mask: Mask, walk: Walk): Change | undefined {
  if (isSame(from, to) || walk.cycle || !isRecorded(mask)) return
  if (typeof from === 'string' && typeof to === 'string') {
    if (!mask.text && to.length <= LONG_STRING) return swap(to)
    return diffText(from, to, findLink(walk.trail, walk.address, from, to)?.shared)
  }
  const { ancestors } = walk
  if (!isObject(from) || !isObject(to) || ancestors.length > DEEPEST) return swap(to)
  if (ancestors.includes(from)) {
    walk.cycle = from
    return
  }
  ancestors.push(from)
  const codec = codecFor(from, mask) && codecFor(to, mask)
  const change = codec
    ? compareInstances(codec, from, to, mask, walk)
    : compareContents(from, to, mask, walk)
  ancestors.pop()
  if (walk.cycle !== from) return change
  walk.cycle = undefined
  return swap(to)
}

function compareInstances(
  codec: Codec,
  from: unknown,
  to: unknown,
  mask: Mask,
  walk: Walk,
): Change | undefined {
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
      return changeOf(compareLists(elementsOf(from), elementsOf(to), shape, mask, walk))
    case 'typed':
      return changeOf(diffTyped(from as Typed, to as Typed))
    case 'single':
      return equalSingles(from, to) ? undefined : swap(to)
  }
}

function compareKeyed(from: Keyed, to: Keyed, mask: Mask, walk: Walk): Edit[] {
  const edits: Edit[] = []
  const compareAt = (key: unknown, old: unknown, now: unknown) => {
    const change = comparePart(from, key, old, now, mask, walk)
    if (change) edits.push(field(key, change))
  }
  if (!mask.tracked) {
    for (const key of mask.leads) compareAt(key, get(from, key), get(to, key))
    return edits
  }
  const fromKeys = keysOf(from)
  const toKeys = keysOf(to)
  const read = isMap(from) ? get : readOwn
  let sameKeys = fromKeys.length === toKeys.length
  for (let i = 0; i < toKeys.length; i++) {
    const key = toKeys[i]
    sameKeys &&= key === fromKeys[i]
    const old = sameKeys ? read(from, key) : get(from, key)
    const now = read(to, key)
    if (!isSame(old, now)) compareAt(key, old, now)
  }
  if (sameKeys) return edits
  for (const key of fromKeys) {
    if (get(to, key) === ABSENT) compareAt(key, read(from, key), ABSENT)
  }
  // An ignored key may come and go without that counting as a new order.
  const tracked = (keys: List) => keys.filter((key) => maskAt(mask, key).tracked)
  return edits.concat(reordersBetween(tracked(fromKeys), tracked(toKeys)))
}

/** Reads a key that an object is known to have, which is quicker than `get`. */
function readOwn(object: unknown, key: unknown): unknown {
  return (object as Plain)[key as string]
}

function compareLists(
  from: List,
  to: List,
  shape: 'array' | 'set',
  mask: Mask,
  walk: Walk,
): Edit[] {
  let head = 0
  let fromEnd = from.length
  let toEnd = to.length
  while (head < fromEnd && head < toEnd && isSame(from[head], to[head])) head++
  while (head < fromEnd && head < toEnd && isSame(from[fromEnd - 1], to[toEnd - 1])) {
    fromEnd--
    toEnd--
  }
  const edits: Edit[] = []
  const compareAt = (i: number, j: number) => {
    const change = !isSame(from[i], to[j]) && comparePart(from, i, from[i], to[j], mask, walk)
    if (change) edits.push(field(i, change))
  }
  const [oldMiddle, newMiddle] = [from.slice(head, fromEnd), to.slice(head, toEnd)]
  if (shape === 'array' && standInPlace(oldMiddle, newMiddle, mask)) {
    for (let i = head; i < fromEnd; i++) compareAt(i, i)
    return edits
  }
  let [doneFrom, doneTo] = [head, head]
  const spliceUpTo = (i: number, j: number) => {
    if (doneFrom < i || doneTo < j) edits.push(splice(doneFrom, i - doneFrom, to.slice(doneTo, j)))
    doneFrom = i + 1
    doneTo = j + 1
  }
  const { partners, stays } = pairElements(oldMiddle, newMiddle, mask, { edits: shape === 'array' })
  partners.forEach((partner, index) => {
    if (!stays[index]) return
    spliceUpTo(head + index, head + partner)
    compareAt(head + index, head + partner)
  })
  spliceUpTo(fromEnd, toEnd)
  return edits
}

function comparePart(
  parent: unknown,
  key: unknown,
  from: unknown,
  to: unknown,
  mask: Mask,
  walk: Walk,
): Change | undefined {
  const { address } = walk
  if (walk.trail.size) walk.address = addressIn(address, parent, key, from, mask)
  const change = compare(from, to, maskAt(mask, key), walk)
  walk.address = address
  return change
}
