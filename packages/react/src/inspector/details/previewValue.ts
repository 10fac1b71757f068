import { keepStart } from './shorten'

const MAX_LENGTH = 160

/**
 * A value as one short line. Printing stops when the line is full, so a huge, deep or cyclic value
 * is safe, which it is not with `JSON.stringify`.
 */
export function previewValue(value: unknown): string {
  let line = ''
  for (const piece of print(value)) {
    line += piece
    if (line.length > MAX_LENGTH) break
  }
  return keepStart(line, MAX_LENGTH)
}

type Pieces = Generator<string, void>

function* print(value: unknown): Pieces {
  if (typeof value !== 'object' || value === null) yield printPrimitive(value)
  else if (value instanceof Date) yield value.toJSON() ?? 'Invalid Date'
  else if (Array.isArray(value)) yield* printAll('[', value, print, ']')
  else if (value instanceof Set) yield* printAll('Set [', value, print, ']')
  else if (value instanceof Map) yield* printAll('Map {', value, printMapEntry, '}')
  else if (ArrayBuffer.isView(value)) yield `${value.constructor.name} (${value.byteLength} B)`
  else yield* printAll(`${classPrefix(value)}{`, Object.entries(value), printProperty, '}')
}

function printPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(keepStart(value, MAX_LENGTH))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `function ${value.name}`
  return Object.is(value, -0) ? '-0' : String(value)
}

function classPrefix(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name === 'string' && name !== 'Object' ? `${name} ` : ''
}

function* printAll<Item>(
  open: string,
  items: Iterable<Item>,
  printItem: (item: Item) => Pieces,
  close: string,
): Pieces {
  yield open
  let separator = ''
  for (const item of items) {
    yield separator
    yield* printItem(item)
    separator = ', '
  }
  yield close
}

function* printProperty([key, value]: [string, unknown]): Pieces {
  yield `${key}: `
  yield* print(value)
}

function* printMapEntry([key, value]: [unknown, unknown]): Pieces {
  yield* print(key)
  yield ' => '
  yield* print(value)
}
