// Checks on data from outside. Each names what is wrong, and `inside` adds where.
// A schema library would double the time that a long history takes to import.
import { HistoryFormatError } from '../../../support/storedJson'
import { isPlain, type Plain } from '../../base'

export function damaged(flaw: string): never {
  throw new HistoryFormatError('damaged', `The history is damaged: ${flaw}.`)
}

export function inside<Result>(place: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof HistoryFormatError && error.problem === 'damaged') {
      error.message = `${error.message.slice(0, -1)}, in ${place}.`
    }
    throw error
  }
}

export function expectObject(value: unknown, what: string): Plain {
  return isPlain(value) ? value : damaged(`${what} is not an object`)
}

export function expectList(value: unknown, what: string): readonly unknown[] {
  return Array.isArray(value) ? value : damaged(`${what} is not a list`)
}

export function expectString(value: unknown, what: string): string {
  return typeof value === 'string' ? value : damaged(`${what} is not a string`)
}

export function expectStrings(value: unknown, what: string): string[] {
  return expectList(value, what).map((item) => expectString(item, `a part of ${what}`))
}

export function expectNumber(value: unknown, what: string): number {
  return Number.isFinite(value) ? (value as number) : damaged(`${what} is not a number`)
}

export function expectCount(value: unknown, what: string): number {
  const isCount = Number.isSafeInteger(value) && (value as number) >= 0
  return isCount ? (value as number) : damaged(`${what} is not a whole number from 0 up`)
}

/** The row of a table that an index refers to. */
export function lookUp<Row>(table: readonly Row[], index: unknown, what: string): Row {
  const found = expectCount(index, `the index of ${what}`) < table.length
  return found ? (table[index as number] as Row) : damaged(`${what} is missing`)
}
