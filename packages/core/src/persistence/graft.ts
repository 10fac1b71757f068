// The border between a scope's values and the rest of the state, going out and coming in.
import {
  ABSENT,
  get,
  idOf,
  isPlain,
  maskAt,
  orUndefined,
  type List,
  type Mask,
  type Plain,
} from '../changes'

export const isWhole = (mask: Mask): boolean => mask.restore || (mask.tracked && !mask.children)
export const isRecorded = (mask: Mask): boolean => mask.tracked || mask.leads.length > 0

/** Just the tracked and `restore` parts of a value. */
export function project(value: unknown, mask: Mask): unknown {
  return graft(ABSENT, value, mask)
}

/** `present`, with the tracked and `restore` parts of `stored` in place of its own. */
export function graft(present: unknown, stored: unknown, mask: Mask): unknown {
  if (stored === ABSENT) return mask.tracked ? ABSENT : present
  if (isWhole(mask)) return stored
  if (!isRecorded(mask) && !leadsToRestore(present, stored, mask)) return present
  if (isPlain(stored)) return graftObject(isPlain(present) ? present : {}, stored, mask)
  return Array.isArray(stored)
    ? graftArray(Array.isArray(present) ? present : [], stored, mask)
    : stored
}

/** A `restore` value comes back only where what held it is still there. */
function leadsToRestore(present: unknown, stored: unknown, mask: Mask): boolean {
  const fits = (isKind: (value: unknown) => boolean) =>
    isKind(stored) && (present === ABSENT || isKind(present))
  return mask.holdsRestore && !!mask.children && (fits(isPlain) || fits(Array.isArray))
}

function graftObject(present: Plain, stored: Plain, mask: Mask): Plain {
  const [first, second] = mask.tracked ? [stored, present] : [present, stored]
  const fields = [...new Set(Object.keys(first).concat(Object.keys(second)))].flatMap((key) => {
    const old = get(present, key)
    // Outside tracked state, a missing key is a slice that the export did not cover.
    const keeps = !mask.tracked && !Object.hasOwn(stored, key)
    const value = keeps ? old : graft(old, get(stored, key), maskAt(mask, key))
    return value === ABSENT ? [] : [[key, value] as const]
  })
  const object = Object.fromEntries(fields)
  return Object.freeze(Object.getPrototypeOf(stored) ? object : Object.setPrototypeOf(object, null))
}

function graftArray(present: List, stored: List, mask: Mask): List {
  const byId = new Map(present.map((item) => [idOf(item), item]))
  const counterpart = (item: unknown, index: number) =>
    idOf(item) === undefined ? get(present, index) : (byId.get(idOf(item)) ?? ABSENT)
  const items = isRecorded(mask) || !present.length ? stored : present
  return Object.freeze(
    Array.from(items, (_, index) => {
      const item = get(stored, index)
      const old = items === present ? present[index] : counterpart(item, index)
      // An item that is left out must still hold its place.
      return orUndefined(graft(old, item, maskAt(mask, index)))
    }),
  )
}
