import { strict as assert } from 'node:assert'
import { branches, selectBranches, undo } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { createWorkload } from '../workloads.js'
import { megabytesInUse, timeEdits, warmMean } from './tools.js'

const ENTRIES_IN_BRANCH = 3
const BRANCH_LIMIT = 20

function createEditor(workload, limit, branchLimit) {
  const editor = createRtkStore(workload, {
    history: { track: ['doc'], limit, plugins: [branches({ limit: branchLimit })] },
  })
  let x = 0
  const edit = () => editor.edit({ index: 0, x: --x })
  return {
    ...editor,
    branchCount: () => selectBranches(editor.store.getState()).length,
    /** Makes some edits and undoes them, so that the edit after that leaves them as a branch. */
    fork(times) {
      for (let done = 0; done < times; done++) {
        for (let made = 0; made < ENTRIES_IN_BRANCH; made++) edit()
        for (let undone = 0; undone < ENTRIES_IN_BRANCH; undone++) editor.store.dispatch(undo())
        edit()
      }
    },
  }
}

/**
 * Microseconds for an edit once `kept` of 20 branches are kept. The entries have no limit, which
 * would soon drop the forks.
 */
function timeBeside(kept, count) {
  const workload = createWorkload({ shape: 'list', size: 20, count })
  const editor = createEditor(workload, Infinity, kept)
  editor.fork(BRANCH_LIMIT)
  const time = timeEdits(editor, workload)
  assert.equal(editor.branchCount(), kept)
  return time / count
}

/** Megabytes retained after a tenth and after all of `forks`, at the default limits. */
function retainedBy(forks) {
  const editor = createEditor(
    createWorkload({ shape: 'list', size: 20, count: 0 }),
    100,
    BRANCH_LIMIT,
  )
  const before = megabytesInUse()
  const retainedAfter = (times) => {
    editor.fork(times)
    return Math.max(0, megabytesInUse() - before)
  }
  const [early, late] = [retainedAfter(forks / 10), retainedAfter(forks - forks / 10)]
  assert.equal(editor.branchCount(), BRANCH_LIMIT)
  return { early, late }
}

export function withBranches({ kept, count, forks }) {
  if (forks) return retainedBy(forks)
  const take = () => timeBeside(kept, count)
  return { edit: warmMean(take, take) }
}
