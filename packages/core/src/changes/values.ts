export type Plain = Record<string, unknown>
export type List = readonly unknown[]
export type Path = readonly string[]

/** Stands for a missing key, which is not the same as a key that holds `undefined`. */
export const ABSENT: unique symbol = Symbol.for('backstitch.absent')

export function isObject(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null
}

/** Objects from another realm, such as an iframe or a test sandbox, are plain too. */
export function isPlain(value: unknown): value is Plain {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

export function get(parent: unknown, key: string | number): unknown {
  return isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : ABSENT
}

export function orUndefined(value: unknown): unknown {
  return value === ABSENT ? undefined : value
}

export function getIn(value: unknown, path: Path): unknown {
  for (const key of path) value = get(value, key)
  return value
}

export function idOf(item: unknown): string | number | undefined {
  const id = isObject(item) ? item.id : undefined
  return typeof id === 'string' || typeof id === 'number' ? id : undefined
}
