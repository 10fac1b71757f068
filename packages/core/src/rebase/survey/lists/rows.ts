// Follows the rows of a grid or a sheet through inserts, removals and sorts.
import { createNumbering, differences, elementsOf, get, hasRepeats } from '../../../changes'
import { isObject, isRecorded, keysOf, maskAt, pairElements, pairInPlace } from '../../../changes'
import { sameElements, shapeOf, takenIn } from '../../../changes'
import type { Keyed, List, Mask, Pairing } from '../../../changes'

/** The rows of one state. Equal rows have one number, and equal cells are one value. */
interface Grid {
  readonly rows: List
  readonly numbers: readonly number[]
  readonly cells: readonly List[]
}

type Pair = [from: number, to: number]

/** Gives nothing if every row is where it was, and only cells were set. */
export function pairRows(fromRows: List, toRows: List, listMask: Mask): Pairing | undefined {
  const keepsLength = fromRows.length === toRows.length
  if (keepsLength && differences(fromRows, toRows).length < 2) return
  const gridOf = createGridReader(maskAt(listMask, '*'))
  const [from, to] = [gridOf(fromRows), gridOf(toRows)]

  const same = pairOnce(fromRows, toRows)
  const { named, alike } = pairByLandmarks(from, to)
  if (keepsLength && !showMoves(from, to, { same, named, alike })) return

  const ids = new Map<unknown, number>()
  for (const [i, j] of [...same, ...pairOnce(from.numbers, to.numbers), ...named, ...alike]) {
    if (!ids.has(fromRows[i]) && !ids.has(toRows[j])) ids.set(fromRows[i], i).set(toRows[j], i)
  }
  const identify = (row: unknown) => ids.get(row)
  const pairing = pairElements(fromRows, toRows, listMask, { edits: false, identify })
  pairEdited(pairing, from, to)
  return pairing
}

/** Painting can make one row look like another, so it takes more than that to show that rows have moved. */
function showMoves(from: Grid, to: Grid, signs: Record<'same' | 'named' | 'alike', Pair[]>) {
  const moved = (pairs: Pair[]) => pairs.filter(([i, j]) => i !== j)
  const isWhole = ([i, j]: Pair) =>
    from.numbers[i] === to.numbers[j] && isTelling(from.cells[i] as List)
  const names = moved(signs.named).length
  // In two rows, any two different strings look like names.
  if (moved(signs.same).length || (names && from.rows.length > 2)) return true
  return names + moved(signs.alike).filter(isWhole).length > 1 || isSorted(from, to)
}

/** The cells of a row that is an object are its fields, and the elements of those that are arrays. */
function createGridReader(mask: Mask): (rows: List) => Grid {
  const numberOfRow = createNumbering(mask)
  const numberOfCell = createNumbering(maskAt(mask, '*'))
  const firstSeen: unknown[] = []
  const asOneValue = (cell: unknown) =>
    isObject(cell) ? (firstSeen[numberOfCell(cell)] ??= cell) : cell
  const fieldsOf = (row: Keyed) =>
    [...keysOf(row)].sort().flatMap((key) => (isRecorded(maskAt(mask, key)) ? get(row, key) : []))
  const cellsOf = (row: unknown) =>
    (shapeOf(row) === 'object' ? fieldsOf(row as Keyed) : elementsOf(row)).map(asOneValue)
  return (rows) => ({ rows, numbers: rows.map(numberOfRow), cells: rows.map(cellsOf) })
}

/** Where each value stands that both lists hold just once. */
function pairOnce(from: List, to: List): Pair[] {
  const inTo = indexesOfUnique(to)
  const pairs = [...indexesOfUnique(from)].map(([value, i]): Pair => [i, inTo.get(value) ?? -1])
  return pairs.filter(([i, j]) => i >= 0 && j >= 0)
}

/** A value that repeats has the index -1. */
function indexesOfUnique(list: List): Map<unknown, number> {
  const indexes = new Map<unknown, number>()
  list.forEach((value, index) => indexes.set(value, indexes.has(value) ? -1 : index))
  return indexes
}

/**
 * A *landmark* is a value that both grids hold in just one cell. It pairs its rows if it is their
 * name, or if they agree in half their cells and have no two names. Gives a pair for each landmark.
 */
