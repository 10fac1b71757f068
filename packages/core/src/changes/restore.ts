import { changeOf, field, swap, type Change } from './change'
import { maskAt, type Mask } from './mask'
import { ABSENT, get, idOf, isId, isMap, isObject, keysOf, type Id, type Keyed } from './values'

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

/** The change that puts picked values back, wherever what held them still exists. */
export function putBack(picked: unknown, value: unknown, mask: Mask): Change | undefined {
  if (mask.restore) return Object.is(picked, value) ? undefined : swap(picked)
  if (!isObject(value) || !isObject(picked) || mask.traits.codec) return
  const isCollection = Array.isArray(value) || isMap(value)
  const keys = keysToRestore(isCollection ? value : { ...picked, ...value }, mask)
  return changeOf(
    keys.flatMap((key) => {
      const [old, now] = [get(picked, pickedName(value, key, mask)), get(value, key)]
      if (isCollection && (old === ABSENT || now === ABSENT)) return []
      const change = putBack(old, now, maskAt(mask, key))
      return change ? field(key, change) : []
    }),
  )
}
