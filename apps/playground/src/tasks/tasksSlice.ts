import { command } from '@backstitch/core'
import { createSlice, nanoid, type PayloadAction } from '@reduxjs/toolkit'
import { editedBy } from '../documents/documentAddress'
import { rewrite } from '../documents/macros/rewrite'
import { sendToServer } from '../documents/saving/sendToServer'
import { inWords, titleInWords } from './names'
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
      /** At the end, unless `at` gives another place. A task that is there already stays as it is. */
      prepare: (tasks: NewTask[], at?: number) => ({
        payload: { tasks: withIds(tasks), ...(at !== undefined && { at }) },
      }),
      reducer(state, { payload: { tasks, at } }: PayloadAction<{ tasks: Task[]; at?: number }>) {
        const present = state.content.tasks.map(({ id }) => id)
        state.content.tasks.splice(at ?? Infinity, 0, ...without(tasks, present))
        state.selection = tasks.map(({ id }) => id)
      },
    },
    /** With `was`, as in a macro, each title changes in the way that `was` changed into `title`. */
    renamed(
      { content },
      { payload }: PayloadAction<{ ids: string[]; title: string; was?: string }>,
    ) {
      const { ids, title, was } = payload
      for (const task of among(content.tasks, ids)) task.title = rewrite(task.title, was, title)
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

/** How long a deletion waits before it is sent, and so how long its toast stays. */
export const UNDO_TOAST_MS = 6000

type TasksAction = PayloadAction<{ ids: string[] }>

const labelled = (verb: string, action: TasksAction, state: unknown) =>
  `${verb} ${inWords(among(editedBy<TaskListState>(action, state).content.tasks, action.payload.ids))}`

const tickLabel = (action: ReturnType<typeof ticked>, state: unknown) =>
  labelled(action.payload.done ? 'Tick' : 'Untick', action, state)

const byTask = ({ payload }: TasksAction) => payload.ids.join()

export const taskCommands = [
  command(added, {
    label: ({ payload }) => `Add ${inWords(payload.tasks)}`,
    effect: sendToServer,
  }),
  command(renamed, {
    label: ({ payload }) => `Rename to ${titleInWords(payload.title) ?? 'nothing'}`,
    merge: { by: byTask, within: 2000 },
    compress: true,
    effect: sendToServer,
  }),
  // #region tick
  command(ticked, { label: tickLabel, effect: sendToServer }),
  // #endregion
  command(moved, {
    label: (action, state) => labelled('Move', action, state),
    merge: { by: byTask },
    effect: sendToServer,
  }),
  command(removed, {
    label: (action, state) => labelled('Delete', action, state),
    // #region delay
    effect: sendToServer,
    delay: UNDO_TOAST_MS,
    // #endregion
  }),
]
