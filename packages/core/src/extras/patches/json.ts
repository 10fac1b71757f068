// Values as JSON has them. `JSON.stringify` would do, but overflows the stack on a deep one.
import { fail, get, isObject, lastOf, shapeOf, type Plain } from '../../plugins/base'

/** An object or an array that is being copied. */
interface Copying {
  /** As its holder has it, before any `toJSON`. */
  readonly given: unknown
  readonly source: Plain
  readonly copy: object
  /** The next one is last. */
  readonly keysLeft: string[]
}

const BOXED = /^\[object (Number|String|Boolean|BigInt)]$/

/** What `JSON.parse` would make of a value's JSON. The `path` is for messages. */
export function jsonCopy(value: unknown, path: string): unknown {
  const open: Copying[] = []
  const ancestors = new Set<unknown>()
  /** The copy of an object is empty at first, and is filled below. */
  const begin = (given: unknown, key: string) => {
    const source = toWrite(given, key, path)
    if (!isObject(source)) return copyOfPrimitive(source)
    if (ancestors.has(given)) refuse('a value that contains itself', path, 'Break the cycle')
    const copy = Array.isArray(source) ? [] : {}
    open.push({ given, source, copy, keysLeft: keysToWrite(source).reverse() })
    ancestors.add(given)
    return copy
  }
  const result = begin(value, '')
  for (let top = lastOf(open); top; top = lastOf(open)) {
    const key = top.keysLeft.pop()
    if (key === undefined) ancestors.delete(open.pop()?.given)
    else addPart(top.copy, key, begin(top.source[key], key))
  }
  return result ?? null
}

/** What JSON writes in place of a value. */
function toWrite(given: unknown, key: string, path: string): unknown {
  const toJSON = (given as Plain | null | undefined)?.toJSON
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, key) : given
  if (!isObject(value)) return value
  const shape = shapeOf(value)
  if (['map', 'set', 'typed'].includes(shape)) {
    refuse(`a ${value.constructor.name}`, path, 'Turn it into an array or an object')
  }
  const isBoxed = shape === 'single' && BOXED.test(Object.prototype.toString.call(value))
  return isBoxed ? value.valueOf() : value
}

function refuse(what: string, path: string, cure: string): never {
  fail(`jsonPatch found ${what} at or under "${path}", which JSON cannot hold. ${cure} first.`)
}

/** The holes of an array count too. */
function keysToWrite(source: Plain): string[] {
  return Array.isArray(source) ? Array.from(source.keys(), String) : Object.keys(source)
}

/** Gives nothing for what JSON leaves out. */
function copyOfPrimitive(value: unknown): unknown {
  if (typeof value === 'string') return value
  const text: string | undefined = JSON.stringify(value)
  return text && JSON.parse(text)
}

function addPart(copy: object, key: string, value: unknown): void {
  if (Array.isArray(copy)) copy.push(value ?? null)
  // Assigning would take the key `__proto__` for the prototype.
  else if (value !== undefined) Object.defineProperty(copy, key, { ...ORDINARY_FIELD, value })
}

const ORDINARY_FIELD = { enumerable: true, writable: true, configurable: true }

/** Whether two results of `jsonCopy` are equal. The order of keys does not count. */
export function isSameJson(first: unknown, second: unknown): boolean {
  const pairs = [[first, second]]
  for (const [a, b] of pairs) {
    if (a === b) continue
    if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return false
    const keys = Object.keys(a)
    if (keys.length !== Object.keys(b).length) return false
    for (const key of keys) pairs.push([a[key], get(b, key)])
  }
  return true
}
