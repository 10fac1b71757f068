import type { ColleagueRules } from '../documents/presence/colleagueRules'
import { isColleagues, newColleagueId, summarizeItems } from '../documents/presence/items'
import { inWords, titleInWords } from './names'
import type { Task, TaskList } from './taskList'
import { added, ticked } from './tasksSlice'

const TITLES = ['Check the tide table', 'Mend the mainsail', 'Pack a flask', 'Coil the ropes']

function verbFor(before: Task, after: Task): string {
  if (before.done === after.done) return 'Rename'
  return after.done ? 'Tick' : 'Untick'
}

export const colleague: ColleagueRules<TaskList, string[]> = {
  summarize: (before, after) =>
    summarizeItems(before.tasks, after.tasks, {
      noun: 'task',
      nameOf: inWords,
      verbFor,
    }),
  items: {
    namesOf: (tasks: Task[]) => tasks.map(({ title }) => titleInWords(title) ?? 'An untitled task'),
    verbOf: (field, { done }: Task) =>
      field === 'title' ? 'renamed' : done ? 'ticked' : 'unticked',
  },
  nextEdit({ tasks }) {
    const own = tasks.filter(isColleagues)
    const open = own.find(({ done }) => !done)
    if (open) return ticked({ ids: [open.id], done: true })
    const title = TITLES[own.length % TITLES.length]
    return { type: added.type, payload: { tasks: [{ id: newColleagueId(), title, done: false }] } }
  },
}
