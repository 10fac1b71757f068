import { ABSENT, get, isObject, isSame, shapeOf, type List, type Path } from '../support/values'
import { apply } from './apply'
import { editsOf, type Change, type Edit, type Splice } from './change'
import { diff } from './diff'
import { indexed } from './invert'
import type { Mask } from './mask'

/** One value that a change sets, adds or removes. A value that is missing is `ABSENT`. */
export interface Row {
  readonly path: Path
  readonly from: unknown
  readonly to: unknown
}

type PathAt = (key: unknown) => Path

/** A longer stretch of a typed array is one row. */
const MOST_CELLS = 100

/** What a change does to a value, for people: a row for each field, string, element and cell. */
export function rowsOf(change: Change, from: unknown, path: Path = []): Row[] {
  if (change.kind === 'custom') return rowsOf(change.change, change.codec.toPlain(from), path)
  const isWhole = change.kind === 'swap' || typeof from === 'string'
  const rows = isWhole ? [] : rowsOfEdits(editsOf(change), from, path)
  // That leaves a change of nothing but the order of keys.
  return rows.length ? rows : [{ path, from, to: apply(change, from) }]
}

export function rowsBetween(from: unknown, to: unknown, mask: Mask): Row[] {
  const change = diff(from, to, mask)
  return change ? rowsOf(change, from) : []
}

function rowsOfEdits(edits: readonly Edit[], container: unknown, path: Path): Row[] {
  const [shape, value] = [shapeOf(container), indexed(container)]
  // An index says nothing about a member of a Set.
  const pathAt = (key: unknown) => (shape === 'set' ? path : [...path, nameOfKey(key)])
  let shift = 0
  return edits.flatMap((edit) => {
    switch (edit.kind) {
      case 'field':
        return rowsOf(edit.change, get(value, edit.key), pathAt(edit.key))
      case 'splice': {
        const rowsOfKind = shape === 'typed' ? rowsOfCells : rowsOfSplice
        const rows = rowsOfKind(edit as Splice<List>, value as List, pathAt, shift)
        shift += edit.insert.length - edit.remove
        return rows
      }
      case 'reorder':
        return []
    }
  })
}

function rowsOfSplice(edit: Splice<List>, list: List, pathAt: PathAt, shift: number): Row[] {
  const { at, remove, insert } = edit
  const gone = Array.from({ length: remove }, (_, i) => at + i)
  const removed = gone.map((index) => ({ path: pathAt(index), from: list[index], to: ABSENT }))
  const added = (to: unknown, i: number) => ({ path: pathAt(at + shift + i), from: ABSENT, to })
  return [...removed, ...Array.from(insert, added)]
}

function rowsOfCells(edit: Splice<List>, cells: List, pathAt: PathAt, shift: number): Row[] {
  const { at, remove, insert } = edit
  const length = Math.max(remove, insert.length)
  if (length > MOST_CELLS) {
    const path = pathAt(`${at}-${at + length - 1}`)
    return [{ path, from: Array.from(cells.slice(at, at + remove)), to: Array.from(insert) }]
  }
  if (remove !== insert.length) return rowsOfSplice(edit, cells, pathAt, shift)
  const rows = Array.from(insert, (to, i) => ({ path: pathAt(at + i), from: cells[at + i], to }))
  return rows.filter(({ from, to }) => !isSame(from, to))
}

/** A key as a part of a path. A Map's key may be an object, which has no name. */
export function nameOfKey(key: unknown): string {
  return isObject(key) ? '?' : String(key)
}
