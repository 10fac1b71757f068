import { ABSENT, changeOf, field, get, idOf, isId, isMap, isObject, keysOf } from '../../changes'
import { maskAt, swap, type Change, type Id, type Keyed, type List, type Mask } from '../../changes'

/** The keys of a value that lie on `restore` paths. */
function keysToRestore(value: Keyed, mask: Mask): Id[] {
  const mayBeAny = mask.rest?.holdsRestore || isMap(value)
  const keys = mayBeAny ? keysOf(value).filter(isId) : [...(mask.children?.keys() ?? [])]
  return keys.filter((key) => maskAt(mask, key).holdsRestore)
}

/** An array item is remembered by its id, since its index may change. */
export function pickedName(parent: unknown, key: Id, mask: Mask): Id {
  return (Array.isArray(parent) ? idOf(get(parent, key), mask.idKeys) : undefined) ?? key
}

/** Just the values on `restore` paths, in objects that mirror the way to them. */
export function pick(value: unknown, mask: Mask): unknown {
  if (mask.restore) return value
  if (!isObject(value)) return null
  const keys = keysToRestore(value, mask).filter((key) => get(value, key) !== ABSENT)
  return Object.fromEntries(
    keys.map((key) => [pickedName(value, key, mask), pick(get(value, key), maskAt(mask, key))]),
  )
}

/**
 * Format version 1 knew no id but `id`, and remembered items with an `_id` or `uuid` by index. An id
 * that looks like an index leaves it open which was meant, and then counts as an id.
 */
function isPickedByIndex(picked: unknown, items: List, mask: Mask): boolean {
  return items.every((item) => {
    const id = idOf(item, mask.idKeys)
    if (id === undefined) return true
    return get(item, 'id') === ABSENT && !/^\d+$/.test(`${id}`) && get(picked, id) === ABSENT
  })
}

/** The change that puts picked values back, wherever what held them still exists. */
export function putBack(picked: unknown, value: unknown, mask: Mask): Change | undefined {
  if (mask.restore) return Object.is(picked, value) ? undefined : swap(picked)
  if (!isObject(value) || !isObject(picked) || mask.traits.codec) return
  const isCollection = Array.isArray(value) || isMap(value)
  const keys = keysToRestore(isCollection ? value : { ...picked, ...value }, mask)
  const byIndex = Array.isArray(value) && isPickedByIndex(picked, value, mask)
  const nameOf = (key: Id) => (byIndex ? key : pickedName(value, key, mask))
  return changeOf(
    keys.flatMap((key) => {
      const [old, now] = [get(picked, nameOf(key)), get(value, key)]
      if (isCollection && (old === ABSENT || now === ABSENT)) return []
      const change = putBack(old, now, maskAt(mask, key))
      return change ? field(key, change) : []
    }),
  )
}
