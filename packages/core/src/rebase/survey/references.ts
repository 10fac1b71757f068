// Finds the strings and numbers in lists that stand for something, and so must be decided together.
import { addToGroup, groupBy, isId, type Id } from '../../changes'
import { createItemFinder, type Member } from './evidence'
import { MOST_PLACES } from './items'
import { createNode, entryAdded, entryRemoved, isInAllStates, leadOf, spotsOf } from './nodes'
import { theyAdded, theyRemoved, type Node, type Place, type Spot } from './nodes'
import { zoneOf, type Tables } from './tables'

/** All the places at which either side added or removed one id. */
export interface Reference {
  readonly id: Id
  /** The item with that id, if either side has touched it. */
  readonly record: Node | undefined
  /** One for each list. */
  readonly mentions: readonly Node[]
  /** Whether the entry took it out of one list and put it into another. */
  readonly isMove: boolean
  /** Whether others have put the id into a list that may be about another table. */
  readonly isDoubtful: boolean
}

interface Group {
  readonly record: Node | undefined
  readonly members: [Member, ...Member[]]
}

export function findReferences(lists: Node[], items: Node[], tables: Tables): Reference[] {
  const members = lists.flatMap((list) =>
    (list.places ?? [])
      .filter((place) => !isInAllStates(place) && isId(leadOf(place).value))
      .map((place) => ({ place, list })),
  )
  if (!members.length) return []
  const records = groupBy(items, ({ id }) => String(id))
  return [...groupBy(members, ({ place }) => leadOf(place).value as Id)].flatMap(([id, sameId]) => {
    const candidates = records.get(String(id)) ?? []
    const places = sameId.map(({ place }) => place)
    const onlyComesOrGoes = places.every(entryAdded) || places.every(entryRemoved)
    if (!candidates.length && onlyComesOrGoes) return []
    return byMeaning(sameId, candidates, tables).flatMap((group) => referenceOf(id, group, tables))
  })
}

/** Sorts the members that have one value by what they stand for: card 1 is not user 1. */
function byMeaning(members: Member[], candidates: Node[], tables: Tables): Group[] {
  const groups: Group[] = []
  const byRecord = new Map<Node | undefined, Group[]>()
  const itemsMeantBy = createItemFinder(members, candidates, tables)
  for (const member of members) {
    // Where several tables may be meant, it is safest to take the record that comes or goes.
    const possible = itemsMeantBy(member)
    const record = possible.find((item) => !isInAllStates(item)) ?? possible[0]
    const fits = (group: Group) => !!record || aboutOneTable(group.members[0], member, tables)
    const known = byRecord.get(record)?.find(fits)
    if (known) known.members.push(member)
    else {
      const group: Group = { record, members: [member] }
      groups.push(group)
      addToGroup(byRecord, record, group)
    }
  }
  return groups
}

function aboutOneTable(a: Member, b: Member, tables: Tables): boolean {
  const [first, second] = [tables.namedBy(a.list), tables.namedBy(b.list)]
  const mayAgree = !first.length || !second.length || first.some((name) => second.includes(name))
  return mayAgree && zoneOf(leadOf(a.place)) === zoneOf(leadOf(b.place))
}

/** None if the value is just a value, like a tag, and can be rebased in each list by itself. */
function referenceOf(id: Id, { record, members }: Group, tables: Tables): Reference[] {
  const where = (happened: (place: Place) => boolean) => members.filter((m) => happened(m.place))
  const isMove = crosses(where(entryAdded), where(entryRemoved), tables)
  const theyMovedIt = crosses(where(theyRemoved), where(theyAdded), tables)
  const tableCounts = where(theyAdded).map(({ list }) => tables.namedBy(list).length)
  if (!record && !isMove && !theyMovedIt && !tableCounts.some((count) => count > 0)) return []
  const isDoubtful = !theyMovedIt && tableCounts.some((count) => count > 1)
  const mentions = members.map(({ place }) => mentionAt(place, id))
  return [{ id, record, mentions, isMove, isDoubtful }]
}

/** Whether a value left one list for another. Lists that hold some value at once are no such pair. */
function crosses(from: Member[], to: Member[], tables: Tables): boolean {
  if (from.length + to.length > MOST_PLACES) return false
  const listOf = ({ place }: Member) => leadOf(place).parent as Spot
  return from.some((a) => to.some((b) => !tables.overlap(listOf(a), listOf(b))))
}

function mentionAt(place: Place, id: Id): Node {
  const spots = spotsOf(place)
  for (const spot of spots) spot.id = id
  return createNode(spots)
}
