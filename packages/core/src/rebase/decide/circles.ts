// In normalised state, a move can make a record its own ancestor without any object holding itself.
import { elementsOf, get, getIn, isList, isObject, type List } from '../../changes'
import { addressOf, ancestorsOf, leadOf, theyAdded, type Node, type Spot } from '../survey/nodes'
import type { Reference } from '../survey/references'
import type { Survey } from '../survey/survey'
import { recordsIn, type Tables } from '../survey/tables'
import { isReturning } from './holders'

/** A list of children: the table of the record that has it, that record's id, and the keys to it. */
interface Family {
  readonly table: Spot
  readonly parentId: string
  readonly keys: List
  /** Is the same for the lists at these keys in all of the table's records. */
  readonly name: string
}

/** The id of each record's parent, by the record's id. */
interface Parents {
  readonly present: ReadonlyMap<string, string>
  readonly chosen: ReadonlyMap<string, string>
  /** The records that are moving back. */
  readonly movers: ReadonlySet<string>
}

/** Whether a move would close a circle, and is the one to refuse. */
type Check = (reference: Reference) => boolean

/** Goes by what is chosen at the time of the first question. */
export function createCircleCheck({ references, tables }: Survey, anyRefused: boolean): Check {
  // Unless something differs from the target, any circle is one that the target has too.
  const isPossible = anyRefused || references.some(({ mentions }) => mentions.some(theyAdded))
  const known = new Map<string, Parents>()
  const closes = (mention: Node) => {
    const family = familyOf(mention, tables)
    if (!family) return false
    const parents = known.get(family.name) ?? parentsIn(family, references, tables)
    known.set(family.name, parents)
    const id = String(mention.id)
    const circle = lineageOf(family.parentId, parents.chosen)
    return circle.includes(id) && isOutermost(id, circle, parents)
  }
  return ({ mentions }) => isPossible && mentions.filter(isReturning).some(closes)
}

function lineageOf(id: string, parents: ReadonlyMap<string, string>): string[] {
  const lineage = new Set([id])
  for (const each of lineage) lineage.add(parents.get(each) ?? each)
  return [...lineage]
}

/** As with nested items, the mover that now stands nearest to the root stays there. */
function isOutermost(id: string, circle: readonly string[], { present, movers }: Parents): boolean {
  const depthOf = (member: string) => lineageOf(member, present).length
  return circle.every((other) => !movers.has(other) || depthOf(other) >= depthOf(id))
}

/** None unless the mention is in a record of the very table that it names. */
function familyOf(mention: Node, tables: Tables): Family | undefined {
  const [list, ...above] = ancestorsOf(leadOf(mention))
  if (!list?.node) return
  const named = tables.namedBy(list.node)
  const isNamed = (table: Spot) =>
    named.length
      ? named.length === 1 && named[0] === addressOf(table)
      : isObject(get(table.value, mention.id))
  const keys = [list.key]
  for (const { parent: table, id, key } of above) {
    if (table && isNamed(table)) {
      return { table, parentId: String(id ?? key), keys, name: `${addressOf(table)} ${keys}` }
    }
    keys.unshift(key)
  }
}

function parentsIn(family: Family, references: readonly Reference[], tables: Tables): Parents {
  const present = presentParentsIn(family)
  const chosen = new Map(present)
  const movers = new Set<string>()
  const inFamily = (mention: Node) => familyOf(mention, tables)?.name === family.name
  for (const { id, mentions, isMove } of references) {
    if (mentions.some((each) => each.present && !each.chosen && inFamily(each))) {
      chosen.delete(String(id))
    }
    for (const mention of mentions.filter(isReturning)) {
      const destination = familyOf(mention, tables)
      if (destination?.name !== family.name) continue
      chosen.set(String(id), destination.parentId)
      if (isMove) movers.add(String(id))
    }
  }
  return { present, chosen, movers }
}

function presentParentsIn({ table, keys }: Family): Map<string, string> {
  const parents = new Map<string, string>()
  const { value, mask } = table.node?.present ?? table
  for (const [id, record] of recordsIn(value, mask)) {
    const children = getIn(record, keys)
    if (!isList(children)) continue
    for (const child of elementsOf(children)) parents.set(String(child), String(id))
  }
  return parents
}
