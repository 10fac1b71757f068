import Papa from 'papaparse'
import { agreesToLargeFile } from '../../documents/files/largeFile'
import { counted } from '../../ui/counted'
import { showDialog } from '../../ui/showDialog'
import type { TaskList } from '../taskList'
import { withIds, type NewTask } from '../tasksSlice'
import { IMPORT_LIMIT } from '../taskText'
import { guessLayout, isBeyondDoubt } from './guessLayout'
import { guessSeparator } from './guessSeparator'
import { ImportDialog } from './ImportDialog'
import { ESCAPED, readTasks } from './layout'
import { readTable, ROW_LIMIT } from './table'

export function writeCsv({ tasks }: TaskList): string {
  if (tasks.length >= ROW_LIMIT) throw new Error('It has too many tasks for CSV. Choose JSON.')
  const data = tasks.map(({ title, done }) => [title, done ? 'yes' : 'no'])
  const csv = Papa.unparse([['Task', 'Done'], ...data], { escapeFormulae: ESCAPED })
  // Excel reads a file without a byte-order mark in the system's code page.
  return `\ufeff${csv}\r\n`
}

/** A table that was copied from a chat or a README may have come with its code fence. */
const withoutFence = (text: string) => /^```\w*(\n.*\n)```\s*$/s.exec(text)?.[1] ?? text

/** Asks the user unless the file can be read in only one way. Resolves to `null` if they cancel. */
export async function readCsv(fileText: string, fileName: string): Promise<TaskList | null> {
  // Excel takes a first line such as `sep=;` for the separator.
  const [hint = '', separator] = /^sep=([,;\t|])\n/.exec(fileText) ?? []
  const text = withoutFence(fileText.slice(hint.length))
  // A spreadsheet writes an empty sheet as bare separators.
  if (!/[^\s,;|"]/.test(text)) throw new Error('It is empty.')
  const table = readTable(text, separator ?? guessSeparator(text))
  const guess = guessLayout(table)
  const tasks = isBeyondDoubt(table, guess)
    ? readTasks(table, guess)
    : await showDialog<NewTask[] | null>((close) => (
        <ImportDialog fileName={fileName} text={text} table={table} guess={guess} onClose={close} />
      ))
  if (!tasks) return null
  const isLarge = tasks.length > IMPORT_LIMIT
  if (isLarge && !(await agreesToLargeFile(fileName, counted(tasks.length, 'task')))) return null
  return { tasks: withIds(tasks) }
}
