// What values weigh. The figures of this plugin lie between those of Node, whose pointers take 8 bytes,
// and those of Chromium, whose pointers take 4.
import { isObject, isPlain, type List } from '../base'

/** Objects and strings that are paid for already. */
export type Counted = Set<unknown>

export const POINTER = 6
export const ARRAY = 36
const OBJECT = 18
const STRING = 16
const BOXED_NUMBER = 12
const BUFFER = 80
const COLLECTION = 110
/** For each key, value or member in a hash table, which always has room to spare. */
const HASHED = 14
/** An object with more keys than this is likely to be a table of ids, and not a record. */
const MOST_FIELDS = 100

/** The bytes of some values and all that is in them. It adds them to `counted`. */
export function bytesOfValues(values: List, counted: Counted = new Set()): number {
  let bytes = 0
  // Values can be cyclic, and deeper than the call stack.
  const waiting = [values]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    for (const value of next) {
      if (typeof value === 'number') bytes += value === (value | 0) ? 0 : BOXED_NUMBER
      if (!isReference(value) || counted.has(value)) continue
      counted.add(value)
      if (typeof value === 'string') bytes += bytesOfText(value)
      else {
        const contents = contentsOf(value)
        bytes += bytesOfShell(value, contents.length)
        waiting.push(contents)
      }
    }
  }
  return bytes
}

/** Adds a value and its parts to `counted`, outermost first, and gives up after `most` of them. */
export function countOutermost(value: unknown, most: number, counted: Counted): void {
  const found = new Set([value])
  let left = most
  for (const each of found) {
    counted.add(each)
    if (!isObject(each) || left <= 0) continue
    const contents = contentsOf(each).slice(0, left)
    left -= contents.length
    for (const part of contents) if (isReference(part)) found.add(part)
  }
}

export function bytesOfText(text: string): number {
  if (text.length < 2) return 0
  return STRING + text.length * (isWide(text) ? 2 : 1)
}

/** A string takes two bytes for each letter as soon as one letter needs them. */
export function isWide(text: string): boolean {
  return /[\u0100-\uffff]/.test(text)
}

function isReference(value: unknown): value is object | string {
  return isObject(value) || typeof value === 'string'
}

/** Names hold across realms. */
function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

function contentsOf(value: object): List {
  if (Array.isArray(value)) return value
  if (isPlain(value)) {
    const keys = Object.keys(value)
    const values = keys.map((key) => value[key])
    return keys.length > MOST_FIELDS ? values.concat(keys) : values
  }
  // A view keeps all of its buffer alive.
  if (ArrayBuffer.isView(value)) return [value.buffer]
  const tag = tagOf(value)
  if (tag === 'Set') return [...(value as Set<unknown>)]
  if (tag === 'Map') return [...(value as Map<unknown, unknown>)].flat()
  // A DOM node leads to the whole page, which is not the entry's.
  if ('nodeType' in value && tag !== 'Object') return []
  // The getters of an instance may do anything, so they are not called.
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((each): unknown => each.value)
}

/** The bytes of an object without those of its contents, of which it has `count`. */
function bytesOfShell(value: object, count: number): number {
  if (Array.isArray(value)) return ARRAY + count * POINTER
  const fields = OBJECT + count * (count > MOST_FIELDS ? HASHED : POINTER)
  if (isPlain(value)) return fields
  if (ArrayBuffer.isView(value)) return BUFFER
  switch (tagOf(value)) {
    case 'Map':
    case 'Set':
      return COLLECTION + count * HASHED
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return BUFFER + (value as ArrayBuffer).byteLength
    case 'Blob':
    case 'File':
      return BUFFER + (value as { size: number }).size
    case 'ImageData':
    case 'ImageBitmap':
      return BUFFER + bytesOfPicture(value as Picture)
    case 'Date':
      return BUFFER
    default:
      return fields
  }
}

type Picture = Record<'width' | 'height', number>

function bytesOfPicture({ width, height }: Picture): number {
  return width * height * 4
}
