import { command } from '@backstitch/core'
import { createSlice, nanoid, type PayloadAction } from '@reduxjs/toolkit'
import { sendOrKeep } from '../documents/saving/sendOrKeep'
import { sendToServer as effect } from '../documents/saving/sendToServer'
import type { Task, TaskListState } from './taskList'

export type NewTask = Omit<Task, 'id'>

const initialState: TaskListState = { content: { tasks: [] }, selection: [] }

export const withIds = (tasks: NewTask[]): Task[] =>
  tasks.map(({ title, done }) => ({ id: nanoid(), title, done }))

export const tasksSlice = createSlice({
  name: 'tasks',
  initialState,
  reducers: {
    added: {
      prepare: (tasks: NewTask[]) => ({ payload: { tasks: withIds(tasks) } }),
      reducer(state, { payload: { tasks } }: PayloadAction<{ tasks: Task[] }>) {
        state.content.tasks.push(...tasks)
        state.selection = tasks.map(({ id }) => id)
      },
    },
    renamed({ content }, { payload }: PayloadAction<{ ids: string[]; title: string }>) {
      for (const task of among(content.tasks, payload.ids)) task.title = payload.title
    },
    ticked({ content }, { payload }: PayloadAction<{ ids: string[]; done: boolean }>) {
      for (const task of among(content.tasks, payload.ids)) task.done = payload.done
    },
    /** Moves the tasks together, by a number of places. */
    moved({ content }, { payload }: PayloadAction<{ ids: string[]; by: number }>) {
      const moving = among(content.tasks, payload.ids)
      const first = content.tasks.findIndex((task) => task === moving[0])
      if (first < 0) return
      content.tasks = without(content.tasks, payload.ids)
      content.tasks.splice(Math.max(0, first + payload.by), 0, ...moving)
    },
    removed(state, { payload }: PayloadAction<{ ids: string[] }>) {
      state.content.tasks = without(state.content.tasks, payload.ids)
      state.selection = []
    },
    selected(state, { payload: ids }: PayloadAction<string[]>) {
      state.selection = ids
    },
  },
})

export function among(tasks: Task[], ids: string[]): Task[] {
  const wanted = new Set(ids)
  return tasks.filter(({ id }) => wanted.has(id))
}

function without(tasks: Task[], ids: string[]): Task[] {
  const unwanted = new Set(ids)
  return tasks.filter(({ id }) => !unwanted.has(id))
}

export const { added, renamed, ticked, moved, removed, selected } = tasksSlice.actions

const naming = (verb: string, { length }: unknown[]) =>
  length === 1 ? `${verb} task` : `${verb} ${length} tasks`

const byTask = ({ payload }: PayloadAction<{ ids: string[] }>) => payload.ids.join()

export const taskCommands = [
  command(added, {
    label: ({ payload }) => naming('Add', payload.tasks),
    effect: sendOrKeep(({ tasks }: { tasks: Task[] }) => `add ${tasks[0]?.id}`),
  }),
  command(renamed, {
    label: ({ payload }) => naming('Rename', payload.ids),
    merge: { by: byTask, within: 2000 },
    compress: true,
    effect: sendOrKeep(({ ids }: { ids: string[] }) => `rename ${ids.join()}`),
  }),
  command(ticked, {
    label: ({ payload }) => naming(payload.done ? 'Tick' : 'Untick', payload.ids),
    effect,
  }),
  command(moved, {
    label: ({ payload }) => naming('Move', payload.ids),
    merge: { by: byTask },
    effect,
  }),
  command(removed, { label: ({ payload }) => naming('Delete', payload.ids), effect }),
]
