import { ABSENT, elementsOf, get, isObject, keysOf, shapeOf } from '../support/values'
import type { Keyed, Typed } from '../support/values'
import { changeOf, editsOf, field, NO_CHANGE, splice, swap } from './change'
import type { Change, Edit, Splice } from './change'
import { reordersBetween } from './keyOrder'
import { detachedSlice } from './text/diffText'

/** The way back from `after` to `before`, given the change that led from one to the other. */
export function invert(change: Change, before: unknown, after: unknown): Change {
  if (change.kind === 'swap') return swap(before)
  if (change.kind === 'custom') {
    const [from, to] = [change.codec.toPlain(before), change.codec.toPlain(after)]
    return { ...change, change: invert(change.change, from, to) }
  }
  // Setting a field of what is no object has made one.
  if (!isObject(before) && typeof before !== 'string') return swap(before)
  return changeOf(invertEdits(editsOf(change), indexed(before), indexed(after))) ?? NO_CHANGE
}

/** The edits of a Set count its members as those of an array do. */
export function indexed(value: unknown): unknown {
  return shapeOf(value) === 'set' ? elementsOf(value) : value
}

function invertEdits(edits: readonly Edit[], before: unknown, after: unknown): Edit[] {
  const inverse: Edit[] = []
  let shift = 0
  let reordered = false
  for (const edit of edits) {
    switch (edit.kind) {
      case 'field': {
        const key = shift ? (edit.key as number) + shift : edit.key
        const result = get(after, key)
        reordered ||= result === ABSENT
        inverse.push(field(key, invert(edit.change, get(before, edit.key), result)))
        break
      }
      case 'splice':
        inverse.push(splice(edit.at + shift, edit.insert.length, removedBy(edit, before)))
        shift += edit.insert.length - edit.remove
        break
      case 'reorder':
        reordered = true
    }
  }
  if (!reordered) return inverse
  return inverse.concat(reordersBetween(keysOf(after as Keyed), keysOf(before as Keyed)))
}

function removedBy({ at, remove }: Splice, value: unknown): Splice['insert'] {
  if (typeof value === 'string') return detachedSlice(value, at, at + remove)
  // V8 slices a frozen array slowly, however short the slice.
  if (Array.isArray(value)) return Array.from({ length: remove }, (_, i) => value[at + i])
  return (value as Typed).slice(at, at + remove)
}
