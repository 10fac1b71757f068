// `asCustom` instances are stored in their plain form, and so are the changes to them.
import { ABSENT, changeOf, codecFor, editsOf, elementsOf, field, frozenLike, get } from '../changes'
import { keysOf, listLike, maskAt, NO_CHANGE, shapeOf, swap } from '../changes'
import type { Change, Edit, Keyed, List, Mask } from '../changes'
import { mapSteps } from './confineSide'
import type { StoredSide } from './stored'

type Convert<Value> = (value: Value, mask: Mask) => Value

export function toPlainValue(value: unknown, mask: Mask): unknown {
  if (!mask.holdsCodec) return value
  const codec = codecFor(value, mask)
  return mapParts(codec ? codec.toPlain(value) : value, mask, toPlainValue)
}

export function toInstanceValue(value: unknown, mask: Mask): unknown {
  if (!mask.holdsCodec || value === ABSENT || value === null || value === undefined) return value
  const plain = mapParts(value, mask, toInstanceValue)
  return mask.traits.codec ? mask.traits.codec.fromPlain(plain) : plain
}

export function toPlainSide(side: StoredSide, mask: Mask): StoredSide {
  return mapChanges(side, mask, toPlainChange)
}

export function toInstanceSide(side: StoredSide, mask: Mask): StoredSide {
  return mapChanges(side, mask, toInstanceChange)
}

function toPlainChange(change: Change, mask: Mask): Change {
  if (change.kind === 'swap') return swap(toPlainValue(change.to, mask))
  if (change.kind === 'custom') return toPlainChange(change.change, mask)
  return mapEdits(editsOf(change), mask, toPlainChange, toPlainValue)
}

function toInstanceChange(change: Change, mask: Mask): Change {
  if (change.kind === 'swap') return swap(toInstanceValue(change.to, mask))
  if (change.kind === 'custom') return change
  const { codec } = mask.traits
  const inner = mapEdits(editsOf(change), mask, toInstanceChange, toInstanceValue)
  return codec ? { kind: 'custom', codec, change: inner } : inner
}

function mapChanges(side: StoredSide, mask: Mask, convert: Convert<Change>): StoredSide {
  if (!mask.holdsCodec) return side
  const gapOf = ({ gap }: { gap: Change | undefined }) => gap && convert(gap, mask)
  const { drift, entries } = mapSteps(side, (step) => {
    return { ...step, change: convert(step.change, mask), gap: gapOf(step) }
  })
  return { drift: drift && { ...drift, gap: gapOf(drift) }, entries }
}

function mapEdits(
  edits: readonly Edit[],
  mask: Mask,
  convertChange: Convert<Change>,
  convertValue: Convert<unknown>,
): Change {
  const converted = edits.map((edit): Edit => {
    if (edit.kind === 'field') {
      return field(edit.key, convertChange(edit.change, maskAt(mask, edit.key)))
    }
    if (edit.kind === 'reorder' || !Array.isArray(edit.insert)) return edit
    return { ...edit, insert: mapParts(edit.insert, mask, convertValue) as List }
  })
  return changeOf(converted) ?? NO_CHANGE
}

function mapParts(value: unknown, mask: Mask, convert: Convert<unknown>): unknown {
  const convertAt = (part: unknown, key: unknown) => convert(part, maskAt(mask, key))
  const entries = () =>
    keysOf(value as Keyed).map((key) => [key, convertAt(get(value, key), key)] as const)
  switch (mask.children ? shapeOf(value) : 'single') {
    case 'object':
      return frozenLike(value, Object.fromEntries(entries()))
    case 'map':
      return frozenLike(value, new Map(entries()))
    case 'array':
    case 'set':
      return listLike(value, elementsOf(value).map(convertAt))
    case 'typed':
    case 'single':
      return value
  }
}
