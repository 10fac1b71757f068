// An item's old place can lose its meaning while its company lives on. It is then sent to where that
// is now, before anything else is decided, and is a *guest* in that list.
import { groupBy, lastOf } from '../../changes'
import { isHomeOf } from '../survey/evidence'
import { ancestorsOf, createPlace, entryAdded, entryRemoved, theyAdded } from '../survey/nodes'
import { theyReordered, type Node, type Spot } from '../survey/nodes'
import type { Reference } from '../survey/references'
import type { Survey } from '../survey/survey'
import { memoise, type Tables } from '../survey/tables'

/** Nested items and records with lists of ids, alike. */
interface Company {
  readonly tables: Tables
  readonly referenceOf: ReadonlyMap<Node | undefined, Reference>
  /** The first of an id's mentions that the entry added, and the first that they did. */
  firstAdded(reference: Reference | undefined): Record<'mine' | 'theirs', Node | undefined>
}

export function regroup({ items, references, tables }: Survey): void {
  const referenceOf = new Map<Node | undefined, Reference>()
  for (const reference of references) {
    for (const node of [reference.record, ...reference.mentions]) {
      if (node) referenceOf.set(node, reference)
    }
  }
  const firstAdded = memoise((reference: Reference | undefined) => ({
    mine: reference?.mentions.find(entryAdded),
    theirs: reference?.mentions.find(theyAdded),
  }))
  const company = { tables, referenceOf, firstAdded }
  const mentions = references.flatMap((reference) => reference.mentions.filter(entryRemoved))
  const movers = items.filter(({ base, target }) => target && base?.place !== target.place)
  const byOldList = groupBy([...movers, ...mentions], ({ target }) => target?.parent?.node)
  for (const [list, nodes] of byOldList) {
    if (!list?.base) continue
    const deleted = new Set<Node | undefined>()
    for (const node of nodes) {
      const left = node.base ?? firstAdded(referenceOf.get(node)).mine?.base
      if (left) followGroup(node, left, list, company)
      else deleted.add(node)
    }
    if (!list.present && deleted.size) joinSurvivors(deleted, list, company)
  }
}

/** What the entry took from a list into a new group goes where they have since put that group. */
function followGroup(node: Node, inGroup: Spot, list: Node, company: Company): void {
  const groups = groupsAround(inGroup, list, company, new Set()) ?? []
  const outermost = lastOf(groups)
  const moved = groups.find(
    (group) => !group.place?.present || (group === outermost && theyReordered(group)),
  )
  const host = moved && whereNow(moved, company)
  if (host) invite(node, host, true, company)
}

/** Where the groups stand that the entry has put around a spot, from the innermost out to `list`. */
function groupsAround(
  spot: Spot,
  list: Node,
  company: Company,
  passed: Set<Node>,
): Spot[] | undefined {
  const group = ancestorsOf(spot).find(({ id }) => id !== undefined)?.node
  if (!group || !entryAdded(group) || passed.has(group)) return
  passed.add(group)
  const mentions = company.referenceOf.get(group)?.mentions ?? []
  for (const { base } of [...mentions, group]) {
    const outer =
      base && (base.parent?.node === list ? [] : groupsAround(base, list, company, passed))
    if (outer) return [base as Spot, ...outer]
  }
}

/** What the entry deleted from a list that is gone returns beside its nearest old neighbour that is not. */
function joinSurvivors(deleted: ReadonlySet<Node | undefined>, list: Node, company: Company): void {
  const places = (list.places ?? []).filter(({ target }) => target)
  if (list.layout) places.sort((a, b) => (a.target?.key as number) - (b.target?.key as number))
  const hosts = places.map(({ base }) => base && whereNow(base, company))
  let host = hosts.find(Boolean)
  let isAfter = false
  places.forEach(({ target }, index) => {
    if (hosts[index]) [host, isAfter] = [hosts[index], true]
    const node = target?.node
    if (host && node && deleted.has(node) && standsThere(node, company)) {
      invite(node, host, isAfter, company)
    }
  })
}

/** A record that a list only names has no need of another list. */
function standsThere(node: Node, { referenceOf, tables }: Company): boolean {
  const record = referenceOf.get(node)?.record
  if (!referenceOf.has(node) || record === node) return true
  const list = node.target?.parent
  return !!record?.target && entryRemoved(record) && !!list && isHomeOf(list, record.target, tables)
}

/** Where the present has an item or an id that the base has at this spot. */
function whereNow({ node }: Spot, { referenceOf, firstAdded }: Company): Spot | undefined {
  const reference = referenceOf.get(node)
  if (node?.present || reference?.record === node) return node?.present
  return firstAdded(reference).theirs?.present
}

function invite(node: Node, host: Spot, isAfter: boolean, { tables }: Company): void {
  const [old, { parent }] = [node.target as Spot, host]
  const list = parent?.node
  if (!list || parent.kind !== old.parent?.kind || list.layout?.kind === 'cells') return
  if (tables.idsIn(parent).has(String(node.id))) return
  node.target = { ...old, parent }
  node.host = { spot: host, isAfter }
  createPlace(undefined, node.target)
  list.guests ??= []
  list.guests.push(node)
}
