// These show that the drags run and can tell right from wrong. None looks at a time.
import { expect, it } from 'vitest'
import { drag, draggers } from '../measures/drag.js'
import { DRAGS, jobs } from '../suites/drags.js'

const small = (spec) => ({ ...spec, size: 8, count: 2 })

it.each(jobs.filter(({ limit }) => limit).map(small))('$id passes its own checks', (job) => {
  expect(drag(job).step).toBeGreaterThan(0)
})

it.each([
  ['does not move', { move() {} }, 'The drag left the wrong rows'],
  ['does not undo', { undo() {} }, 'The undo left the wrong rows'],
  ['makes an entry of each move', { begin() {}, end() {} }, 'The undo left the wrong rows'],
])('refuses a store that %s', (_, fault, message) => {
  const create = (...args) => ({ ...draggers.backstitch(...args), ...fault })
  expect(() => drag(small(DRAGS['drag-array-gesture']), create)).toThrow(message)
})

it.each(['drag-array-ignore', 'drag-entities-shared-merged'])(
  'refuses snapshots in %s, since their undo takes back more than the drag',
  (name) => {
    expect(() => drag(small(DRAGS[name]), draggers['redux-undo'])).toThrow('The undo left')
  },
)
