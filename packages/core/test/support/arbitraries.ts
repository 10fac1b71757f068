import fc from 'fast-check'

/** Set RUNS and SEED to search further than the suite does. */
export const runs = (count) => ({
  numRuns: Number(process.env.RUNS ?? count),
  seed: Number(process.env.SEED ?? 20261221),
})

const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '😀', '😁', 'the quick brown fox ') })
const key = fc.constantFrom('a', 'b', 'c', 'id', '7', '__proto__')
const leaf = fc.oneof(text, fc.constantFrom(0, -0, 1, 2, NaN, null, undefined, true))

export const value = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, leaf, tie('list'), tie('object')),
  list: fc.array(tie('value'), { maxLength: 6 }),
  object: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
})).value

/** An edit of any value: where to go, what to do there, and what to do it with. */
export const mutation = fc.record({
  route: fc.array(fc.nat(20), { maxLength: 3 }),
  how: fc.constantFrom('set', 'insert', 'insert', 'remove', 'move', 'copy'),
  at: fc.nat(200),
  to: fc.nat(200),
  key,
  text,
  value,
})

const isContainer = (each) => typeof each === 'object' && each !== null

export function mutate(target, edit, depth = 0) {
  const { route, how, at, to } = edit
  if (typeof target === 'string' && how !== 'set') {
    const letters = [...target]
    letters.splice(at % (letters.length + 1), how === 'insert' ? 0 : to % 5, edit.text)
    return letters.join('')
  }
  if (!isContainer(target)) return edit.value
  const entries = Object.entries(target)
  const index = (number) => number % Math.max(1, entries.length)
  if (depth < route.length && entries.length) {
    const entry = entries[index(route[depth])]
    entry[1] = mutate(entry[1], edit, depth + 1)
  } else if (how === 'copy') return structuredClone(target)
  else if (how === 'remove') entries.splice(index(at), 1)
  else if (how === 'move') entries.splice(index(to), 0, ...entries.splice(index(at), 1))
  else entries.splice(index(at), how === 'set' ? 1 : 0, [edit.key, edit.value])
  return Array.isArray(target) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

/** Equal only for values that are the same in key order, `-0` and `undefined` too. */
export function exactly(each) {
  if (!isContainer(each)) return Object.is(each, -0) ? '-0' : `${typeof each} ${each}`
  const parts = Object.entries(each).map(([name, item]) => `${name}: ${exactly(item)}`)
  return Array.isArray(each) ? `[${parts}]` : `{${parts}}`
}
