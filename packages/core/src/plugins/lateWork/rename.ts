// Puts one id in place of another. The app's reducer has shown where the old one is to stay, as in a
// `clientId` or in another table with the same numbers, and those places are spared.
import { addressIn, codecFor, createMask, isRecorded, maskAt, type Mask } from '../../changes'
import { DEEPEST, elementsOf, frozenLike, get, isKeyed, isList, isObject, isPlain } from '../base'
import { keysOf, listLike, sameItems, shapeOf, type Id, type Keyed, type Unrecorded } from '../base'

/** An unrecorded edit by which an item has got another id. */
export interface IdReplacement extends Unrecorded {
  readonly kind: 'replaceId'
  readonly from: Id
  readonly to: Id
}

/** Each gives back the very value that it was given if that does not hold the id. */
export interface Renamer {
  readonly inState: (state: unknown) => unknown
  /** For an action or a selection, where the state's places say nothing. */
  readonly elsewhere: <Value>(value: Value) => Value
  /** Whether a state has the item itself, or its id in a place where the reducer has replaced it. */
  readonly holdsItem: (state: unknown) => boolean
}

interface Renaming {
  readonly from: Id
  readonly to: Id
  readonly appliesAt: (where: Where) => boolean
  /** States share most of their objects, so each is looked into once. */
  readonly done: WeakMap<object, unknown>
}

interface Where {
  readonly mask: Mask
  /** Its path, with `*` for each index and each key that is a number or the id. */
  readonly place: string
  /** Tells it from the same place in another item. */
  readonly address: string
  /** Whether an id here is that of an object, may name one, or is there by chance if it is a number. */
  readonly role: 'own id' | 'reference' | 'value'
  readonly depth: number
}

const ID_FIELD = /^_?id$|[a-z]I[dD]$|[_-]id$/

/**
 * Where the old id stands in the `earlier` states, which lack the item, it means something else,
 * unless the reducer has had its say about that very place.
 */
export function createRenamer(
  { from, to, before, after }: IdReplacement,
  mask: Mask,
  earlier: readonly unknown[] = [],
): Renamer {
  const renamerFor = (within: Mask, appliesAt: Renaming['appliesAt']) => {
    const renaming = { from, to, appliesAt, done: new WeakMap() }
    const root: Where = { mask: within, place: '', address: '', role: 'value', depth: 0 }
    return <Value>(value: Value) => renameValue(value, renaming, root) as Value
  }
  const findIn = (state: unknown) => {
    const found: Where[] = []
    renamerFor(mask, (where) => !found.push(where))(state)
    return found
  }
  const spared = new Set(findIn(after).map(({ place }) => place))
  const older = new Set(earlier.flatMap(findIn).map(({ address }) => address))
  const current = findIn(before)
  for (const { address } of current) older.delete(address)
  const meansItem = ({ place, address }: Where) => !spared.has(place) && !older.has(address)
  // The id may be in use before it has a record, but a number in a field may still mean "none".
  const inUse = current.filter(({ place }) => typeof from === 'string' || place.endsWith('.*'))
  const addresses = new Set(inUse.map(({ address }) => address))
  const showsItem = (where: Where) => where.role === 'own id' || addresses.has(where.address)
  const whereItShows = renamerFor(mask, (where) => showsItem(where) && meansItem(where))
  const mayMeanAnother = typeof from === 'number' && spared.size > 0
  const everything = createMask([], { tracked: true, idKeys: mask.idKeys })
  return {
    inState: renamerFor(mask, meansItem),
    elsewhere: renamerFor(everything, () => !mayMeanAnother),
    holdsItem: (state) => whereItShows(state) !== state,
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
  const mayBeAnId = typeof from === 'string' || where.role !== 'value'
  return value === from && mayBeAnId && appliesAt(where)
}

function renameParts(value: unknown, renaming: Renaming, where: Where): unknown {
  if (isList(value)) return renameElements(value, renaming, where)
  return isKeyed(value) ? renameFields(value, renaming, where) : value
}

function renameElements(list: unknown, renaming: Renaming, where: Where): unknown {
  const elements = elementsOf(list)
  const [place, depth] = [`${where.place}.*`, where.depth + 1]
  const renamed = elements.map((element, index) => {
    const mask = maskAt(where.mask, index)
    const address = addressIn(where.address, list, index, element, mask)
    return renameValue(element, renaming, { mask, place, address, role: 'reference', depth })
  })
  return sameItems(renamed, elements) ? list : listLike(list, renamed)
}

function renameFields(value: Keyed, renaming: Renaming, where: Where): unknown {
  const { from, to, appliesAt } = renaming
  const fields = keysOf(value).map((key) => {
    const name = String(key)
    const isAnId = name === `${from}` || name === `${to}` || /^-?\d+$/.test(name)
    const part = get(value, key)
    const inner: Where = {
      mask: maskAt(where.mask, key),
      place: `${where.place}.${isAnId ? '*' : name}`,
      address: addressIn(where.address, value, key, part, where.mask),
      role: roleOfField(name, where.mask),
      depth: where.depth + 1,
    }
    const isTheKey =
      name === `${from}` && appliesAt({ ...inner, role: isPlain(part) ? 'own id' : 'reference' })
    return [isTheKey ? to : key, renameValue(part, renaming, inner)] as const
  })
  if (fields.every(([key, part]) => Object.is(part, get(value, key)))) return value
  return frozenLike(value, shapeOf(value) === 'map' ? new Map(fields) : Object.fromEntries(fields))
}

function roleOfField(name: string, { idKeys }: Mask): Where['role'] {
  if (idKeys.includes(name)) return 'own id'
  return ID_FIELD.test(name) ? 'reference' : 'value'
}
