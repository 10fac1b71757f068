import { nanoid, type UnknownAction } from '@reduxjs/toolkit'
import type { TaskListState } from './taskList'
import { added } from './tasksSlice'

/** Edits to a task that the macro added go to its new copy. All others go to the selection. */
export function retarget({ selection }: TaskListState): (action: UnknownAction) => UnknownAction {
  const copies = new Map<string, string>()
  function copyOf(id: string) {
    const copy = nanoid()
    copies.set(id, copy)
    return copy
  }
  return (action) => {
    if (added.match(action)) {
      const tasks = action.payload.tasks.map((task) => ({ ...task, id: copyOf(task.id) }))
      return { ...action, payload: { ...action.payload, tasks } }
    }
    const payload = action.payload as { ids: string[] }
    const ids = new Set(payload.ids.flatMap((id) => copies.get(id) ?? selection))
    return { ...action, payload: { ...payload, ids: [...ids] } }
  }
}
