import { maskOf, pairElements, type Mask, type Pairing } from '../../changes'
import { DEEPEST, get, isPlain, isSame, orUndefined } from '../../plugins/base'
import type { List, Plain } from '../../plugins/base'
import { isSameJson, jsonCopy } from './json'

/** One operation of a JSON Patch (RFC 6902). Its paths are JSON Pointers, such as `/shapes/0/x`. */
export type JsonPatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; from: string; path: string }

interface Pointer {
  readonly path: string
  readonly depth: number
  readonly mask: Mask
}

/**
 * The JSON Patch (RFC 6902) that turns the JSON of one value into that of another.
 *
 * - Adding, removing or moving an item in a list is one operation. Items are matched by `id`, `_id`
 *   or `uuid`, or else by value. A move to another list is a `remove` and an `add`.
 * - A string is replaced whole, and so is anything nested 200 levels deep or more.
 * - Values are read as `JSON.stringify` reads them: a Date is its text, and an `undefined` field is
 *   missing. Key order is not kept.
 * - It throws, with the path, if a Map, a Set, a typed array or a cyclic value has changed.
 *
 * @example
 * ```ts
 * jsonPatch({ tags: ['a', 'b', 'c'] }, { tags: ['b', 'c', 'a'] })
 * // [{ op: 'move', from: '/tags/0', path: '/tags/2' }]
 * ```
 */
export function jsonPatch(before: unknown, after: unknown): JsonPatchOperation[] {
  return patchValue(before, after, { path: '', depth: 0, mask: maskOf({}) })
}

function patchValue(before: unknown, after: unknown, pointer: Pointer): JsonPatchOperation[] {
  if (isSame(before, after)) return []
  const { path, depth } = pointer
  if (depth < DEEPEST) {
    if (Array.isArray(before) && Array.isArray(after)) return patchList(before, after, pointer)
    if (isRecord(before) && isRecord(after)) return patchRecord(before, after, pointer)
  }
  const value = jsonCopy(after, path)
  return isSameJson(value, jsonCopy(before, path)) ? [] : [{ op: 'replace', path, value }]
}

function patchRecord(before: Plain, after: Plain, pointer: Pointer): JsonPatchOperation[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)])
  return [...keys].flatMap((key) => {
    const [old, now] = [orUndefined(get(before, key)), orUndefined(get(after, key))]
    if (old === now) return []
    const inner = pointerInside(pointer, key)
    if (isLeftOut(now)) return isLeftOut(old) ? [] : { op: 'remove', path: inner.path }
    return isLeftOut(old) ? add(inner.path, now) : patchValue(old, now, inner)
  })
}

/** Items are put in their new places first, so that their own edits have their final paths. */
function patchList(before: List, after: List, pointer: Pointer): JsonPatchOperation[] {
  const pairing = pairElements([...before], [...after], pointer.mask, { edits: true })
  const placings = rearrange(pairing, after, (index) => pointerInside(pointer, `${index}`).path)
  const edits = [...pairing.partners].flatMap((partner, index) =>
    partner < 0 || before[index] === after[partner]
      ? []
      : patchValue(before[index], after[partner], pointerInside(pointer, `${partner}`)),
  )
  return placings.concat(edits)
}

/** One operation for each item that goes, comes or moves, by the list as those before have left it. */
function rearrange({ partners, stays }: Pairing, after: List, pathAt: (index: number) => string) {
  const operations: JsonPatchOperation[] = []
  for (let at = partners.length - 1; at >= 0; at--) {
    if (partners[at] === -1) operations.push({ op: 'remove', path: pathAt(at) })
  }
  /** The list so far, with each item as the index that it is to have. */
  const list = [...partners].filter((index) => index >= 0)
  const known = new Set(list)
  const staying = new Set(partners.filter((_, old) => stays[old]))
  // Every other item is put just after the one that is to come before it.
  for (let index = 0, at = 0; index < after.length; index++, at++) {
    if (staying.has(index)) {
      at = list.indexOf(index, at)
      continue
    }
    if (known.has(index)) {
      const from = list.indexOf(index)
      list.splice(from, 1)
      if (from < at) at--
      if (from !== at) operations.push({ op: 'move', from: pathAt(from), path: pathAt(at) })
    } else operations.push(add(pathAt(at), after[index]))
    list.splice(at, 0, index)
  }
  return operations
}

function pointerInside({ path, depth, mask }: Pointer, key: string): Pointer {
  return { path: `${path}/${key.replace(/~/g, '~0').replace(/\//g, '~1')}`, depth: depth + 1, mask }
}

/** The value is a copy, since whoever applies the patch may go on to change it in place. */
function add(path: string, value: unknown): JsonPatchOperation {
  return { op: 'add', path, value: jsonCopy(value, path) }
}

function isRecord(value: unknown): value is Plain {
  return isPlain(value) && typeof value.toJSON !== 'function'
}

/** JSON has no key for these. In a list, it has `null`. */
function isLeftOut(value: unknown): boolean {
  return ['undefined', 'function', 'symbol'].includes(typeof value)
}
