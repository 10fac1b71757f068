import { changeOf, editsOf, isSwap, type Change, type Edit } from './change'
import { placeKeys } from './keyOrder'
import { detachedSlice } from './text'
import { ABSENT, get, type Plain } from './values'

/** The way back from `after` to `before`, given the change that led from one to the other. */
export function invert(change: Change, before: unknown, after: unknown): Change {
  if (isSwap(change)) return { to: before }
  const edits: Edit[] = []
  let shift = 0
  let reordered = false
  for (const edit of editsOf(change)) {
    if ('after' in edit) reordered = true
    else if ('key' in edit) {
      const key = shift ? (edit.key as number) + shift : edit.key
      const result = get(after, key)
      reordered ||= result === ABSENT
      edits.push({ key, change: invert(edit.change, get(before, edit.key), result) })
    } else {
      const { at, remove, insert } = edit
      const removed =
        typeof before === 'string'
          ? detachedSlice(before, at, at + remove)
          : Array.from({ length: remove }, (_, i) => (before as unknown[])[at + i])
      edits.push({ at: at + shift, remove: insert.length, insert: removed })
      shift += insert.length - remove
    }
  }
  return (
    changeOf(reordered ? edits.concat(placeKeys(after as Plain, before as Plain)) : edits) ?? []
  )
}