function pairByLandmarks(from: Grid, to: Grid): { named: Pair[]; alike: Pair[] } {
  const [old, now] = [uniqueCellsOf(from), uniqueCellsOf(to)]
  const names = columnOfNames(from, to)
  const isAlike = (a: List, b: List) =>
    (names < 0 || a[names] === b[names]) && likeness(a, b) >= 0.5
  const [named, alike]: [Pair[], Pair[]] = [[], []]
  for (const [value, place] of old) {
    const placeNow = now.get(value)
    if (!place || !placeNow || place.column !== placeNow.column) continue
    const [i, j, column] = [place.row, placeNow.row, place.column]
    if (column === names) named.push([i, j])
    else if (isAlike(from.cells[i] as List, to.cells[j] as List)) alike.push([i, j])
  }
  return { named, alike }
}

/** The first column of strings in which none repeats, or -1. */
function columnOfNames(from: Grid, to: Grid): number {
  const holdsNames = (cell: unknown, column: number) =>
    typeof cell === 'string' && isDistinctIn(from, column) && isDistinctIn(to, column)
  return from.cells[0]?.findIndex(holdsNames) ?? -1
}

/** A value that repeats has no place. */
function uniqueCellsOf({ cells }: Grid): Map<unknown, { row: number; column: number } | null> {
  const places = new Map<unknown, { row: number; column: number } | null>()
  cells.forEach((values, row) =>
    values.forEach((value, column) => {
      const known = places.get(value)
      if (known !== null) places.set(value, known ? null : { row, column })
    }),
  )
  return places
}

function isDistinctIn({ cells }: Grid, column: number): boolean {
  return !hasRepeats(cells.map((row) => row[column]))
}

/** Rows of just two colours are often the same by chance. */
function isTelling(cells: List): boolean {
  if (cells.some((cell) => typeof cell !== 'number')) return true
  return new Set(cells).size >= Math.min(cells.length, 3)
}

/** The share of their cells in which two rows agree. */
function likeness(a: List = [], b: List = []): number {
  return a.filter((cell, index) => cell === b[index]).length / Math.max(a.length, b.length, 1)
}

/** Whether the same rows stand in another order, which is more than a few strokes would give. */
function isSorted(from: Grid, to: Grid): boolean {
  const changed = differences(from.numbers, to.numbers)
  const sorted = ({ numbers }: Grid) => changed.map((i) => numbers[i]).sort()
  const replaced = changed.filter((i) => likeness(from.cells[i], to.cells[i]) < 0.5)
  const isTold = replaced.some((i) => isTelling(from.cells[i] as List))
  return isTold && sameElements(sorted(from), sorted(to))
}

/** Between two rows that have stayed, pairs each row that is left with the one that it has become. */
function pairEdited(pairing: Pairing, from: Grid, to: Grid): void {
  const { partners, stays } = pairing
  const taken = takenIn(partners, to.rows.length)
  const hasMoves = partners.some((partner, i) => partner >= 0 && !stays[i])
  let [old, next]: [number[], number] = [[], 0]
  for (let i = 0; i <= partners.length; i++) {
    if (partners[i] === -1) old.push(i)
    if (i < partners.length && !stays[i]) continue
    const now: number[] = []
    for (const end = partners[i] ?? to.rows.length; next <= end; next++) {
      if (taken[next] === 0) now.push(next)
    }
    const areInPlace = !hasMoves && old.length === now.length
    const alike = (a: number, b: number) => (areInPlace ? 1 : likeness(from.cells[a], to.cells[b]))
    for (const [a, b] of pairFromEnds(old, now, alike)) pairInPlace(pairing, a, b)
    old = []
  }
}

/** Rows came or went somewhere among these, so each faces the one as far from the start, or from the end. */
function pairFromEnds(from: number[], to: number[], alike: (...pair: Pair) => number): Pair[] {
  const count = Math.min(from.length, to.length)
  const pairs: Pair[] = []
  let isPastThem = false
  for (let n = 0; n < count; n++) {
    const first = [from[n], to[n]] as Pair
    const last = [from[from.length - count + n], to[to.length - count + n]] as Pair
    const early: number = isPastThem ? 0 : alike(...first)
    const late = alike(...last)
    const isOpen = early === late && from.length !== to.length
    if (isOpen || Math.max(early, late) < 0.5) continue
    isPastThem ||= late > early
    pairs.push(isPastThem ? last : first)
  }
  return pairs
}
