import { ANY_DATE, columnsOf, statusOf, type Column, type Layout } from './layout'
import {
  countNames,
  filledCells,
  HEADER_SEARCH_ROWS,
  usualWidth,
  type Row,
  type Table,
} from './table'
import { DONE_NAME, LIKELY_YES, NO, SURE_DONE, SURE_TITLE, TITLE_NAMES, YES } from './words'

/** The first item with the highest score, if that is above zero. */
function best<Item>(items: Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score)
  const highest = Math.max(...scores)
  return highest > 0 ? items[scores.indexOf(highest)] : undefined
}

const hasLetters = (value: string) => /\p{L}/u.test(value)
const isYesOrNo = (value: string) => YES.test(value) || NO.test(value)
const meansDone = (value: string) => YES.test(value) || LIKELY_YES.test(value)
/** A 1 could as well be a priority. */
const saysDone = (value: string) => meansDone(value) && value !== '1'

export const looksLikeStatus = ({ name, values }: Column): boolean =>
  DONE_NAME.test(name) || values.some(saysDone)

export function guessLayout(table: Table, header = guessHeader(table)): Layout {
  const columns = columnsOf(table, header)
  const title = guessTitle(columns)
  const done = best(
    columns.filter((column) => column !== title && looksLikeStatus(column)),
    (column) => (DONE_NAME.test(column.name) ? 2 : 0) + (guessDoneWhen(column).length ? 1 : 0),
  )
  return {
    header,
    title: title?.index ?? 0,
    done: done?.index ?? null,
    doneWhen: done ? guessDoneWhen(done) : [],
  }
}

/** A row of known names, or else the first full row, unless that already holds a status. */
function guessHeader(table: Table): number | null {
  const rows = table.rows.slice(0, HEADER_SEARCH_ROWS)
  const { width } = usualWidth(rows)
  const candidates = rows.filter((row) => width === 1 || filledCells(row).length > 1)
  const named = best(candidates, countNames)
  if (named) return rows.indexOf(named)
  const first = candidates.find(({ cells }) => cells.length >= width)
  return width > 1 && first && !filledCells(first).some(isYesOrNo) ? rows.indexOf(first) : null
}

function guessTitle(columns: Column[]): Column | undefined {
  const named = TITLE_NAMES.flatMap((word) => columns.filter(({ name }) => word.test(name)))
  const variety = ({ values }: Column) => new Set(values.filter(hasLetters)).size
  return named[0] ?? best(columns, (column) => variety(column) / (looksLikeStatus(column) ? 2 : 1))
}

export function guessDoneWhen({ values }: Column): string[] {
  const statuses = [...new Set(values.map(statusOf))]
  return statuses.filter((status) => status === ANY_DATE || meansDone(status))
}

/**
 * Whether nothing is left to guess: only captions stand above the header, both columns have plain
 * names, each status is a plain yes or no, and any other column is empty or counts the rows.
 */
export function isBeyondDoubt(table: Table, { header, title, done }: Layout): boolean {
  if (header === null) return false
  // Cells beyond the header are no column, but damage, which reading the tasks reports.
  const columns = columnsOf(table, header).slice(0, table.rows[header]?.cells.length)
  const above = table.rows.slice(0, header)
  const isCaption = (row: Row) => columns.length > 1 && filledCells(row).length === 1
  const isPlain = ({ index, name, values }: Column) => {
    if (index === title) return SURE_TITLE.test(name)
    if (index === done) return SURE_DONE.test(name) && values.every(isYesOrNo)
    return values.every((value) => value === '') || countsRows(values)
  }
  return above.every(isCaption) && columns.every(isPlain)
}

const countsRows = (values: string[]) =>
  values.length > 1 && values.every((value, index) => value === `${index + 1}`)
