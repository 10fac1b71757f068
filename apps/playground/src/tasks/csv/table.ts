import Papa from 'papaparse'
import { counted } from '../../ui/counted'
import { DONE_NAME, TITLE_NAMES } from './words'

export const HEADER_SEARCH_ROWS = 50
/** Far more than the editor can show as tasks. */
export const ROW_LIMIT = 50_000

/** No text holds this, so nothing is split at it. */
export const NO_SEPARATOR = '\0'

export const SEPARATORS = [
  { separator: ',', name: 'Comma' },
  { separator: ';', name: 'Semicolon' },
  { separator: '\t', name: 'Tab' },
  { separator: '|', name: 'Bar' },
  { separator: NO_SEPARATOR, name: 'None: one task per line' },
]

export interface Row {
  /** As a spreadsheet shows it, so counting empty rows. */
  number: number
  cells: string[]
}

/** The rows of a file that are not empty, with their cells trimmed. */
export interface Table {
  separator: string
  rows: Row[]
  /** Why the rows are not all of the file. */
  problem?: string
}

export const filledCells = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '')

/** Stops after `most` rows, however long the file is. */
export function readTable(text: string, separator: string, most = ROW_LIMIT): Table {
  const table: Table = { separator, rows: [] }
  let number = 0
  Papa.parse<string[]>(text, {
    delimiter: separator,
    // In plain lines, a quotation mark is part of the task.
    quoteChar: separator === NO_SEPARATOR ? NO_SEPARATOR : '"',
    // The fast mode begins by splitting the whole text.
    fastMode: false,
    step({ data, errors }, parser) {
      const row = { number: ++number, cells: data.map((cell) => cell.trim()) }
      if (errors.length > 0) table.problem ??= `Row ${number} has a quotation mark out of place.`
      if (filledCells(row).length > 0) table.rows.push(row)
      if (table.rows.length <= most) return
      table.problem ??= `It has more than the limit of ${counted(most, 'row')}.`
      parser.abort()
    },
  })
  return table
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
