// A change as JSON: `null` removes a key, a number swaps in that value, and a list holds edits.
import { ABSENT, changeOf, editsOf, field, isPlain, NO_CHANGE, shapeOf } from '../../../changes'
import { splice, swap, type Change, type Edit, type Splice, type Typed } from '../../../changes'
import { damaged, expectCount, expectList, lookUp } from './expect'

/** Adds a value to the scope's table, and gives its index. */
export type AddValue = (value: unknown) => number

export function writeChange(change: Change, add: AddValue): unknown {
  if (change.kind === 'swap') return change.to === ABSENT ? null : add(change.to)
  if (change.kind === 'custom') return writeChange(change.change, add)
  return editsOf(change).map((edit) => writeEdit(edit, add))
}

function writeEdit(edit: Edit, add: AddValue): unknown {
  switch (edit.kind) {
    case 'field':
      return [writeKey(edit.key, add), writeChange(edit.change, add)]
    case 'splice':
      return [edit.at, edit.remove, writeInsertion(edit.insert, add)]
    case 'reorder': {
      const after = edit.after === ABSENT ? null : writeKey(edit.after, add)
      return { key: writeKey(edit.key, add), after }
    }
  }
}

/** A Map's key can be any value. */
function writeKey(key: unknown, add: AddValue): unknown {
  const isIndex = Number.isSafeInteger(key) && (key as number) >= 0
  return typeof key === 'string' || isIndex ? key : { ref: add(key) }
}

function writeInsertion(insert: Splice['insert'], add: AddValue): unknown {
  if (typeof insert === 'string') return insert
  return Array.isArray(insert) ? Array.from(insert, add) : { ref: add(insert) }
}

export function readChange(json: unknown, values: readonly unknown[]): Change {
  if (json === null) return swap(ABSENT)
  if (typeof json === 'number') return swap(lookUp(values, json, 'a value'))
  return changeOf(expectList(json, 'a change').map((edit) => readEdit(edit, values))) ?? NO_CHANGE
}

function readEdit(json: unknown, values: readonly unknown[]): Edit {
  if (isPlain(json)) {
    const after = json.after === null ? ABSENT : readKey(json.after, values)
    return { kind: 'reorder', key: readKey(json.key, values), after }
  }
  const tuple = expectList(json, 'an edit')
  const [first, second, third] = tuple
  if (tuple.length === 2) return field(readKey(first, values), readChange(second, values))
  if (tuple.length !== 3) damaged('an edit is of no known kind')
  const insert = readInsertion(third, values)
  return splice(expectCount(first, 'a position'), expectCount(second, 'a length'), insert)
}

function readKey(json: unknown, values: readonly unknown[]): unknown {
  if (isPlain(json)) return lookUp(values, json.ref, 'a key')
  return typeof json === 'string' ? json : expectCount(json, 'an index')
}

function readInsertion(json: unknown, values: readonly unknown[]): Splice['insert'] {
  if (typeof json === 'string') return json
  if (!isPlain(json)) {
    return expectList(json, 'an insertion').map((index) => lookUp(values, index, 'an item'))
  }
  const cells = lookUp(values, json.ref, 'an insertion')
  return shapeOf(cells) === 'typed' ? (cells as Typed) : damaged('an insertion is no typed array')
}
