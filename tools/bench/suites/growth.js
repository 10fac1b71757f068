// Whether ten times the input takes no more than fifteen times as long.
import { whole } from '../report/format.js'
import { ratioAtMost } from '../report/targets.js'

/** `timed` has the words for each figure that the case gives. */
const CASES = [
  {
    name: 'scopes',
    size: 1000,
    unit: 'scopes',
    timed: {
      import: 'import',
      importHeard: 'import with a listener',
      load: 'load',
      loadEarly: 'load after an early edit',
      discard: 'discard',
      rollback: 'rollback',
    },
  },
  {
    name: 'squash',
    size: 300,
    unit: 'rounds',
    timed: { squash: 'squash', squashAndDrop: 'squash and drop a redo' },
  },
  {
    name: 'tags',
    size: 400,
    unit: 'cards',
    timed: {
      strings: 'undo, tags as strings',
      objects: 'undo, tags as objects',
      ids: 'undo, tags as ids',
      numbers: 'undo, tags as numeric ids',
      redo: 'redo, tags as ids',
      revert: 'revert, tags as ids',
    },
  },
  { name: 'patch', size: 5000, unit: 'levels', timed: { patch: '`jsonPatch`' } },
]

const jobsOf = ({ name, size }) =>
  [size, 10 * size].map((each) => ({
    id: `growth/${name}-${each}`,
    group: 'growth',
    measure: 'growth',
    name,
    size: each,
    rehearsalSize: size,
  }))

export const jobs = CASES.flatMap(jobsOf)

export function targets(results) {
  return CASES.flatMap((each) => {
    const [few, many] = jobsOf(each).map(({ id }) => results.get(id) ?? {})
    const sizes = `${whole(10 * each.size)} ${each.unit} / ${whole(each.size)}`
    return Object.entries(each.timed).map(([key, words]) =>
      ratioAtMost(15, `growth: ${words}, ${sizes}`, many[key], few[key], 'ms'),
    )
  })
}
