// Only *recorded* values, the tracked and `restore` ones, ever leave a store or come into one.
import { isRecorded, maskAt, plainForm, type Mask } from '../../../changes'
import { ABSENT, elementsOf, get, idOf, isKeyed, isList, isMap, isPlain, keysOf } from '../../base'
import { listLike, orUndefined, shapeOf, type Keyed, type List } from '../../base'

/** How the values at `asCustom` paths come out: as they are stored, or as the app holds them. */
export type Form = 'plain' | 'instances'

export function isRecordedWhole(mask: Mask): boolean {
  return mask.restore || (mask.tracked && !mask.children)
}

/** A value with nothing in it but what is recorded. */
export function onlyRecorded(value: unknown, mask: Mask, form: Form = 'plain'): unknown {
  return replaceRecorded(ABSENT, value, mask, form)
}

/** As `onlyRecorded`, where there may be none, as in a scope that has only `external` commands. */
export function storedState(value: unknown, mask: Mask): unknown {
  const recorded = onlyRecorded(value, mask)
  return recorded === ABSENT ? {} : recorded
}

/** `present`, with the recorded values of `source` in place of its own. */
export function replaceRecorded(
  present: unknown,
  source: unknown,
  mask: Mask,
  form: Form = 'instances',
): unknown {
  if (source === ABSENT) return mask.tracked ? ABSENT : present
  const [old, plain] = [plainForm(present, mask), plainForm(source, mask)]
  if (!mask.restore && !isRecorded(mask) && !leadsToRestore(old, plain, mask)) return present
  const result = isRecordedWhole(mask) ? plain : replaceInside(old, plain, mask, form)
  const codec = form === 'instances' ? mask.traits.codec : undefined
  return codec && result !== null && result !== undefined ? codec.fromPlain(result) : result
}

/** A `restore` value comes back only where what held it is still there. */
function leadsToRestore(present: unknown, source: unknown, mask: Mask): boolean {
  const bothAre = (isKind: (value: unknown) => boolean) =>
    isKind(source) && (present === ABSENT || isKind(present))
  return mask.holdsRestore && !!mask.children && [isPlain, Array.isArray, isMap].some(bothAre)
}

function replaceInside(present: unknown, source: unknown, mask: Mask, form: Form): unknown {
  const old = shapeOf(present) === shapeOf(source) ? present : undefined
  if (isKeyed(source)) {
    return Object.freeze(replaceFields((old ?? new Map()) as Keyed, source, mask, form))
  }
  if (!isList(source)) return source
  const items = replaceItems(elementsOf(old ?? []), elementsOf(source), mask, form)
  return Object.freeze(listLike(source, items))
}

function replaceFields(present: Keyed, source: Keyed, mask: Mask, form: Form): Keyed {
  const [first, second] = mask.tracked ? [source, present] : [present, source]
  const fields = [...new Set(keysOf(first).concat(keysOf(second)))].flatMap((key) => {
    const old = get(present, key)
    // Outside tracked state, a missing key is a slice that the export did not cover.
    const keeps = !mask.tracked && get(source, key) === ABSENT
    const value = keeps ? old : replaceRecorded(old, get(source, key), maskAt(mask, key), form)
    return value === ABSENT ? [] : [[key, value] as const]
  })
  if (isMap(source)) return new Map(fields)
  const object = Object.fromEntries(fields)
  return Object.getPrototypeOf(source) ? object : Object.setPrototypeOf(object, null)
}

function replaceItems(present: List, source: List, mask: Mask, form: Form): List {
  const idIn = (item: unknown) => idOf(item, maskAt(mask, '*').idKeys)
  const byId = new Map(present.map((item) => [idIn(item), item]))
  const counterpart = (item: unknown, index: number) =>
    idIn(item) === undefined ? get(present, index) : (byId.get(idIn(item)) ?? ABSENT)
  const items = isRecorded(mask) || !present.length ? source : present
  return Array.from(items, (_, index) => {
    const item = get(source, index)
    const old = items === present ? present[index] : counterpart(item, index)
    // An item that is left out must still hold its place.
    return orUndefined(replaceRecorded(old, item, maskAt(mask, index), form))
  })
}

export function restorePathsOf(mask: Mask, prefix = ''): string[] {
  if (mask.restore) return [prefix]
  return [...(mask.children ?? [])]
    .flatMap(([key, child]) => restorePathsOf(child, prefix ? `${prefix}.${key}` : key))
    .sort()
}
