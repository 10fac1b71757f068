import type { NewTask } from '../tasksSlice'
import { oneLine } from '../taskText'
import type { Row, Table } from './table'
import { DATE } from './words'

/**
 * The titles that get an apostrophe: what a spreadsheet would run, and a blank, which would pass
 * for a filler row. Earlier apostrophes count, so that import can undo the escape.
 */
export const ESCAPED = /^['\s]*([=+\-@＝＋－＠]|$)/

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

const namesIn = ({ rows }: Table, header: number | null) =>
  header === null ? [] : (rows[header]?.cells ?? [])

const widthOf = (cells: string[]) => cells.findLastIndex((cell) => cell !== '') + 1

export function columnsOf(table: Table, header: number | null): Column[] {
  const [names, rows] = [namesIn(table, header), bodyRows(table, header)]
  const length = Math.max(1, widthOf(names), ...rows.map(({ cells }) => widthOf(cells)))
  return Array.from({ length }, (_, index) => ({
    index,
    name: names[index] || `Column ${index + 1}`,
    values: rows.map(({ cells }) => cells[index] ?? ''),
  }))
}

/** Todoist lists sections, comments and settings among the tasks. TYPE tells them apart. */
function bodyRows(table: Table, header: number | null): Row[] {
  const type = namesIn(table, header).indexOf('TYPE')
  const below = table.rows.slice(header === null ? 0 : header + 1)
  return below.filter(({ cells }) => !/^(section|note|meta)$/.test(cells[type] ?? ''))
}

/** A spreadsheet fills its checkboxes and formulas down, far below the last title. */
export const taskRows = (table: Table, { header, title }: Layout): Row[] =>
  bodyRows(table, header).filter(({ cells }) => cells[title])

/** Throws an error that names what stands in the way. */
export function readTasks(table: Table, layout: Layout): NewTask[] {
  const { header, title } = layout
  if (table.problem) throw new Error(table.problem)
  const width = header === null ? Infinity : namesIn(table, header).length
  const overlong = bodyRows(table, header).find(({ cells }) => widthOf(cells) > width)
  if (overlong) {
    throw new Error(
      `Row ${overlong.number} has more cells than the header. Put quotes around text with “${table.separator}”.`,
    )
  }
  return taskRows(table, layout).map((row) => ({
    title: withoutEscape(oneLine(row.cells[title] ?? '')),
    done: isDone(row, layout),
  }))
}

export const isDone = ({ cells }: Row, { done, doneWhen }: Layout): boolean =>
  done !== null && doneWhen.includes(statusOf(cells[done] ?? ''))

const withoutEscape = (title: string) =>
  title.startsWith("'") && ESCAPED.test(title) ? title.slice(1) : title
