import { selectBranches, switchBranch, undo } from '@backstitch/core'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'

export const branch: Demo = {
  name: 'Keep a branch',
  source: [
    excerpt('documents/documentHistory.ts', 'plugins'),
    excerpt('demos/scripts/branch.ts', 'switch'),
  ],
  async play({ scope, dispatch, getState, things: [first, second], add, say }) {
    const undone = await add(first)
    dispatch(undo({ scope }))
    await say('You undo.')
    await add(second)
    await say('That edit would have destroyed the redo stack. Here it has become a branch.')
    // #region switch
    const branches = selectBranches(getState(), scope)
    const kept = branches.find(({ entries }) => entries[0]?.id === undone.id)
    if (kept) dispatch(switchBranch(kept.id, { scope }))
    // #endregion
    return `You undid ${first.name} and added ${second.name} instead, then switched back to the first branch. The other is kept too: switch to it in the history.`
  },
}
