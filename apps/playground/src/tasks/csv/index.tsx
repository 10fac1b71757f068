import Papa from 'papaparse'
import { showDialog } from '../../ui/showDialog'
import type { TaskList } from '../taskList'
import { withIds, type NewTask } from '../tasksSlice'
import { guessLayout, isBeyondDoubt } from './guessLayout'
import { ImportDialog } from './ImportDialog'
import { FORMULA, readTasks } from './layout'
import { readTable } from './table'

export function writeCsv({ tasks }: TaskList): string {
  const data = tasks.map(({ title, done }) => [title, done ? 'yes' : 'no'])
  const csv = Papa.unparse([['Task', 'Done'], ...data], { escapeFormulae: FORMULA })
  // Excel reads a file without a byte-order mark in the system's code page.
  return `\ufeff${csv}\r\n`
}

/** Asks the user unless the file can be read in only one way. Resolves to `null` if they cancel. */
export async function readCsv(text: string, fileName: string): Promise<TaskList | null> {
  const table = readTable(text)
  const guess = guessLayout(table)
  const tasks = isBeyondDoubt(table, guess)
    ? readTasks(table, guess)
    : await showDialog<NewTask[] | null>((close) => (
        <ImportDialog fileName={fileName} table={table} guess={guess} onClose={close} />
      ))
  return tasks && { tasks: withIds(tasks) }
}
