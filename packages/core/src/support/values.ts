export type Plain = Record<string, unknown>
export type List = readonly unknown[]
export type Path = readonly string[]
export type Id = string | number
/** A value whose parts are found by key. */
export type Keyed = Plain | ReadonlyMap<unknown, unknown>

/** What all typed arrays have in common. */
export interface Typed extends ArrayLike<unknown> {
  slice(start?: number, end?: number): Typed
  set(cells: ArrayLike<unknown>, at: number): void
}

/** How a value is looked into. A `single` one is not: a primitive, a Date or another instance. */
export type Shape = 'object' | 'map' | 'array' | 'set' | 'typed' | 'single'

/** Stands for a missing key, which is not the same as a key that holds `undefined`. */
export const ABSENT: unique symbol = Symbol.for('backstitch.absent')

/** Whatever lies deeper counts as a single value, so that no walk overflows the stack. */
export const DEEPEST = 200

export function isObject(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null
}

/** Objects from another realm, such as an iframe or a test sandbox, are plain too. */
export function isPlain(value: unknown): value is Plain {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

export function shapeOf(value: unknown): Shape {
  if (!isObject(value)) return 'single'
  if (Array.isArray(value)) return 'array'
  if (isPlain(value)) return 'object'
  // Names hold across realms. A subclass may keep more than its contents, and so is single.
  const name = tagOf(value)
  if (name !== (value as object).constructor?.name) return 'single'
  if (name === 'Map') return 'map'
  if (name === 'Set') return 'set'
  return ArrayBuffer.isView(value) && name !== 'DataView' ? 'typed' : 'single'
}

function tagOf(value: { [Symbol.toStringTag]?: string }): string | undefined {
  return value[Symbol.toStringTag]
}

/** The shape that two values have in common, if one can be edited into the other. */
export function sharedShape(a: unknown, b: unknown): Shape {
  if (isOrdinary(a) && isOrdinary(b)) return 'object'
  const shape = shapeOf(a)
  if (shape === 'single' || shape !== shapeOf(b)) return 'single'
  const [first, second] = [a as object, b as object]
  if (shape === 'typed' && first.constructor.name !== second.constructor.name) return 'single'
  const isBare = (value: object) => !Object.getPrototypeOf(value)
  return shape === 'object' && isBare(first) !== isBare(second) ? 'single' : shape
}

/** The commonest kind of plain object, which takes one look at its prototype. */
function isOrdinary(value: unknown): boolean {
  return (
    isObject(value) && !Array.isArray(value) && Object.getPrototypeOf(value) === Object.prototype
  )
}

/** Its time, if it is a Date of any realm. */
export function timeOf(value: unknown): number | undefined {
  const isDate = Object.prototype.toString.call(value) === '[object Date]'
  return isDate ? (value as Date).getTime() : undefined
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  // Every `get` asks this, and a tag is far quicker to read than a prototype.
  return isObject(value) && tagOf(value) === 'Map' && value.constructor?.name === 'Map'
}

/** An array or a Set. */
export function isList(value: unknown): boolean {
  return Array.isArray(value) || shapeOf(value) === 'set'
}

export function isKeyed(value: unknown): value is Keyed {
  const shape = shapeOf(value)
  return shape === 'object' || shape === 'map'
}

export function get(parent: unknown, key: unknown): unknown {
  if (!isObject(parent)) return ABSENT
  if (isMap(parent)) return parent.has(key) ? parent.get(key) : ABSENT
  return Object.hasOwn(parent, key as string) ? parent[key as string] : ABSENT
}

export function getIn(value: unknown, path: List): unknown {
  for (const key of path) value = get(value, key)
  return value
}

/** A copy with some fields set. On a busy path it stands for a spread, which V8 is slow to repeat. */
export function withFields<Value extends object, Fields extends object>(
  value: Value,
  fields: Fields,
): Value & Fields {
  return Object.assign({}, value, fields)
}

/** A copy with one part replaced, or with `ABSENT` removed. What is missing on the way is made. */
export function setIn(parent: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value
  const part = setIn(get(parent, key), rest, value)
  if (isMap(parent)) {
    const map = new Map(parent).set(key, part)
    if (part === ABSENT) map.delete(key)
    return frozenLike(parent, map)
  }
  let fields: Plain = { ...(parent as Plain) }
  if (part === ABSENT) delete fields[key]
  // Assigning to this key would set the prototype; a computed key in a literal does not.
  else if (key === '__proto__') fields = { ...fields, [key]: part }
  else fields[key] = part
  if (isObject(parent) && !Object.getPrototypeOf(parent)) Object.setPrototypeOf(fields, null)
  return frozenLike(parent, Array.isArray(parent) ? Object.assign([], fields) : fields)
}

/** The keys of a path as the options write it: dotted, and ending in `?` if it may be absent. */
export function parsePath(path: string): string[] {
  return path.replace(/\?$/, '').split('.')
}

export function tracksEverything(track: readonly string[] | undefined): boolean {
  return !!track?.includes('*')
}

export function orUndefined(value: unknown): unknown {
  return value === ABSENT ? undefined : value
}

export function keysOf(value: Keyed): List {
  return isMap(value) ? [...value.keys()] : Object.keys(value)
}

/** A copy of an array, or a Set's members. V8 reads a frozen array far slower than it copies one. */
export function elementsOf(list: unknown): unknown[] {
  return [...(list as Iterable<unknown>)]
}

/** A list of the same kind as `model`, frozen if that is. */
export function listLike(model: unknown, elements: List): unknown {
  return frozenLike(model, Array.isArray(model) ? elements : new Set(elements))
}

/** `isFrozen` would look at every key. */
export function frozenLike<Value>(model: unknown, value: Value): Value {
  return Object.isExtensible(model) ? value : Object.freeze(value)
}

export function isId(value: unknown): value is Id {
  return typeof value === 'string' || Number.isFinite(value)
}

/** The first of the id fields that an object has. */
export function idOf(value: unknown, idKeys: Path): Id | undefined {
  if (!isObject(value)) return
  for (const key of idKeys) {
    const id = value[key]
    if (isId(id)) return id
  }
}

/** `Object.is`, with the common case first: V8 is much quicker at `===`. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b
}
