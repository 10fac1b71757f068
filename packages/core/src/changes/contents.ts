import { elementsOf, isMap, type Keyed, type List } from '../support/values'

/** The keys of an object or a Map, and its values in the same order. */
export interface Contents {
  readonly keys: List
  readonly values: List
}

/** With fewer keys, listing them again is quicker than remembering them. */
const WIDE = 100

/**
 * Gives a function that lists contents. Listing a wide object takes longer than comparing it, and
 * the state after one edit is the state before the next, so it remembers those for as long as they live.
 */
export function createContentsLister(): (value: Keyed) => Contents {
  const known = new WeakMap<Keyed, Contents>()
  return (value) => {
    const remembered = known.get(value)
    if (remembered) return remembered
    const contents = listContents(value)
    if (contents.keys.length >= WIDE) known.set(value, contents)
    return contents
  }
}

function listContents(value: Keyed): Contents {
  if (isMap(value)) return { keys: [...value.keys()], values: [...value.values()] }
  const keys = Object.keys(value)
  // `Object.values` would list the keys of a wide object a second time.
  return { keys, values: keys.length < WIDE ? Object.values(value) : keys.map((key) => value[key]) }
}

/** A shorter list is quicker to copy again than to remember. */
const LONG = 1000

/**
 * Gives a function that copies two lists, to compare them. An edit is compared from its new list back
 * to its old one, which was the new one in the edit before. So the last long copy is kept.
 */
export function createListCopier(): (from: unknown, to: unknown) => readonly [List, List] {
  let last: { list: unknown; copy: List } | undefined
  return (from, to) => {
    const copyOf = (list: unknown) => (last && list === last.list ? last.copy : elementsOf(list))
    const copies = [copyOf(from), copyOf(to)] as const
    if (copies[0].length >= LONG) last = { list: from, copy: copies[0] }
    return copies
  }
}
