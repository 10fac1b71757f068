import { strict as assert } from 'node:assert'
import { undo, withHistory } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { seededRandom } from '../random.js'
import { microseconds, warmMean } from './tools.js'

/** The rows that a bulk insert lands among. */
const FEW = 100

function createRows(count, prefix) {
  const random = seededRandom()
  const createRow = (_, index) => ({ id: `${prefix}${index}`, rank: random(count), note: '' })
  return Array.from({ length: count }, createRow)
}

const changes = {
  sort(size) {
    const before = createRows(size, 'row')
    return { before, after: before.toSorted((a, b) => a.rank - b.rank) }
  },
  reversal(size) {
    const before = createRows(size, 'row')
    return { before, after: before.toReversed() }
  },
  insert(size) {
    const before = createRows(FEW, 'row')
    return {
      before,
      after: [...before.slice(0, FEW / 2), ...createRows(size, 'new'), ...before.slice(FEW / 2)],
    }
  },
}

/** The two ways in which a change of a row's `note` stays out of the history. */
const notes = {
  colleague: { ignore: [], mark: (action) => withHistory(action, { record: false }) },
  ignore: { ignore: ['doc.rows.*.note'], mark: (action) => action },
}

const withNote = (rows) => rows.map((row) => (row.id === 'row1' ? { ...row, note: 'Seen' } : row))

function timeUndo({ change, beside, size }, create) {
  const { before, after } = changes[change](size)
  const { ignore, mark } = notes[beside]
  const { store, edit, edited, state } = create(
    { initial: () => ({ rows: before }), recipe: (_, rows) => ({ rows }) },
    { history: { track: ['doc'], ignore } },
  )
  edit(after)
  store.dispatch(mark(edited(withNote(after))))
  const time = microseconds(() => store.dispatch(undo()))
  assert.deepEqual(state().rows, withNote(before), 'The undo left the wrong rows.')
  return time
}

/** Microseconds to undo a change of `size` rows, after one row was edited outside the history. */
export function bulkUndo(job, create = createRtkStore) {
  const rehearse = () => timeUndo({ ...job, size: Math.min(job.size, 2000) }, create)
  return { undo: warmMean(rehearse, () => timeUndo(job, create)) }
}
