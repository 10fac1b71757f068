// The app's own values go through devalue, which keeps what JSON lacks, cycles and shared parts.
import { defaultStringifyOperations, stringify, unflatten } from 'devalue'
import type { ParseOptions, StringifyOptions } from 'devalue'
import type { Plain } from '../changes'
import { messageOf } from '../store/stored/HistoryFormatError'
import { tooDeep } from '../store/stored/storedJson'
import { damaged, expectList } from './expect'
import { checkLimits } from './limits'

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
    const path = (error as { path?: string }).path?.replace(/^\[\d+\]\.?/, '')
    throw new Error(
      `undoHistory: cannot store ${owner}: ${messageOf(error)}${path ? `, at "${path}"` : ''}. ` +
        'Keep it out of stored state, and out of actions that have an effect.',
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

/** A copy that is not frozen. */
export function copyOf(value: unknown): unknown {
  return revive(JSON.parse(stringify(value, undefined, WRITING)))
}

export function frozenCopyOf(value: unknown): unknown {
  return readValues(JSON.parse(writeValues([value], 'the migrated state')))[0]
}

function revive(json: unknown): unknown {
  try {
    return unflatten(json as unknown[], undefined, READING)
  } catch (error) {
    if (isStackOverflow(error)) throw tooDeep('history')
    return damaged(`a value cannot be read (${messageOf(error)})`)
  }
}

/** The table is flat, so its depth shows only as it is read. Engines word this error differently. */
function isStackOverflow(error: unknown): boolean {
  return /call stack size|too much recursion/i.test(messageOf(error))
}
