// A change as JSON: `null` removes a key, a number swaps in that value, and a list holds edits.
import { ABSENT, editsOf, isPlain, isSwap, type Change, type Edit } from '../changes'
import { damaged, expectCount, expectList, expectString, lookUp } from './expect'

/** Adds a value to the scope's table, and gives its index. */
export type Keep = (value: unknown) => number

export function writeChange(change: Change, keep: Keep): unknown {
  if (isSwap(change)) return change.to === ABSENT ? null : keep(change.to)
  return editsOf(change).map((edit) => {
    if ('after' in edit) return { key: edit.key, after: edit.after }
    if ('key' in edit) return [edit.key, writeChange(edit.change, keep)]
    const { at, remove, insert } = edit
    return [at, remove, typeof insert === 'string' ? insert : Array.from(insert, keep)]
  })
}

export function readChange(json: unknown, values: readonly unknown[]): Change {
  if (json === null) return { to: ABSENT }
  if (typeof json === 'number') return { to: lookUp(values, json, 'a value') }
  const edits = expectList(json, 'a change').map((edit) => readEdit(edit, values))
  return edits.length === 1 ? edits[0]! : edits
}

function readEdit(json: unknown, values: readonly unknown[]): Edit {
  if (isPlain(json)) {
    const after = json.after === null ? null : expectString(json.after, 'a key')
    return { key: expectString(json.key, 'a key'), after }
  }
  const parts = expectList(json, 'an edit')
  const [first, second, third] = parts
  if (parts.length === 2) {
    const key = typeof first === 'string' ? first : expectCount(first, 'an index')
    return { key, change: readChange(second, values) }
  }
  if (parts.length !== 3) damaged('an edit is of no known kind')
  const insert =
    typeof third === 'string'
      ? third
      : expectList(third, 'an insertion').map((index) => lookUp(values, index, 'an item'))
  return { at: expectCount(first, 'a position'), remove: expectCount(second, 'a length'), insert }
}
