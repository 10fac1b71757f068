import { counted } from '../ui/counted'
import { quoted } from '../ui/quoted'
import type { Task } from './taskList'

/** An imported macro can hold any value here. That is reported after its label has been made. */
export const titleInWords = (title: unknown): string | undefined =>
  typeof title === 'string' && title.trim() ? quoted(title) : undefined

/** What a label calls these tasks, as in Tick “Milk” or Delete 3 tasks. */
export function inWords(tasks: readonly Task[]): string {
  const [only] = tasks
  if (!only || tasks.length > 1) return counted(tasks.length, 'task')
  return titleInWords(only.title) ?? 'untitled task'
}
