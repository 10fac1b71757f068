import { createMask, DEEPEST, get, isPlain, isSame, orUndefined, shapeOf } from '../changes'
import { pairElements, type List, type Mask, type Plain } from '../changes'
import { fail } from '../store/fail'
import { rearrange } from './rearrange'

/** One operation of a JSON Patch (RFC 6902). Its paths are JSON Pointers, such as `/shapes/0/x`. */
export type JsonPatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; from: string; path: string }

interface Place {
  readonly path: string
  readonly depth: number
  readonly mask: Mask
}

/**
 * The JSON Patch (RFC 6902) that turns the JSON of one value into that of another. An item that is
 * added to a list, removed or moved in it is one operation. Throws if the patch would have to hold
 * a Map, a Set or a typed array.
 *
 * @example
 * ```ts
 * jsonPatch({ tags: ['a', 'b', 'c'] }, { tags: ['b', 'c', 'a'] })
 * // [{ op: 'move', from: '/tags/0', path: '/tags/2' }]
 * ```
 */
export function jsonPatch(before: unknown, after: unknown): JsonPatchOperation[] {
  const mask = createMask([{ kind: 'track', path: [] }])
  return patchValue(before, after, { path: '', depth: 0, mask })
}

function patchValue(before: unknown, after: unknown, place: Place): JsonPatchOperation[] {
  if (isSame(before, after)) return []
  const { path, depth } = place
  if (depth < DEEPEST) {
    if (Array.isArray(before) && Array.isArray(after)) return patchList(before, after, place)
    if (isRecord(before) && isRecord(after)) return patchRecord(before, after, place)
  }
  const text = asJson(after, path)
  return text === asJson(before, path) ? [] : [{ op: 'replace', path, value: JSON.parse(text) }]
}

function patchRecord(before: Plain, after: Plain, place: Place): JsonPatchOperation[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)])
  return [...keys].flatMap((key) => {
    const [old, now] = [orUndefined(get(before, key)), orUndefined(get(after, key))]
    if (old === now) return []
    const inner = placeInside(place, key)
    if (isLeftOut(now)) return isLeftOut(old) ? [] : { op: 'remove', path: inner.path }
    return isLeftOut(old) ? add(inner.path, now) : patchValue(old, now, inner)
  })
}

/** Items are put in their new places first, so that their own edits have their final paths. */
function patchList(before: List, after: List, place: Place): JsonPatchOperation[] {
  const pairing = pairElements([...before], [...after], place.mask, { edits: true })
  const pathAt = (index: number) => placeInside(place, `${index}`).path
  const steps = rearrange(pairing, after.length).map((step): JsonPatchOperation => {
    const path = pathAt(step.at)
    switch (step.kind) {
      case 'remove':
        return { op: 'remove', path }
      case 'add':
        return add(path, after[step.index])
      case 'move':
        return { op: 'move', from: pathAt(step.from), path }
    }
  })
  const edits = [...pairing.partners].flatMap((partner, index) =>
    partner < 0 || before[index] === after[partner]
      ? []
      : patchValue(before[index], after[partner], placeInside(place, `${partner}`)),
  )
  return steps.concat(edits)
}

function placeInside({ path, depth, mask }: Place, key: string): Place {
  return { path: `${path}/${key.replace(/~/g, '~0').replace(/\//g, '~1')}`, depth: depth + 1, mask }
}

/** The value is a copy, since whoever applies the patch may go on to change it in place. */
function add(path: string, value: unknown): JsonPatchOperation {
  return { op: 'add', path, value: JSON.parse(asJson(value, path)) }
}

function isRecord(value: unknown): value is Plain {
  return isPlain(value) && typeof value.toJSON !== 'function'
}

/** JSON has no key for these. In a list, it has `null`. */
function isLeftOut(value: unknown): boolean {
  return ['undefined', 'function', 'symbol'].includes(typeof value)
}

function asJson(value: unknown, path: string): string {
  function refuseCollections(_: string, part: unknown) {
    if (!['map', 'set', 'typed'].includes(shapeOf(part))) return part
    const kind = (part as object).constructor.name
    return fail(
      `jsonPatch found a ${kind} at or under "${path}", which JSON cannot hold. ` +
        'Turn it into an array or an object first.',
    )
  }
  return JSON.stringify(value, refuseCollections) ?? 'null'
}
