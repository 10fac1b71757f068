import { countNames, filledCells, HEADER_SEARCH_ROWS, NO_SEPARATOR, readTable } from './table'
import { SEPARATORS, usualWidth, type Table } from './table'
import { DATE, isYesOrNo } from './words'

/** The share of rows that are as wide as each other, in a table with a caption or a total. */
const EVEN_SHARE = 0.75
/** As in “milk, eggs” and “1,000”. */
const PUNCTUATION = /[,;] |\d,\d/g

/** The one that splits a header into names, or else the most rows into as many cells each. */
export function guessSeparator(text: string): string {
  const samples = SEPARATORS.map(({ separator }) => readTable(text, separator, HEADER_SEARCH_ROWS))
  const [best] = samples
    .map((sample) => weigh(sample, text))
    .filter(({ isTable }) => isTable)
    .sort((a, b) => b.names - a.names || b.evenRows - a.evenRows)
  return (best ?? samples.find((sample) => isOneColumn(sample, text)))?.separator ?? NO_SEPARATOR
}

/** Sentences have commas too, so a table needs a header, statuses, tabs, or two weaker signs. */
function weigh({ separator, rows }: Table, text: string) {
  const split = rows.filter(({ cells }) => cells.length > 1)
  const full = split.filter((row) => filledCells(row).length > 1)
  const names = Math.max(0, ...split.map(countNames))
  const evenRows = usualWidth(split).count
  const withStatus = full.filter((row) =>
    filledCells(row).some((cell) => isYesOrNo(cell) || DATE.test(cell)),
  )
  const weakSigns = [
    split.slice(0, 1).some(countNames),
    evenRows >= rows.length * EVEN_SHARE,
    text.replace(PUNCTUATION, '').includes(separator),
    text.includes(`"${separator}"`),
  ].filter(Boolean)
  const isClear = names > 1 || withStatus.length > full.length / 2 || separator === '\t'
  return {
    separator,
    names,
    evenRows,
    isTable: full.length > 0 && (isClear || weakSigns.length > 1),
  }
}

/** A spreadsheet with one column of text still writes quotes, and separators for empty cells. */
function isOneColumn({ separator, rows }: Table, text: string): boolean {
  const fitsOne = rows.every(({ cells }) => !cells.slice(1).some(Boolean))
  const hasMarks = new RegExp(`^"|[${separator}]$`, 'm').test(text)
  return fitsOne && hasMarks && !readTable(text, separator).problem
}
