// The border between a scope's values and the rest of the state, going out and coming in.
import {
  ABSENT,
  elementsOf,
  get,
  idOf,
  isMap,
  isPlain,
  isRecorded,
  keysOf,
  listLike,
  shapeOf,
  type Keyed,
  maskAt,
  orUndefined,
  type List,
  type Mask,
} from '../changes'

export const isWhole = (mask: Mask): boolean => mask.restore || (mask.tracked && !mask.children)

/** Just the tracked and `restore` parts of a value. */
export function project(value: unknown, mask: Mask): unknown {
  return graft(ABSENT, value, mask)
}

/** `present`, with the tracked and `restore` parts of `stored` in place of its own. */
export function graft(present: unknown, stored: unknown, mask: Mask): unknown {
  if (stored === ABSENT) return mask.tracked ? ABSENT : present
  if (isWhole(mask)) return stored
  if (!isRecorded(mask) && !leadsToRestore(present, stored, mask)) return present
  const shape = shapeOf(stored)
  const old = shapeOf(present) === shape ? present : undefined
  switch (shape) {
    case 'object':
    case 'map':
      return Object.freeze(graftKeyed((old ?? {}) as Keyed, stored as Keyed, mask))
    case 'array':
    case 'set':
      return Object.freeze(
        listLike(stored, graftList(elementsOf(old ?? []), elementsOf(stored), mask)),
      )
    case 'typed':
    case 'single':
      return stored
  }
}

/** A `restore` value comes back only where what held it is still there. */
function leadsToRestore(present: unknown, stored: unknown, mask: Mask): boolean {
  const fits = (isKind: (value: unknown) => boolean) =>
    isKind(stored) && (present === ABSENT || isKind(present))
  return mask.holdsRestore && !!mask.children && [isPlain, Array.isArray, isMap].some(fits)
}

function graftKeyed(present: Keyed, stored: Keyed, mask: Mask): Keyed {
  const [first, second] = mask.tracked ? [stored, present] : [present, stored]
  const fields = [...new Set(keysOf(first).concat(keysOf(second)))].flatMap((key) => {
    const old = get(present, key)
    // Outside tracked state, a missing key is a slice that the export did not cover.
    const keeps = !mask.tracked && get(stored, key) === ABSENT
    const value = keeps ? old : graft(old, get(stored, key), maskAt(mask, key))
    return value === ABSENT ? [] : [[key, value] as const]
  })
  if (isMap(stored)) return new Map(fields)
  const object = Object.fromEntries(fields)
  return Object.getPrototypeOf(stored) ? object : Object.setPrototypeOf(object, null)
}

function graftList(present: List, stored: List, mask: Mask): List {
  const idIn = (item: unknown) => idOf(item, maskAt(mask, '*').idKeys)
  const byId = new Map(present.map((item) => [idIn(item), item]))
  const counterpart = (item: unknown, index: number) =>
    idIn(item) === undefined ? get(present, index) : (byId.get(idIn(item)) ?? ABSENT)
  const items = isRecorded(mask) || !present.length ? stored : present
  return Array.from(items, (_, index) => {
    const item = get(stored, index)
    const old = items === present ? present[index] : counterpart(item, index)
    // An item that is left out must still hold its place.
    return orUndefined(graft(old, item, maskAt(mask, index)))
  })
}
