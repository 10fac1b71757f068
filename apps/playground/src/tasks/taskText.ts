import { counted } from '../ui/counted'
import type { Task } from './taskList'
import type { NewTask } from './tasksSlice'

export const IMPORT_LIMIT = 2000

function checkCount(count: number): void {
  if (count <= IMPORT_LIMIT) return
  throw new Error(
    `It has ${counted(count, 'task')}, and the limit is ${counted(IMPORT_LIMIT, 'task')}.`,
  )
}

export const oneLine = (text: string): string => text.trim().replace(/[\r\n]+/g, ' ')

/** On the clipboard, tasks are a Markdown checklist. */
export const toChecklist = (tasks: Task[]): string =>
  tasks.map(({ title, done }) => `- [${done ? 'x' : ' '}] ${title}`).join('\n')

/** Any line of text is a task, with or without a bullet and a box. */
export function fromChecklist(text: string): NewTask[] {
  const lines = text.split('\n').filter((line) => line.trim())
  checkCount(lines.length)
  return lines.map((line) => {
    const [prefix = '', mark] = /^\s*(?:[-*] +)?(?:\[([ x])\])?/i.exec(line) ?? []
    return { title: oneLine(line.slice(prefix.length)), done: mark?.toLowerCase() === 'x' }
  })
}
