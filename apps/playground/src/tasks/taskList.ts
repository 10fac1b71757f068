import type { EditorState } from '../documents/documentKind'

export interface Task {
  id: string
  title: string
  done: boolean
}

export interface TaskList {
  tasks: Task[]
}

/** The selection is a list of task ids. */
export type TaskListState = EditorState<TaskList, string[]>
