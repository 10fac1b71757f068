import { apply } from './apply'
import { editsOf, type Change, type Edit, type Splice } from './change'
import { indexed } from './invert'
import { ABSENT, get, isObject, isSame, shapeOf, type List, type Path } from './values'

/** One value that a change sets, adds or removes. A value that is missing is `ABSENT`. */
export interface Row {
  readonly path: Path
  readonly from: unknown
  readonly to: unknown
}

/** What a change does to a value, for people: a row for each field, string, element and cell. */
export function rowsOf(change: Change, from: unknown, path: Path = []): Row[] {
  if (change.kind === 'custom') return rowsOf(change.change, change.codec.toPlain(from), path)
  const isWhole = change.kind === 'swap' || typeof from === 'string'
  const rows = isWhole ? [] : rowsOfEdits(editsOf(change), indexed(from), path)
  // That leaves a change of nothing but the order of keys.
  return rows.length ? rows : [{ path, from, to: apply(change, from) }]
}

function rowsOfEdits(edits: readonly Edit[], value: unknown, path: Path): Row[] {
  let shift = 0
  return edits.flatMap((edit) => {
    switch (edit.kind) {
      case 'field':
        return rowsOf(edit.change, get(value, edit.key), [...path, nameOfKey(edit.key)])
      case 'splice': {
        const rows = rowsOfSplice(edit as Splice<List>, value as List, path, shift)
        shift += edit.insert.length - edit.remove
        return rows
      }
      case 'reorder':
        return []
    }
  })
}

function rowsOfSplice(edit: Splice<List>, list: List, path: Path, shift: number): Row[] {
  const { at, remove, insert } = edit
  const rowAt = (index: number, from: unknown, to: unknown): Row => ({
    path: [...path, `${index}`],
    from,
    to,
  })
  if (shapeOf(list) === 'typed' && remove === insert.length) {
    const cells = Array.from(insert, (cell, i) => rowAt(at + i, list[at + i], cell))
    return cells.filter(({ from, to }) => !isSame(from, to))
  }
  return [
    ...Array.from({ length: remove }, (_, i) => rowAt(at + i, list[at + i], ABSENT)),
    ...Array.from(insert, (element, i) => rowAt(at + shift + i, ABSENT, element)),
  ]
}

/** A key as a part of a path. A Map's key may be an object, which has no name. */
export function nameOfKey(key: unknown): string {
  return isObject(key) ? '?' : String(key)
}
