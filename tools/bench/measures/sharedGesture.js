import { strict as assert } from 'node:assert'
import { beginTransaction, cancelTransaction, withHistory } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { seededRandom } from '../random.js'
import { createWorkload } from '../workloads.js'
import { megabytesInUse, microseconds } from './tools.js'

/** We drag the first row. After each move, a colleague moves one of the others. */
function beginDrag(size, create) {
  const workload = createWorkload({ shape: 'list', size, count: 0 })
  const { store, edit, edited, state } = create(workload, { history: { track: ['doc'] } })
  const expected = workload.initial()
  const random = seededRandom()
  let x = 0
  store.dispatch(beginTransaction('Drag'))
  return {
    move(times) {
      for (let done = 0; done < times; done++) {
        edit({ index: 0, x: --x })
        const theirs = { index: 1 + random(size - 1), x }
        store.dispatch(withHistory(edited(theirs), { record: false }))
        workload.recipe(expected, theirs)
      }
      assert.equal(state().rows[0].x, x, 'The drag left the wrong row.')
    },
    timeCancel() {
      const time = microseconds(() => store.dispatch(cancelTransaction()))
      assert.deepEqual(state(), expected, 'The cancel left the wrong rows.')
      return time
    },
  }
}

/** Megabytes retained after a tenth and after all of a gesture's moves, and microseconds to cancel. */
export function sharedGesture({ size, count }, create = createRtkStore) {
  // A whole one, since the code that V8 compiles on the way would count as retained.
  const rehearsal = beginDrag(size, create)
  rehearsal.move(count)
  rehearsal.timeCancel()

  const drag = beginDrag(size, create)
  const before = megabytesInUse()
  const retainedAfter = (moves) => {
    drag.move(moves)
    return Math.max(0, megabytesInUse() - before)
  }
  const early = retainedAfter(count / 10)
  const late = retainedAfter(count - count / 10)
  return { early, late, cancel: drag.timeCancel() }
}
