import type { NewTask } from '../tasksSlice'
import { checkCount, oneLine } from '../taskText'
import type { Row, Table } from './table'
import { DATE } from './words'

/** What a spreadsheet would run. Earlier apostrophes count, so that import can undo the escape. */
export const FORMULA = /^['\s]*[=+\-@＝＋－＠]/

/** How to read a table as tasks. Rows and columns are indexes, and `null` where there is none. */
export interface Layout {
  header: number | null
  title: number
  done: number | null
  /** The statuses that mean done. */
  doneWhen: string[]
}

export interface Column {
  index: number
  name: string
  values: string[]
}

export const ANY_DATE = 'Any date'

/** Cells that differ only in case are one status, and so are all dates. */
export const statusOf = (cell: string): string => (DATE.test(cell) ? ANY_DATE : cell.toLowerCase())

const rowsBelow = ({ rows }: Table, header: number | null): Row[] =>
  header === null ? rows : rows.slice(header + 1)

const namesIn = ({ rows }: Table, header: number | null) =>
  header === null ? [] : (rows[header]?.cells ?? [])

const widthOf = (cells: string[]) => cells.findLastIndex((cell) => cell !== '') + 1

export function columnsOf(table: Table, header: number | null): Column[] {
  const [names, rows] = [namesIn(table, header), taskRows(table, header)]
  const length = Math.max(1, widthOf(names), ...rows.map(({ cells }) => widthOf(cells)))
  return Array.from({ length }, (_, index) => ({
    index,
    name: names[index] || `Column ${index + 1}`,
    values: rows.map(({ cells }) => cells[index] ?? ''),
  }))
}

/** Todoist lists sections, comments, settings and spacers among the tasks. TYPE tells them apart. */
export function taskRows(table: Table, header: number | null): Row[] {
  const type = namesIn(table, header).indexOf('TYPE')
  const content = namesIn(table, header).indexOf('CONTENT')
  const isBlank = ({ cells }: Row) => type >= 0 && content >= 0 && !cells[content]
  const isOther = (row: Row) => /^(section|note|meta)$/.test(row.cells[type] ?? '') || isBlank(row)
  return rowsBelow(table, header).filter((row) => !isOther(row))
}

/** Throws an error that names what stands in the way. */
export function readTasks(table: Table, layout: Layout): NewTask[] {
  const { header, title } = layout
  const rows = taskRows(table, header)
  checkCount(rows.length)
  const width = header === null ? Infinity : namesIn(table, header).length
  const overlong = rows.find(({ cells }) => widthOf(cells) > width)
  if (overlong) {
    throw new Error(
      `Row ${overlong.number} has more cells than the header. Put quotes around text with “${table.delimiter}”.`,
    )
  }
  return rows.map((row) => ({
    title: withoutEscape(oneLine(row.cells[title] ?? '')),
    done: isDone(row, layout),
  }))
}

export const isDone = ({ cells }: Row, { done, doneWhen }: Layout): boolean =>
  done !== null && doneWhen.includes(statusOf(cells[done] ?? ''))

const withoutEscape = (title: string) =>
  title.startsWith("'") && FORMULA.test(title) ? title.slice(1) : title
