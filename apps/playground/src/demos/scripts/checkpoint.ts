import { checkpoint, jumpToCheckpoint } from '@backstitch/core'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'

export const namedPoint: Demo = {
  name: 'Checkpoint',
  source: [
    excerpt('documents/documentHistory.ts', 'plugins'),
    excerpt('demos/scripts/checkpoint.ts', 'jump'),
  ],
  async play({ scope, dispatch, things, add, say }) {
    // #region jump
    dispatch(checkpoint('Before the demo', { scope }))
    await say('You name this point in the history.')
    for (const thing of things) await add(thing)
    dispatch(jumpToCheckpoint('Before the demo', { scope }))
    // #endregion
    return 'You named a point, added three things, and went back to it in one jump. Redo still has all three. Edit > Add checkpoint sets your own.'
  },
}
