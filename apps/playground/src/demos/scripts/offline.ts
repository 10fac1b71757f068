import { setOffline } from '../../server/setOffline'
import { ticked } from '../../tasks/tasksSlice'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'
import { idsAddedBy } from '../things'

export const offline: Demo = {
  name: 'Offline',
  kind: 'tasks',
  source: [
    excerpt('documents/saving/sendToServer.ts', 'retry'),
    excerpt('app/persistence.ts', 'persist'),
  ],
  async play({ dispatch, edit, things: [first, second], add, say }) {
    dispatch(setOffline(true))
    try {
      await say('You go offline.')
      await add(first)
      edit(ticked({ ids: idsAddedBy(first), done: true }))
      await say(`You tick ${first.name}.`)
      await add(second)
    } catch (error) {
      dispatch(setOffline(false))
      throw error
    }
    return 'Still offline, you reload the page…'
  },
  async resume({ dispatch, say, settle }) {
    await say('The page has reloaded, and your edits are here. You come back online.').finally(() =>
      dispatch(setOffline(false)),
    )
    await settle()
    return 'You edited offline, reloaded the page and came back online. The server now has every edit, and you can still undo them.'
  },
}
