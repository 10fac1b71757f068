import { ABSENT, elementsOf, frozenLike, get, isObject, keysOf, listLike } from '../support/values'
import { shapeOf, type Keyed, type List, type Plain, type Typed } from '../support/values'
import { editsOf, NO_CHANGE } from './change'
import type { Change, Edit, Field, Reorder, Splice } from './change'
import { reorderKeys } from './keyOrder'

/** With more keys than this, V8 takes up to twice as long to spread an object as to fill a new one. */
const MOST_TO_SPREAD = 500

/** Applies a change to the value that it was made for. What it leaves alone keeps its identity. */
export function apply(change: Change | undefined, value: unknown): unknown {
  if (!change || change === NO_CHANGE) return value
  if (change.kind === 'swap') return change.to
  if (change.kind !== 'custom') return applyEdits(editsOf(change), value)
  return change.codec.fromPlain(apply(change.change, change.codec.toPlain(value)))
}

function applyEdits(edits: readonly Edit[], value: unknown): unknown {
  if (typeof value === 'string') return applyToText(edits as Splice<string>[], value)
  switch (shapeOf(value)) {
    case 'array':
    case 'set':
      return listLike(value, applyToList(edits as (Field | Splice<List>)[], elementsOf(value)))
    case 'typed':
      return applyToTyped(edits as Splice<Typed>[], value as Typed)
    case 'map':
      return frozenLike(value, applyToMap(edits, value as Map<unknown, unknown>))
    // Setting a field of what is no object, or is missing, makes one.
    case 'object':
    case 'single':
      return frozenLike(value, applyToObject(edits, value as Plain))
  }
}

export function applyToText(splices: readonly Splice<string>[], text: string): string {
  let result = ''
  let done = 0
  for (const { at, remove, insert } of splices) {
    result += text.slice(done, at) + insert
    done = at + remove
  }
  return result + text.slice(done)
}

function applyToList(edits: readonly (Field | Splice<List>)[], elements: unknown[]): List {
  const splices: Splice<List>[] = []
  for (const edit of edits) {
    if (edit.kind === 'splice') splices.push(edit)
    else elements[edit.key as number] = apply(edit.change, elements[edit.key as number])
  }
  if (!splices.length) return elements
  const result: unknown[] = []
  let done = 0
  for (const { at, remove, insert } of splices) {
    while (done < at) result.push(elements[done++])
    for (const element of insert) result.push(element)
    done += remove
  }
  while (done < elements.length) result.push(elements[done++])
  return result
}

function applyToTyped(splices: readonly Splice<Typed>[], cells: Typed): Typed {
  const growth = splices.reduce((sum, { remove, insert }) => sum + insert.length - remove, 0)
  const result = new (cells.constructor as new (length: number) => Typed)(cells.length + growth)
  let done = 0
  let shift = 0
  for (const { at, remove, insert } of splices) {
    result.set(cells.slice(done, at), done + shift)
    result.set(insert, at + shift)
    done = at + remove
    shift += insert.length - remove
  }
  result.set(cells.slice(done), done + shift)
  return result
}

function applyToMap(edits: readonly Edit[], map: Map<unknown, unknown>): Map<unknown, unknown> {
  const result = new Map(map)
  for (const edit of edits) {
    if (edit.kind !== 'field') continue
    const value = apply(edit.change, get(map, edit.key))
    if (value === ABSENT) result.delete(edit.key)
    else result.set(edit.key, value)
  }
  const entries = reordered(result, edits)
  return entries ? new Map(entries) : result
}

function applyToObject(edits: readonly Edit[], object: Plain): Plain {
  let result = shallowCopy(object)
  for (const edit of edits) {
    if (edit.kind !== 'field') continue
    const key = edit.key as string
    const value = apply(edit.change, get(object, key))
    if (value === ABSENT) delete result[key]
    // Assigning to this key would set the prototype; a computed key in a literal does not.
    else if (key === '__proto__') result = { ...result, [key]: value }
    else result[key] = value
  }
  const entries = reordered(result, edits)
  if (entries) result = Object.fromEntries(entries)
  return Object.getPrototypeOf(object ?? {}) ? result : Object.setPrototypeOf(result, null)
}

function shallowCopy(object: Plain): Plain {
  const keys = isObject(object) ? Object.keys(object) : []
  const spreads = keys.length <= MOST_TO_SPREAD || Object.getOwnPropertySymbols(object).length
  if (spreads) return { ...object }
  // Without a prototype it is a hash table from the start, and `__proto__` is a key like any other.
  const copy: Plain = Object.create(null)
  for (const key of keys) copy[key] = object[key]
  return Object.setPrototypeOf(copy, Object.prototype)
}

/** The entries in their new order, if the edits give them one. */
function reordered(keyed: Keyed, edits: readonly Edit[]): [unknown, unknown][] | undefined {
  const reorders = edits.filter((edit): edit is Reorder => edit.kind === 'reorder')
  if (!reorders.length) return
  return reorderKeys(keysOf(keyed), reorders).map((key) => [key, get(keyed, key)])
}
