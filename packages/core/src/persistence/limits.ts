import { isPlain } from '../changes'
import { MOST_CHARACTERS, MOST_LEVELS, tooDeep, tooLarge } from '../store/stored/storedJson'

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
export function checkLimits(values: readonly unknown[]): Iterable<unknown> {
  const known = new Map<unknown, Extent>()
  const measure = (value: unknown, above: number): Extent => {
    const parts = !known.has(value) && partsOf(value)
    if (!parts) return known.get(value) ?? LEAF
    if (above >= MOST_LEVELS) throw tooDeep('history')
    // A value that turns up inside itself adds nothing.
    known.set(value, LEAF)
    const extent = { levels: 1, size: 1 }
    for (const part of parts) {
      const { levels, size } = measure(part, above + 1)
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

function partsOf(value: unknown): Iterable<unknown> | undefined {
  if (Array.isArray(value) || value instanceof Set) return value
  if (value instanceof Map) return [...value.keys(), ...value.values()]
  return isPlain(value) ? Object.values(value) : undefined
}
