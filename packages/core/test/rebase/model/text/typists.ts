// Two ways of writing. Each gives a writer's next edit as `{ at, remove, insert }`, in characters.
import { pick } from '../scenarios'

// None starts or ends another, since nothing tells which is which of two equal words side by side.
const WORDS = 'cat cute cup cart cab can then that this tea tell top all odd on'.split(' ')

/** Whole words or lines that start alike, typed key by key or pasted, and deleted whole. */
export function wholeUnits(unitOf) {
  const unused = WORDS.map(unitOf)
  const finished = []
  const separator = unitOf('').at(-1)
  return (page, writer, { verb, place, word }) => {
    if (writer.keys?.length > 0) {
      const typedLast = page.indexOf(writer.unit.at(-1))
      return { at: typedLast + 1, remove: 0, insert: writer.keys.shift(), isGoingOn: true }
    }
    if (writer.unit) finished.push(writer.unit)
    writer.unit = []
    const starts = [0, ...page.flatMap(({ value }, i) => (value === separator ? i + 1 : []))]
    const isWhole = (unit) =>
      unit.length > 0 &&
      starts.includes(page.indexOf(unit[0])) &&
      unit.every((each, i) => page[page.indexOf(unit[0]) + i] === each)
    const doomed = verb === 'delete' && pick(finished.filter(isWhole), word)
    if (doomed) return { at: page.indexOf(doomed[0]), remove: doomed.length, insert: '' }
    const [text] = unused.splice(word % unused.length, 1)
    if (!text) return undefined
    // Nothing tells which is which of two equal keys that stand alone.
    const isPlain = (at) =>
      page[at]?.value !== text[0] || ![undefined, text[0]].includes(page[at + 1]?.value)
    const at = pick(starts.filter(isPlain), place)
    if (at === undefined) return undefined
    writer.keys = verb === 'paste' ? [text] : [...text]
    return { at, remove: 0, insert: writer.keys.shift() }
  }
}

const KEYS = ['a', 'a', 'a', 'b', ' ', '\n', '😀', '😁']

/** Any key at any place, which only a caret can tell. */
export function anyKeys() {
  return (page, _, { verb, place, word }) => {
    const at = place % (page.length + 1)
    const remove = Math.min(1 + (word % 3), page.length - at)
    const insert = pick(KEYS, word)
    if (verb === 'delete') return { at, remove, insert: '' }
    if (verb !== 'paste') return { at, remove: 0, insert }
    // A caret tells where a replacement ends, but not whether it has retyped its first letter.
    return {
      at,
      remove: page[at]?.value === insert ? 0 : remove,
      insert: insert + pick(KEYS, place),
    }
  }
}
