import { ANY_DATE, columnsOf, statusOf, type Column, type Layout } from './layout'
import { countNames, filledCells, HEADER_SEARCH_ROWS, usualWidth } from './table'
import type { Row, Table } from './table'
import { DATE, DONE_NAME, isYesOrNo, LIKELY_YES, LOOSE_TITLE, STAGE, SURE_DONE } from './words'
import { SURE_TITLE, TITLE_NAMES, YES } from './words'

/** The first item with the highest score, if that is above zero. */
function best<Item>(items: Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score)
  const highest = Math.max(...scores)
  return highest > 0 ? items[scores.indexOf(highest)] : undefined
}

const hasLetters = (value: string) => /\p{L}/u.test(value)
/** What no column is named. */
const isData = (value: string) =>
  (isYesOrNo(value) && !STAGE.test(value)) || DATE.test(value) || /^[\d.,% ]+$/.test(value)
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

/** In doubt there is none: a header that is missed adds a task, but a wrong one leaves some out. */
function guessHeader(table: Table): number | null {
  const rows = table.rows.slice(0, HEADER_SEARCH_ROWS)
  const { width } = usualWidth(rows)
  const candidates = rows.filter((row) => width === 1 || filledCells(row).length > 1)
  const named = best(candidates, (row) => scoreAsHeader(row, rows))
  if (named) return rows.indexOf(named)
  const first = candidates.find(({ cells }) => cells.length >= width)
  if (width === 1 || !first || filledCells(first).some(isData)) return null
  return columnsOf(table, rows.indexOf(first)).some(isUnlikeItsName) ? rows.indexOf(first) : null
}

/** A known name could be a task, as in “Summary,no”. Alone, it needs only captions above it. */
function scoreAsHeader(row: Row, rows: Row[]): number {
  const [cells, names] = [filledCells(row), countNames(row)]
  if (cells.some(isData)) return names > 1 ? 0.5 : 0
  const isCaption = (above: Row) => filledCells(above).length < cells.length
  return names > 1 || rows.slice(0, rows.indexOf(row)).every(isCaption) ? names : 0
}

function isUnlikeItsName({ name, values }: Column): boolean {
  const filled = values.filter((value) => value !== '')
  return (
    (SURE_DONE.test(name) && !STAGE.test(name)) || filled.filter(isData).length > filled.length / 2
  )
}

function guessTitle(columns: Column[]): Column | undefined {
  const named = [...TITLE_NAMES, LOOSE_TITLE].flatMap((word) =>
    columns.filter(({ name }) => word.test(name)),
  )
  const variety = ({ values }: Column) => new Set(values.filter(hasLetters)).size
  return named[0] ?? best(columns, (column) => variety(column) / (looksLikeStatus(column) ? 2 : 1))
}

export function guessDoneWhen({ values }: Column): string[] {
  const statuses = [...new Set(values.map(statusOf))]
  return statuses.filter((status) => status === ANY_DATE || meansDone(status))
}

/**
 * Whether nothing is left to guess: only captions stand above the header, both columns have plain
 * names, each row has a title and a plain yes or no, and any other column is empty or counts rows.
 */
export function isBeyondDoubt(table: Table, { header, title, done }: Layout): boolean {
  if (header === null) return false
  // Cells beyond the header are no column, but damage, which reading the tasks reports.
  const columns = columnsOf(table, header).slice(0, table.rows[header]?.cells.length)
  const above = table.rows.slice(0, header)
  const isCaption = (row: Row) => columns.length > 1 && filledCells(row).length === 1
  const isPlain = ({ index, name, values }: Column) => {
    if (index === title) return SURE_TITLE.test(name) && !values.includes('')
    if (index === done) return SURE_DONE.test(name) && values.every(isYesOrNo)
    return values.every((value) => value === '') || countsRows(values)
  }
  return above.every(isCaption) && columns.every(isPlain)
}

const countsRows = (values: string[]) =>
  values.length > 1 && values.every((value, index) => value === `${index + 1}`)
