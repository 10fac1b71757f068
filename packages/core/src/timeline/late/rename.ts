// Puts one id in place of another. The app's reducer has shown where the old one is to stay, as in a
// `clientId` or in another table with the same numbers, and those places are spared.
import { codecFor, createMask, DEEPEST, elementsOf, frozenLike, get } from '../../changes'
import { isObject, isRecorded, keysOf, listLike, maskAt, shapeOf } from '../../changes'
import type { Id, Keyed, Mask } from '../../changes'
import type { IdReplacement } from '../operation'

/** Each gives back the very value that it was given if that does not hold the id. */
export interface Renamer {
  readonly inState: (state: unknown) => unknown
  /** For an action or a selection, where the state's places say nothing. */
  readonly elsewhere: <Value>(value: Value) => Value
}

interface Renaming {
  readonly from: Id
  readonly to: Id
  readonly appliesAt: (place: string) => boolean
  /** States share most of their objects, so each is looked into once. */
  readonly done: WeakMap<object, unknown>
}

interface Where {
  readonly mask: Mask
  /** Its path, with `*` for each index and each key that is a number or the id. */
  readonly place: string
  readonly mayHoldNumericId: boolean
  readonly depth: number
}

const ID_FIELD = /^_?id$|[a-z]I[dD]$|[_-]id$/

export function createRenamer({ from, to, after }: IdReplacement, mask: Mask): Renamer {
  const renamerFor = (within: Mask, appliesAt: Renaming['appliesAt']) => {
    const renaming = { from, to, appliesAt, done: new WeakMap() }
    const root = { mask: within, place: '', mayHoldNumericId: false, depth: 0 }
    return <Value>(value: Value) => renameValue(value, renaming, root) as Value
  }
  const spared = new Set<string>()
  renamerFor(mask, (place) => !spared.add(place))(after)
  const mayMeanAnother = typeof from === 'number' && spared.size > 0
  const everything = createMask([], { tracked: true, idKeys: mask.idKeys })
  return {
    inState: renamerFor(mask, (place) => !spared.has(place)),
    elsewhere: renamerFor(everything, () => !mayMeanAnother),
  }
}

function renameValue(value: unknown, renaming: Renaming, where: Where): unknown {
  const { mask, depth } = where
  if (!isRecorded(mask) || mask.text || mask.traits.cells || depth > DEEPEST) return value
  if (!isObject(value)) return isTheId(value, renaming, where) ? renaming.to : value
  const { done } = renaming
  if (done.has(value)) return done.get(value)
  // Is what an object that holds itself finds there.
  done.set(value, value)
  const codec = codecFor(value, mask)
  const plain = codec ? codec.toPlain(value) : value
  const renamed = renameParts(plain, renaming, where)
  if (renamed !== plain) done.set(value, codec ? codec.fromPlain(renamed) : renamed)
  return done.get(value)
}

/** A string is the id wherever it stands. A number may as well be a width. */
function isTheId(value: unknown, { from, appliesAt }: Renaming, where: Where): boolean {
  const mayBeAnId = typeof from === 'string' || where.mayHoldNumericId
  return value === from && mayBeAnId && appliesAt(where.place)
}

function renameParts(value: unknown, renaming: Renaming, where: Where): unknown {
  switch (shapeOf(value)) {
    case 'array':
    case 'set':
      return renameElements(value, renaming, where)
    case 'object':
    case 'map':
      return renameFields(value as Keyed, renaming, where)
    case 'typed':
    case 'single':
      return value
  }
}

function renameElements(list: unknown, renaming: Renaming, where: Where): unknown {
  const elements = elementsOf(list)
  const [place, depth] = [`${where.place}.*`, where.depth + 1]
  const renamed = elements.map((element, index) => {
    const mask = maskAt(where.mask, index)
    return renameValue(element, renaming, { mask, place, mayHoldNumericId: true, depth })
  })
  return renamed.every((each, i) => Object.is(each, elements[i])) ? list : listLike(list, renamed)
}

function renameFields(value: Keyed, renaming: Renaming, where: Where): unknown {
  const { from, to, appliesAt } = renaming
  const fields = keysOf(value).map((key) => {
    const name = String(key)
    const isAnId = name === `${from}` || name === `${to}` || /^-?\d+$/.test(name)
    const place = `${where.place}.${isAnId ? '*' : name}`
    const part = renameValue(get(value, key), renaming, {
      mask: maskAt(where.mask, key),
      place,
      mayHoldNumericId: ID_FIELD.test(name) || where.mask.idKeys.includes(name),
      depth: where.depth + 1,
    })
    return [name === `${from}` && appliesAt(place) ? to : key, part] as const
  })
  if (fields.every(([key, part]) => Object.is(part, get(value, key)))) return value
  return frozenLike(value, shapeOf(value) === 'map' ? new Map(fields) : Object.fromEntries(fields))
}
