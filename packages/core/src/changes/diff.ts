import { apply } from './apply'
import { changeOf, type Change, type Edit } from './change'
import { pairItems } from './items'
import { placeKeys } from './keyOrder'
import { maskAt, type Mask } from './mask'
import { diffText } from './text'
import type { Trail } from './trail'
import { ABSENT, get, isObject, isPlain, type List, type Plain } from './values'

interface Walk {
  readonly trail: Trail
  readonly ancestors: unknown[]
  /** The ancestor that turned up inside itself. The walk unwinds to it, and keeps it whole. */
  cycle: unknown
}

const DEEPEST = 100
/** A shorter string is cheaper to keep whole than as splices. */
const LONG_STRING = 64

/** The change that turns `from` into `to` where the mask tracks them, if they differ there. */
export function diff(
  from: unknown,
  to: unknown,
  mask: Mask,
  trail: Trail = [],
): Change | undefined {
  return compare(from, to, mask, { trail, ancestors: [], cycle: undefined })
}

/** `present`, with its tracked parts as they are in `target`. What is already equal keeps its identity. */
export function adopt(present: unknown, target: unknown, mask: Mask): unknown {
  return apply(diff(present, target, mask), present)
}

function compare(from: unknown, to: unknown, mask: Mask, walk: Walk): Change | undefined {
  if (Object.is(from, to) || walk.cycle || !(mask.tracked || mask.leads.length)) return
  if (typeof from === 'string' && typeof to === 'string') {
    return mask.text || to.length > LONG_STRING ? diffText(from, to, walk.trail) : { to }
  }
  const { ancestors } = walk
  if (!isObject(from) || !isObject(to) || ancestors.length > DEEPEST) return { to }
  if (ancestors.includes(from)) {
    walk.cycle = from
    return
  }
  ancestors.push(from)
  const change = compareContents(from, to, mask, walk)
  ancestors.pop()
  if (walk.cycle !== from) return change
  walk.cycle = undefined
  return { to }
}

function compareContents(from: Plain, to: Plain, mask: Mask, walk: Walk): Change | undefined {
  if (Array.isArray(from) && Array.isArray(to)) return compareArrays(from, to, mask, walk)
  if (Object.getPrototypeOf(from) !== Object.getPrototypeOf(to)) return { to }
  if (isPlain(from)) return compareObjects(from, to, mask, walk)
  return compare(contentsOf(from), contentsOf(to), mask, walk) && { to }
}

/** Dates, Maps and Sets are equal by what they hold; other instances only to themselves. */
function contentsOf(value: unknown): unknown {
  if (value instanceof Date) return value.getTime()
  return value instanceof Map || value instanceof Set ? [...value] : Symbol()
}

function compareObjects(from: Plain, to: Plain, mask: Mask, walk: Walk): Change | undefined {
  const edits: Edit[] = []
  if (!mask.tracked) {
    for (const key of mask.leads) addField(edits, key, get(from, key), get(to, key), mask, walk)
    return changeOf(edits)
  }
  const fromKeys = Object.keys(from)
  const toKeys = Object.keys(to)
  let sameKeys = fromKeys.length === toKeys.length
  for (let i = 0; i < toKeys.length; i++) {
    const key = toKeys[i]!
    sameKeys &&= key === fromKeys[i]
    addField(edits, key, sameKeys ? from[key] : get(from, key), to[key], mask, walk)
  }
  if (sameKeys) return changeOf(edits)
  for (const key of fromKeys) {
    if (!Object.hasOwn(to, key)) addField(edits, key, from[key], ABSENT, mask, walk)
  }
  const places = placeKeys(from, to).filter(({ key }) => maskAt(mask, key).tracked)
  return changeOf(edits.concat(places))
}

function compareArrays(fromList: List, toList: List, mask: Mask, walk: Walk): Change | undefined {
  // V8 reads a frozen array many times slower than it copies one.
  const from = [...fromList]
  const to = [...toList]
  let head = 0
  let fromEnd = from.length
  let toEnd = to.length
  while (head < fromEnd && head < toEnd && Object.is(from[head], to[head])) head++
  while (head < fromEnd && head < toEnd && Object.is(from[fromEnd - 1], to[toEnd - 1])) {
    fromEnd--
    toEnd--
  }
  const edits: Edit[] = []
  let i = head
  let j = head
  const spliceUpTo = (endI: number, endJ: number) => {
    if (i < endI || j < endJ) edits.push({ at: i, remove: endI - i, insert: to.slice(j, endJ) })
    i = endI + 1
    j = endJ + 1
  }
  pairItems(from.slice(head, fromEnd), to.slice(head, toEnd)).forEach((pair, index) => {
    if (pair < 0) return
    spliceUpTo(head + index, head + pair)
    addField(edits, head + index, from[head + index], to[head + pair], mask, walk)
  })
  spliceUpTo(fromEnd, toEnd)
  return changeOf(edits)
}

function addField(
  edits: Edit[],
  key: string | number,
  from: unknown,
  to: unknown,
  mask: Mask,
  walk: Walk,
): void {
  const change = !Object.is(from, to) && compare(from, to, maskAt(mask, key), walk)
  if (change) edits.push({ key, change })
}
