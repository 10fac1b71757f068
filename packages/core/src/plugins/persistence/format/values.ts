// The app's own values go through devalue, which keeps what JSON lacks, cycles and shared parts.
import { defaultStringifyOperations, stringify, unflatten } from 'devalue'
import type { ParseOptions, StringifyOptions } from 'devalue'
import { messageOf, MOST_CHARACTERS, MOST_LEVELS, tooDeep } from '../../../support/storedJson'
import { isStringOverflow, tooLarge } from '../../../support/storedJson'
import { isMap, isPlain, shapeOf, type Plain } from '../../base'
import { damaged, expectList } from './expect'

// devalue refuses the key `__proto__`, which users can type as well as any other. It gets a "~".
const escapeKey = (key: string) => (/^~*__proto__$/.test(key) ? `~${key}` : key)
const unescapeKey = (key: string | number) =>
  typeof key === 'string' && /^~+__proto__$/.test(key) ? key.slice(1) : key

const WRITING: StringifyOptions = {
  operations: {
    shapeOf(value) {
      const shape = defaultStringifyOperations.shapeOf(value)
      return 'keys' in shape ? { ...shape, keys: shape.keys.map(escapeKey) } : shape
    },
    get: (value, key) => value[unescapeKey(key)],
    // Holes are written as `undefined`, so that no short text can stand for a huge array.
    hasOwn: () => true,
  },
}

const READING: ParseOptions = {
  operations: {
    createSparseArray() {
      throw new Error('Sparse array')
    },
    set(target: Plain, escaped, value) {
      const key = unescapeKey(escaped)
      if (key !== '__proto__') target[key] = value
      else Object.defineProperty(target, key, { value, ...LIKE_ANY_KEY })
    },
  },
}

const LIKE_ANY_KEY = { enumerable: true, writable: true, configurable: true }

/** A list of values as JSON. What could not be read again is refused now. */
export function writeValues(values: readonly unknown[], owner: string): string {
  checkLimits(values)
  try {
    return stringify(values, undefined, WRITING)
  } catch (error) {
    if (isStringOverflow(error)) throw tooLarge('history')
    const path = (error as { path?: string }).path?.replace(/^\[\d+\]\.?/, '')
    throw new Error(
      `undoHistory: cannot store ${owner}: ${messageOf(error)}${path ? `, at "${path}"` : ''}. ` +
        'Keep it out of stored state, of `meta`, and of actions that have an effect.',
      { cause: error },
    )
  }
}

/** The values that `writeValues` wrote, frozen all the way down. */
export function readValues(json: unknown): readonly unknown[] {
  const values = expectList(revive(json), 'the table of values')
  for (const container of checkLimits(values)) Object.freeze(container)
  return values
}

/** A deep copy that is not frozen. */
export function editableCopy(value: unknown): unknown {
  return revive(JSON.parse(stringify(value, undefined, WRITING)))
}

function revive(json: unknown): unknown {
  try {
    return unflatten(json as unknown[], undefined, READING)
  } catch (error) {
    // The table is flat, so its depth shows only as it is read. Engines word this error differently.
    if (/call stack size|too much recursion/i.test(messageOf(error))) throw tooDeep('history')
    return damaged(`a value cannot be read (${messageOf(error)})`)
  }
}

interface Extent {
  levels: number
  /** The number of values in it, with a shared part counted each time that it is used. */
  size: number
}

const LEAF: Extent = { levels: 0, size: 1 }

/**
 * Holds each value to the limits as if it were written out in full: a few lines that each use the
 * one before twice stand for more than any app could walk. Returns the containers that it met.
 */
function checkLimits(values: readonly unknown[]): Iterable<unknown> {
  const known = new Map<unknown, Extent>()
  const measure = (value: unknown, above: number): Extent => {
    const children = !known.has(value) && childrenOf(value)
    if (!children) return known.get(value) ?? LEAF
    if (above >= MOST_LEVELS) throw tooDeep('history')
    // A value that turns up inside itself adds nothing.
    known.set(value, LEAF)
    const extent = { levels: 1, size: 1 }
    for (const child of children) {
      const { levels, size } = measure(child, above + 1)
      extent.levels = Math.max(extent.levels, levels + 1)
      extent.size += size
    }
    if (extent.levels > MOST_LEVELS) throw tooDeep('history')
    // In JSON, a value and its comma take at least two characters.
    if (2 * extent.size > MOST_CHARACTERS) throw tooLarge('history')
    known.set(value, extent)
    return extent
  }
  for (const value of values) measure(value, 0)
  return known.keys()
}

function childrenOf(value: unknown): Iterable<unknown> | undefined {
  if (Array.isArray(value) || shapeOf(value) === 'set') return value as Iterable<unknown>
  if (isMap(value)) return [...value.keys(), ...value.values()]
  return isPlain(value) ? Object.values(value) : undefined
}
