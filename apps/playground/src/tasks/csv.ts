import Papa from 'papaparse'
import type { TaskList } from './taskList'
import { checkCount, oneLine } from './taskText'
import { withIds, type NewTask } from './tasksSlice'

const DELIMITERS = [',', ';', '\t', '|']
const HEADER_SEARCH_ROWS = 50
const TITLE_HEADER = /^(tasks?|title|name|to-?do)$/i
const DONE_HEADER = /^(done|completed?|status)$/i
const DONE = /^(yes|y|true|1|x|✓|done|completed?)$/i
const NOT_DONE = /^(no|n|false|0|open|to ?do|)$/i

/** What a spreadsheet would run. Earlier apostrophes count, so that import can undo the escape. */
const FORMULA = /^['\s]*[=+\-@＝＋－＠]/

interface Header {
  delimiter: string
  row: number
  width: number
  title: number
  /** -1 when the file has no such column. */
  done: number
}

export function writeCsv({ tasks }: TaskList): string {
  const data = tasks.map(({ title, done }) => [title, done ? 'yes' : 'no'])
  const csv = Papa.unparse([['Task', 'Done'], ...data], { escapeFormulae: FORMULA })
  // Excel reads a file without a byte-order mark in the system's code page.
  return `\ufeff${csv}\r\n`
}

export function readCsv(text: string): TaskList {
  const header = findHeader(text)
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: header.delimiter })
  const [error] = errors
  if (error) throw new Error(`Row ${(error.row ?? 0) + 1} has a quotation mark out of place.`)
  const tasks = data.flatMap((cells, row) =>
    row > header.row && cells.some((cell) => cell.trim()) ? [readTask(cells, row + 1, header)] : [],
  )
  checkCount(tasks.length)
  return { tasks: withIds(tasks) }
}

/** The header tells the delimiter too. One with both columns beats a title that reads "Tasks". */
function findHeader(text: string): Header {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    Papa.parse<string[]>(text, { delimiter, preview: HEADER_SEARCH_ROWS }).data.map(
      (cells, row): Header => ({
        delimiter,
        row,
        width: cells.findLastIndex((cell) => cell.trim()) + 1,
        title: cells.findIndex((cell) => TITLE_HEADER.test(cell.trim())),
        done: cells.findIndex((cell) => DONE_HEADER.test(cell.trim())),
      }),
    ),
  ).filter(({ title }) => title >= 0)
  const header = candidates.find(({ done }) => done >= 0) ?? candidates[0]
  if (!header) throw new Error('It has no header row with a “Task” column.')
  return header
}

function readTask(cells: string[], row: number, header: Header): NewTask {
  if (cells.slice(header.width).some((cell) => cell.trim())) {
    throw new Error(
      `Row ${row} has more cells than the header. Put quotes around text with “${header.delimiter}”.`,
    )
  }
  const title = oneLine(cells[header.title] ?? '')
  const state = cells[header.done]?.trim() ?? ''
  if (!DONE.test(state) && !NOT_DONE.test(state)) {
    throw new Error(`Row ${row} has “${state.slice(0, 40)}” under Done. Write yes or no.`)
  }
  const escaped = title.startsWith("'") && FORMULA.test(title)
  return { title: escaped ? title.slice(1) : title, done: DONE.test(state) }
}
