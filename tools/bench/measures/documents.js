import { undo } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { createWorkload } from '../workloads.js'
import { warmUp } from './editAndUndo.js'
import { expectedStates, timeEdits } from './tools.js'

const histories = { bare: undefined, backstitch: { scopes: { doc: { each: 'doc.entities' } } } }

/** Microseconds to edit one of many documents, each with a history of its own. */
export function documents({ contender, size, count }) {
  const spec = { shape: 'dictionary', size, count }
  const history = histories[contender]
  const create = (workload) => createRtkStore(workload, { history })
  const workload = createWorkload(spec)
  const expected = expectedStates(workload, [count])
  warmUp(create, spec, workload)

  const editor = create(workload)
  const edit = timeEdits(editor, workload) / count
  expected.check(editor, count)
  if (history) {
    for (const { id } of workload.edits) editor.store.dispatch(undo({ scope: `doc/${id}` }))
    expected.check(editor, 0)
  }
  return { edit }
}
