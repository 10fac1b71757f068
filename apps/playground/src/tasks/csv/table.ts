import Papa from 'papaparse'
import { counted } from '../../ui/counted'
import { IMPORT_LIMIT } from '../taskText'
import { DONE_NAME, TITLE_NAMES } from './words'

export const HEADER_SEARCH_ROWS = 50

const DELIMITERS = [',', ';', '\t', '|']

export interface Row {
  /** As a spreadsheet shows it, so counting empty rows. */
  number: number
  cells: string[]
}

/** The rows of a file that are not empty, with their cells trimmed. */
export interface Table {
  delimiter: string
  rows: Row[]
}

export const filledCells = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '')

/** A table that was copied from a chat or a README may have come with its code fence. */
const withoutFence = (text: string) => /^```\w*(\n.*\n)```\s*$/s.exec(text)?.[1] ?? text

export function readTable(fileText: string): Table {
  const text = withoutFence(fileText)
  // A spreadsheet writes an empty sheet as bare delimiters.
  if (!/[^\s,;|"]/.test(text)) throw new Error('It is empty.')
  const delimiter = detectDelimiter(text)
  const most = IMPORT_LIMIT + HEADER_SEARCH_ROWS
  const { rows, damaged } = parse(text, delimiter, most + 1)
  if (damaged) throw new Error(`Row ${damaged} has a quotation mark out of place.`)
  if (rows.length > most) {
    throw new Error(`It has more rows than the limit of ${counted(IMPORT_LIMIT, 'task')}.`)
  }
  return { delimiter, rows }
}

/** Stops after `count` rows, however long the file is. */
function parse(text: string, delimiter: string, count: number) {
  const rows: Row[] = []
  let number = 0
  let damaged: number | undefined
  Papa.parse<string[]>(text, {
    delimiter,
    // The fast mode begins by splitting the whole text.
    fastMode: false,
    step({ data, errors }, parser) {
      const row = { number: ++number, cells: data.map((cell) => cell.trim()) }
      if (errors.length > 0) damaged ??= number
      if (filledCells(row).length > 0) rows.push(row)
      if (rows.length === count) parser.abort()
    },
  })
  return { rows, damaged }
}

/** How many cells of a row read like column names. Without one for the titles, none does. */
export function countNames({ cells }: Row): number {
  const titles = cells.filter((cell) => TITLE_NAMES.some((name) => name.test(cell))).length
  return titles && titles + cells.filter((cell) => DONE_NAME.test(cell)).length
}

/** The number of cells that most rows have, and how many rows have it. */
export function usualWidth(rows: Row[]): { width: number; count: number } {
  const widths = rows.map(({ cells }) => cells.length)
  const tally = widths.map((width) => ({ width, count: widths.filter((w) => w === width).length }))
  return tally.sort((a, b) => b.count - a.count || b.width - a.width)[0] ?? { width: 0, count: 0 }
}

/** The one that splits a header into names, or else the most rows into as many cells each. */
function detectDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = parse(text, delimiter, HEADER_SEARCH_ROWS)
    const names = Math.max(0, ...rows.filter(({ cells }) => cells.length > 1).map(countNames))
    const { width, count } = usualWidth(rows)
    return { delimiter, names, evenness: width > 1 ? count : count / 2 }
  })
  const [best] = scores.sort((a, b) => b.names - a.names || b.evenness - a.evenness)
  return best?.delimiter ?? ','
}
