// A value may equal an id by chance. Taking it for one can cost someone that value, so it takes evidence.
import { addToGroup, get, isId, keysOf, type Keyed } from '../../changes'
import { ancestorsOf, entryAdded, entryRemoved, leadOf, pathOf, spotsOf, STATES } from './nodes'
import { theyRemoved, type Node, type Place, type Spot } from './nodes'
import { memoise, tablesOf, zoneOf, type Tables } from './tables'

/** A string or a number that either side has put into a list, or taken out. */
export interface Member {
  readonly place: Place
  readonly list: Node
}

type ItemFinder = (member: Member) => Node[]
type Happened = (place: Place) => boolean

/** A single tag may well equal a page's name. Nobody types a generated id by chance. */
const WORD = /^\D[^\dA-Z]+$/

/** Gives the items whose id a member is. All the `members` and `items` have one value. */
export function createItemFinder(members: Member[], items: Node[], tables: Tables): ItemFinder {
  if (!items.length) return () => []
  const candidatesOf = memoise(createCandidateFinder(items, tables))
  const isVouchedFor = createVouchCheck(members, candidatesOf, tables)
  return (member) =>
    candidatesOf(member).filter(
      (item) => hasEvidence(member, item, tables) || isVouchedFor(member, item),
    )
}

/**
 * Tells whether the same value in other lists shows a member to be an item's id. A tag may be in
 * thousands of lists, so what each would ask about the others is worked out once.
 */
function createVouchCheck(members: Member[], candidatesOf: ItemFinder, tables: Tables) {
  const evidentWhere = memoise((happened: Happened) => {
    const evidentFor = (other: Member) =>
      candidatesOf(other).filter((item) => hasEvidence(other, item, tables))
    return new Set(members.filter(({ place }) => happened(place)).flatMap(evidentFor))
  })
  const passedOnFrom = memoise((happened: Happened) =>
    createPassedOnCheck(members.filter(({ place }) => happened(place))),
  )
  return (member: Member, item: Node): boolean => {
    const { place } = member
    if (entryAdded(place) && evidentWhere(entryRemoved).has(item)) return true
    if (entryRemoved(place) && evidentWhere(entryAdded).has(item)) return true
    if (typeof leadOf(place).value !== 'number' || entryMovedBetween(place, item)) return false
    const withTheItem = [entryAdded, entryRemoved].find((happened) => happened(item))
    return !!withTheItem && passedOnFrom(withTheItem)(member)
  }
}

/** Gives the items whose id a member may be, in their order. */
function createCandidateFinder(items: Node[], tables: Tables): ItemFinder {
  const indexesByTable = new Map<string, number[]>()
  items.forEach((item, index) => {
    for (const table of tablesOf(item)) addToGroup(indexesByTable, table, index)
  })
  const inTables = (addresses: readonly string[]) => {
    const indexes = new Set(addresses.flatMap((address) => indexesByTable.get(address) ?? []))
    return [...indexes].sort((a, b) => a - b).map((index) => items[index] as Node)
  }
  return (member) => {
    const { place, list } = member
    const named = tables.namedBy(list)
    // Strings may name the records of several tables, but numbers must all be in one.
    const mayBeAnywhere =
      !named.length && !leadOf(list).mask.traits.idsOf && typeof leadOf(place).value === 'string'
    return (mayBeAnywhere ? items : inTables(named)).filter((item) => mayBeIdOf(member, item))
  }
}

function mayBeIdOf({ place, list }: Member, item: Node): boolean {
  if (STATES.some((state) => place[state] && !item[state])) return false
  return !leadOf(list).mask.traits.table || zoneOf(leadOf(place)) === zoneOf(leadOf(item))
}

function hasEvidence({ place, list }: Member, item: Node, tables: Tables): boolean {
  if (tables.isNamedForIds(list) || changedTogether(place, item)) return true
  if (typeof leadOf(place).value !== 'string') return false
  return answerOnce(list, leadOf(item).parent, () => holdsOnlyIds(list, item, tables))
}

function entryMovedBetween(a: Place, b: Place): boolean {
  return (entryAdded(a) && entryRemoved(b)) || (entryRemoved(a) && entryAdded(b))
}

/** Tells whether a member may have come from one of these: they took one, or its list is like one's. */
function createPassedOnCheck(sources: Member[]): (member: Member) => boolean {
  const theyTookOne = sources.some(({ place }) => theyRemoved(place))
  const keys = new Set(sources.map(({ list }) => leadOf(list).key))
  return ({ list }) => theyTookOne || keys.has(leadOf(list).key)
}

function changedTogether(place: Place, item: Node): boolean {
  return (entryAdded(place) && entryAdded(item)) || (entryRemoved(place) && entryRemoved(item))
}

/** Whether every string is some item's id, in this list and in those like it. */
function holdsOnlyIds(list: Node, item: Node, tables: Tables): boolean {
  const beside = spotsOf(item).flatMap(({ parent }) => parent ?? [])
  const versions = spotsOf(list).map(tables.membersLike).map(tables.distinct)
  const [first = '', second] = new Set(versions.flatMap((ids) => ids.slice(0, 2)))
  if (second === undefined && WORD.test(first)) return false
  const isSomeId = (id: string) => STATES.some((state) => tables.censusOf(state).items.has(id))
  return versions.every((ids) => {
    const strangers = beside.reduce(tables.missingFrom, ids)
    return answerOnce(strangers, undefined, () => strangers.every(isSomeId))
  })
}

/**
 * Whether a list of ids is where its records stand, as a column is for its cards, and does not just
 * name some, as a selection does. Then each record is in one such list, or in one that has none of those.
 */
export function isHomeOf(list: Spot, { parent: table }: Spot, tables: Tables): boolean {
  if (!table || /select/i.test(pathOf(list))) return false
  return answerOnce(tables.membersLike(list), table, () => housesEachOnce(list, table, tables))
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
  const isCollection = (spot: Spot) =>
    spot.kind === 'list' || answerOnce(spot, undefined, () => holdsOnlyLists(spot))
  return [list, ...ancestorsOf(list)].some(
    ({ id, node, parent }) =>
      !node?.present && (id !== undefined || (!!parent && isCollection(parent))),
  )
}

function holdsOnlyLists({ value }: Spot): boolean {
  const keys = keysOf(value as Keyed)
  const isListOfIds = (part: unknown) => Array.isArray(part) && part.every(isId)
  return keys.length > 1 && keys.every((key) => isListOfIds(get(value, key)))
}

const answers = /* @__PURE__ */ new WeakMap<object, Map<Spot | undefined, boolean>>()

/** Each member of a long list asks the same about it and a table, and so does each list like it. */
function answerOnce(subject: object, table: Spot | undefined, ask: () => boolean): boolean {
  const known = answers.get(subject) ?? new Map<Spot | undefined, boolean>()
  const answer = known.get(table) ?? ask()
  answers.set(subject, known.set(table, answer))
  return answer
}
