import { removed } from '../../tasks/tasksSlice'
import type { Demo } from '../demo'
import { excerpt } from '../excerpt'
import { idsAddedBy } from '../things'

export const toast: Demo = {
  name: 'Undo toast',
  kind: 'tasks',
  source: [excerpt('tasks/tasksSlice.ts', 'delay'), excerpt('tasks/UndoToasts.ts', 'toast')],
  async play({ edit, things: [task], add, settle }) {
    await add(task)
    await settle()
    edit(removed({ ids: idsAddedBy(task) }))
    return `You deleted ${task.name}. The request waits for six seconds: press Undo in the toast by then, and the server never hears of it.`
  },
}
