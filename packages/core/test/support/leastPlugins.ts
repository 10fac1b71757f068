// Runs a test that was written for `undoHistory` on the base instead. It starts with no plugin, and
// is run again with each one that the base's messages ask for. So it passes with only what it needs.
import { afterEach, beforeEach, vi } from 'vitest'

/** The needs that no message tells of: that equal values are no change, memory, and any in production. */
const UNSPOKEN = [
  [/agrees with whole snapshots|ends where it began$|ended where it began$/, ['diffs']],
  [/writes equal values$|an equal Date|keeps the identity of what it does not change/, ['diffs']],
  [/edits of a blog post/, ['diffs']],
  [/^in production .* a refusal/, ['collaboration']],
]

const current = vi.hoisted(() => ({ builtIn: [], given: undefined, asked: new Set() }))

vi.mock('../../src/preset', async () => {
  const { baseUndoHistory } = await import('../../src/baseUndoHistory')
  const { BUILT_IN } = await vi.importActual('../../src/preset')
  current.builtIn = BUILT_IN.needs.map(({ name }) => name)
  const undoHistory = (options) => {
    // What is made outside any test has them all.
    const needed = BUILT_IN.needs.filter(({ name }) => current.given?.has(name) ?? true)
    const plugins = needed.map((create) => create()).concat(options?.plugins ?? [])
    return baseUndoHistory({ ...options, plugins })
  }
  return { undoHistory }
})

/** A test may catch an error or silence a warning, so both are heard where they are made. */
vi.mock('../../src/support/fail', async (original) => {
  const real = await original()
  const hear = (message) => {
    const name = /import \{ (\w+) \}/.exec(message)?.[1]
    return current.builtIn.includes(name) ? current.asked.add(name) : undefined
  }
  return {
    ...real,
    fail: (message) => (hear(message), real.fail(message)),
    warn: (message) => hear(message) ?? real.warn(message),
  }
})

beforeEach(({ task }) => {
  const first = UNSPOKEN.flatMap(([pattern, names]) =>
    pattern.test(task.fullTestName) ? names : [],
  )
  current.given = new Set(task.result?.retryCount ? [...current.given, ...current.asked] : first)
  current.asked.clear()
})

afterEach(({ task }) => {
  if (current.asked.size) throw new Error(`It needs ${[...current.asked]}.`)
  task.meta.plugins = [...current.given].sort()
})
