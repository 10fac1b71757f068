import { getConditions, setConditions } from '../../server/conditions'
import { ticked } from '../../tasks/tasksSlice'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'
import { idsAddedBy } from '../things'

/** Long enough for another edit to be made before the answer comes. */
const SLOW_MS = 3000

export const refusal: Demo = {
  name: 'Server refuses',
  kind: 'tasks',
  source: [
    excerpt('tasks/tasksSlice.ts', 'tick'),
    excerpt('documents/saving/sendToServer.ts', 'send'),
  ],
  async play({ edit, things: [first, second], add, say, settle }) {
    await add(first)
    await settle()
    const usual = getConditions()
    try {
      setConditions({ latency: SLOW_MS, failures: 'refuseAll' })
      edit(ticked({ ids: idsAddedBy(first), done: true }))
      await say(`You tick ${first.name}. The server is slow to answer.`)
    } finally {
      setConditions(usual)
    }
    await add(second)
    await settle()
    return `The server refused the tick on ${first.name}, so that step was taken back. ${second.name}, which you added meanwhile, has stayed and is saved.`
  },
}
