import { changeOf, type Change } from './change'
import { maskAt, type Mask } from './mask'
import { ABSENT, get, idOf, isObject, type Plain } from './values'

/** The keys of a value that lie on `restore` paths. */
function keysToRestore(value: Plain, mask: Mask): string[] {
  const keys = mask.rest?.holdsRestore ? Object.keys(value) : [...(mask.children?.keys() ?? [])]
  return keys.filter((key) => maskAt(mask, key).holdsRestore)
}

/** An array item is remembered by its id, since its index may change. */
function nameOf(parent: Plain, key: string): string | number {
  return (Array.isArray(parent) ? idOf(get(parent, key)) : undefined) ?? key
}

/** Just the values on `restore` paths, in objects that mirror the way to them. */
export function pick(value: unknown, mask: Mask): unknown {
  if (mask.restore) return value
  if (!isObject(value)) return null
  const keys = keysToRestore(value, mask).filter((key) => Object.hasOwn(value, key))
  return Object.fromEntries(
    keys.map((key) => [nameOf(value, key), pick(value[key], maskAt(mask, key))]),
  )
}

/** The change that puts picked values back, wherever what held them still exists. */
export function putBack(picked: unknown, value: unknown, mask: Mask): Change | undefined {
  if (mask.restore) return Object.is(picked, value) ? undefined : { to: picked }
  if (!isObject(value) || !isObject(picked)) return
  const isList = Array.isArray(value)
  const keys = keysToRestore(isList ? value : { ...picked, ...value }, mask)
  return changeOf(
    keys.flatMap((key) => {
      const [old, now] = [get(picked, nameOf(value, key)), get(value, key)]
      if (isList && (old === ABSENT || now === ABSENT)) return []
      const change = putBack(old, now, maskAt(mask, key))
      return change ? { key, change } : []
    }),
  )
}
