import { strict as assert } from 'node:assert'
import { undo } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { microseconds, warmMean } from './tools.js'

const blank = (length) => Array.from({ length }, () => 0)
const histories = { bare: undefined, backstitch: { track: ['doc'] } }

const layouts = {
  flat: (side) => ({
    initial: () => ({ cells: blank(side * side) }),
    recipe({ cells }, colour) {
      for (let at = 0; at < side; at++) cells[at * side + at] = colour
    },
  }),
  rows: (side) => ({
    initial: () => ({ cells: blank(side).map(() => blank(side)) }),
    recipe({ cells }, colour) {
      for (let at = 0; at < side; at++) cells[at][at] = colour
    },
  }),
}

function timeLine({ contender, layout, side }, create) {
  const workload = layouts[layout](side)
  const history = histories[contender]
  const { store, edit, state } = create(workload, { history })
  const time = microseconds(() => edit(1))

  const drawn = workload.initial()
  workload.recipe(drawn, 1)
  assert.deepEqual(state(), drawn, 'The line left the wrong cells.')
  if (history) {
    store.dispatch(undo())
    assert.deepEqual(state(), workload.initial(), 'The undo left the wrong cells.')
  }
  return time
}

/** Microseconds to draw the diagonal of a blank grid, in one action. */
export function gridLine(job, create = createRtkStore) {
  const draw = () => timeLine(job, create)
  return { edit: warmMean(draw, draw, 20) }
}
