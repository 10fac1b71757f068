import { redo, undo } from '@backstitch/core'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'

export const reload: Demo = {
  name: 'Reload',
  source: [excerpt('app/persistence.ts', 'persist')],
  async play({ scope, dispatch, things: [thing], add, say, settle }) {
    await add(thing)
    dispatch(undo({ scope }))
    await say('You undo.')
    await settle()
    return 'You reload the page…'
  },
  async resume({ scope, dispatch, say }) {
    await say('The page has reloaded. You redo.')
    dispatch(redo({ scope }))
    return 'You undid a step, reloaded the page, and redid it. Every document’s history came back, with its saved point, branches and checkpoints.'
  },
}
