import { useMemo } from 'react'
import type { RefusedText } from '../documents/documentKind'
import { REFUSED } from '../documents/drafts/refusedText'
import { useDraft } from '../documents/drafts/useDraft'
import { useDocument } from '../documents/useDocument'
import type { Task, TaskList, TaskListState } from './taskList'
import { tasksSlice } from './tasksSlice'

export interface Row {
  task: Task
  /** What the server has refused: the task's title, or the whole task. */
  refused?: 'title' | 'task' | undefined
}

/** The tasks with the refused text laid over them, so that no field changes under the typist. */
export function rowsOf(content: TaskList, refused: RefusedText = {}): Row[] {
  const edits = Object.values(refused).flat()
  const shown = edits.reduce(tasksSlice.reducer, { content, selection: [] }).content
  const titles = new Map(content.tasks.map(({ id, title }) => [id, title]))
  return shown.tasks.map((task) => {
    if (!titles.has(task.id)) return { task, refused: 'task' }
    return { task, refused: titles.get(task.id) === task.title ? undefined : 'title' }
  })
}

export function useRows(): Row[] {
  const content = useDocument((list: TaskListState) => list.content)
  const [refused] = useDraft<RefusedText>(REFUSED)
  return useMemo(() => rowsOf(content, refused), [content, refused])
}
