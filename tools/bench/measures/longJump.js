import { strict as assert } from 'node:assert'
import { jump, withHistory } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { createWorkload } from '../workloads.js'
import { microseconds, warmMean } from './tools.js'

function timeJump({ size, count, shared }, create) {
  const workload = createWorkload({ shape: 'list', size, count })
  const history = { track: ['doc'], limit: Infinity }
  const { store, edit, edited, state } = create(workload, { history })
  const expected = workload.initial()
  for (const payload of workload.edits) edit(payload)
  if (shared) {
    const ours = new Set(workload.edits.map(({ index }) => index))
    const theirs = { index: expected.rows.findIndex((_, index) => !ours.has(index)), x: -1 }
    store.dispatch(withHistory(edited(theirs), { record: false }))
    workload.recipe(expected, theirs)
  }
  const time = microseconds(() => store.dispatch(jump(0)))
  assert.deepEqual(state(), expected, 'The jump left the wrong rows.')
  return time
}

/** Microseconds to jump back over `count` entries; if `shared`, after a colleague edited a row. */
export function longJump(job, create = createRtkStore) {
  const rehearse = () => timeJump({ ...job, size: Math.min(job.size, 2 * job.count) }, create)
  return { jump: warmMean(rehearse, () => timeJump(job, create)) }
}
