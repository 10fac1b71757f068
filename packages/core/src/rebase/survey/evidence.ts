// A value may equal an id by chance. Taking it for one can cost someone that value, so it takes evidence.
import { get, isId, keysOf, type Keyed } from '../../changes'
import { ancestorsOf, entryAdded, entryRemoved, leadOf, pathOf, spotsOf, STATES } from './nodes'
import { theyRemoved, type Node, type Place, type Spot } from './nodes'
import { isInTable, zoneOf, type Tables } from './tables'

/** A string or a number that either side has put into a list, or taken out. */
export interface Member {
  readonly place: Place
  readonly list: Node
}

/** A single tag may well equal a page's name. Nobody types a generated id by chance. */
const WORD = /^\D[^\dA-Z]+$/

/** Whether a member is the id of an item. The `others` are the same value in other lists. */
export function isIdOf(member: Member, item: Node, others: Member[], tables: Tables): boolean {
  if (!mayBeIdOf(member, item, tables)) return false
  if (hasEvidence(member, item, tables)) return true
  const isNumber = typeof leadOf(member.place).value === 'number'
  const vouches = (other: Member) =>
    entryMovedBetween(member.place, other.place)
      ? mayBeIdOf(other, item, tables) && hasEvidence(other, item, tables)
      : isNumber && changedTogether(other.place, item) && isPassedOn(other, member)
  return others.some(vouches)
}

function mayBeIdOf({ place, list }: Member, item: Node, tables: Tables): boolean {
  if (STATES.some((state) => place[state] && !item[state])) return false
  const spot = leadOf(place)
  const { idsOf, table } = leadOf(list).mask.traits
  if (table && zoneOf(spot) !== zoneOf(leadOf(item))) return false
  const named = tables.namedBy(list)
  // Strings may name the records of several tables, but numbers must all be in one.
  return named.length || idsOf ? isInTable(item, named) : typeof spot.value === 'string'
}

function hasEvidence({ place, list }: Member, item: Node, tables: Tables): boolean {
  if (tables.isNamedForIds(list) || changedTogether(place, item)) return true
  if (typeof leadOf(place).value !== 'string') return false
  return answerOnce(list, leadOf(item).parent, () => holdsOnlyIds(list, item, tables))
}

function entryMovedBetween(a: Place, b: Place): boolean {
  return (entryAdded(a) && entryRemoved(b)) || (entryRemoved(a) && entryAdded(b))
}

function isPassedOn(from: Member, to: Member): boolean {
  return theyRemoved(from.place) || leadOf(from.list).key === leadOf(to.list).key
}

function changedTogether(place: Place, item: Node): boolean {
  return (entryAdded(place) && entryAdded(item)) || (entryRemoved(place) && entryRemoved(item))
}

/** Whether every string is some item's id, in this list and in those like it. */
function holdsOnlyIds(list: Node, item: Node, tables: Tables): boolean {
  const beside = spotsOf(item).flatMap(({ parent }) => parent ?? [])
  const isAnId = (id: string) =>
    beside.some((table) => tables.idsIn(table).has(id)) ||
    STATES.some((state) => tables.censusOf(state).items.has(id))
  const ids = new Set(spotsOf(list).flatMap(tables.membersLike).map(String))
  const [first = ''] = ids
  return (ids.size > 1 || !WORD.test(first)) && [...ids].every(isAnId)
}

/**
 * Whether a list of ids is where its records stand, as a column is for its cards, and does not just
 * name some, as a selection does. Then each record is in one such list, or in one that has none of those.
 */
export function isHomeOf(list: Spot, { parent: table }: Spot, tables: Tables): boolean {
  if (!table || /select/i.test(pathOf(list))) return false
  return answerOnce(list, table, () => housesEachOnce(list, table, tables))
}

function housesEachOnce(list: Spot, table: Spot, tables: Tables): boolean {
  const members = tables.membersLike(list).map(String)
  const housed = new Set(members)
  if (housed.size < members.length) return false
  const { lists } = tables.censusOf(list.state)
  const elsewhere = new Set(lists.filter((ids) => !ids.some((id) => housed.has(id))).flat())
  return [...tables.idsIn(table)].every((id) => housed.has(id) || elsewhere.has(id))
}

/** Whether they took a list out of a collection, or what held it, rather than set a field to `null`. */
export function isDeleted(list: Spot): boolean {
  return [list, ...ancestorsOf(list)].some(
    ({ id, node, parent }) =>
      !node?.present && (id !== undefined || parent?.kind === 'list' || holdsOnlyLists(parent)),
  )
}

function holdsOnlyLists(spot: Spot | undefined): boolean {
  const keys = spot ? keysOf(spot.value as Keyed) : []
  const isListOfIds = (part: unknown) => Array.isArray(part) && part.every(isId)
  return keys.length > 1 && keys.every((key) => isListOfIds(get(spot?.value, key)))
}

const answers = /* @__PURE__ */ new WeakMap<Node | Spot, Map<Spot | undefined, boolean>>()

/** Each member of a long list asks the same about that list and its table. */
function answerOnce(list: Node | Spot, table: Spot | undefined, ask: () => boolean): boolean {
  const known = answers.get(list) ?? new Map<Spot | undefined, boolean>()
  const answer = known.get(table) ?? ask()
  answers.set(list, known.set(table, answer))
  return answer
}
