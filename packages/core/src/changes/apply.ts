import { editsOf, isSwap, type Change, type Field, type Place, type Splice } from './change'
import { reorderKeys } from './keyOrder'
import { ABSENT, get, type Plain } from './values'

/** Applies a change to the value that it was made for. What it leaves alone keeps its identity. */
export function apply(change: Change | undefined, value: unknown): unknown {
  if (!change) return value
  if (isSwap(change)) return change.to
  if (typeof value === 'string') return applyToText(editsOf(change), value)
  const result = Array.isArray(value)
    ? applyToArray(editsOf(change), value)
    : applyToObject(editsOf(change), value as Plain)
  // `isFrozen` would look at every key.
  return Object.isExtensible(value) ? result : Object.freeze(result)
}

function applyToText(splices: readonly Splice<string>[], text: string): string {
  let result = ''
  let done = 0
  for (const { at, remove, insert } of splices) {
    result += text.slice(done, at) + insert
    done = at + remove
  }
  return result + text.slice(done)
}

function applyToArray(edits: readonly (Field | Splice)[], list: readonly unknown[]): unknown[] {
  const items = [...list]
  const result: unknown[] = []
  let done: number | undefined
  const keepUpTo = (end: number) => {
    for (let i = done ?? 0; i < end; i++) result.push(items[i])
  }
  for (const edit of edits) {
    if ('key' in edit) items[edit.key as number] = apply(edit.change, items[edit.key as number])
    else {
      keepUpTo(edit.at)
      for (const item of edit.insert) result.push(item)
      done = edit.at + edit.remove
    }
  }
  if (done === undefined) return items
  keepUpTo(items.length)
  return result
}

function applyToObject(edits: readonly (Field | Place)[], object: Plain): Plain {
  let result = { ...object }
  const places: Place[] = []
  for (const edit of edits) {
    if ('after' in edit) places.push(edit)
    else {
      const value = apply(edit.change, get(object, edit.key))
      if (value === ABSENT) delete result[edit.key]
      // Assigning to this key would set the prototype; a computed key in a literal does not.
      else if (edit.key === '__proto__') result = { ...result, [edit.key]: value }
      else result[edit.key] = value
    }
  }
  if (places.length) result = reorderKeys(result, places)
  return Object.getPrototypeOf(object ?? {}) ? result : Object.setPrototypeOf(result, null)
}
