import { strict as assert } from 'node:assert'
import { withHistory } from '@backstitch/core'
import { contenders } from '../contenders.js'
import { seededRandom } from '../random.js'
import { createTextarea } from '../traces.js'
import { createWorkload, typing } from '../workloads.js'
import { megabytesInUse, timeUndos } from './tools.js'

const OWN_EDITS = 100

const streams = {
  /** We move the first row, and they move the others. */
  rows(random) {
    return {
      workload: createWorkload({ shape: 'list', size: 20, count: 0 }),
      ours: (step) => ({ index: 0, x: step + 1 }),
      theirs: (step) => ({ index: 1 + random(19), x: step + 1 }),
      withoutOurs: ({ rows }) => ({ rows: rows.with(0, { ...rows[0], x: 0 }) }),
    }
  },
  /** We type digits, and they type and delete letters after them, up to a page of 2,000. */
  text(random) {
    const type = createTextarea()
    let letters = 0
    const insert = () => [OWN_EDITS + random(++letters), 0, 'etaoinshrdlu'[random(12)]]
    const remove = () => [OWN_EDITS + random(letters--), 1, '']
    return {
      workload: typing([]),
      ours: (step) => type([[step, 0, String(step % 10)]]),
      theirs: () => type([letters < 2000 ? insert() : remove()]),
      withoutOurs: ({ text }) => ({ text: text.slice(OWN_EDITS) }),
    }
  },
}

/** Megabytes retained after a tenth and after all of `count` changes that are someone else's. */
export function unrecorded({ stream, count }) {
  const { workload, ours, theirs, withoutOurs } = streams[stream](seededRandom())
  const editor = contenders.backstitch(workload)
  for (let step = 0; step < OWN_EDITS; step++) editor.edit(ours(step))
  const before = megabytesInUse()
  const retainedAfter = (from, to) => {
    for (let step = from; step < to; step++) {
      editor.store.dispatch(withHistory(editor.edited(theirs(step)), { record: false }))
    }
    return Math.max(0, megabytesInUse() - before)
  }
  const early = retainedAfter(0, count / 10)
  const late = retainedAfter(count / 10, count)

  const expected = withoutOurs(editor.state())
  timeUndos(editor, OWN_EDITS)
  assert.deepEqual(editor.state(), expected)
  return { early, late }
}
