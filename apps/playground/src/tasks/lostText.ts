import type { UnknownAction } from '@reduxjs/toolkit'
import type { RefusedText } from '../documents/documentKind'
import type { TaskList } from './taskList'
import { added, renamed } from './tasksSlice'

function idsTypedIn(action: UnknownAction): string[] {
  if (added.match(action)) return action.payload.tasks.map(({ id }) => id)
  return renamed.match(action) ? action.payload.ids : []
}

export function findLostText(unsent: UnknownAction[], was: TaskList, now: TaskList): RefusedText {
  const typedIn = new Set(unsent.flatMap(idsTypedIn))
  const titles = new Map(now.tasks.map(({ id, title }) => [id, title]))
  const lost: RefusedText = {}
  for (const [at, task] of was.tasks.entries()) {
    const { id, title } = task
    if (!typedIn.has(id) || titles.get(id) === title) continue
    // By the time of a retry the task may be there or not, and one of the two does nothing.
    lost[id] = [{ type: added.type, payload: { tasks: [task], at } }, renamed({ ids: [id], title })]
  }
  return lost
}
