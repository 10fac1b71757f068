// In normalised state, a move can make a record its own ancestor without any object holding itself.
import { elementsOf, get, getIn, isObject, shapeOf, type List } from '../../changes'
import { addressOf, ancestorsOf, leadOf, type Node, type Spot } from '../survey/nodes'
import { theyAdded, type Reference } from '../survey/references'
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

export interface CircleCheck {
  closedBy(reference: Reference): boolean
}

/** Goes by what is chosen at the time of the first question. */
export function createCircleCheck(
  references: readonly Reference[],
  anyRefused: boolean,
  tables: Tables,
): CircleCheck {
  // Unless something differs from the target, any circle is one that the target has too.
  const isPossible = anyRefused || references.some(({ mentions }) => mentions.some(theyAdded))
  const known = new Map<string, Map<string, string>>()
  const closes = (mention: Node) => {
    const family = familyOf(mention, tables)
    if (!family) return false
    const parents = known.get(family.name) ?? parentsIn(family, references, tables)
    known.set(family.name, parents)
    const lineage = new Set([family.parentId])
    for (const id of lineage) lineage.add(parents.get(id) ?? id)
    return lineage.has(String(mention.id))
  }
  return { closedBy: ({ mentions }) => isPossible && mentions.filter(isReturning).some(closes) }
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

/** Each record's parent in the result: as it is now, and then as it has been chosen. */
function parentsIn(
  { table, keys, name }: Family,
  references: readonly Reference[],
  tables: Tables,
): Map<string, string> {
  const parents = new Map<string, string>()
  const { value, mask } = table.node?.present ?? table
  for (const [id, record] of recordsIn(value, mask)) {
    const children = getIn(record, keys)
    if (!Array.isArray(children) && shapeOf(children) !== 'set') continue
    for (const child of elementsOf(children)) parents.set(String(child), String(id))
  }
  for (const { id, mentions } of references) {
    const inFamily = (mention: Node) => familyOf(mention, tables)?.name === name
    if (mentions.some((each) => each.present && !each.chosen && inFamily(each))) {
      parents.delete(String(id))
    }
    for (const mention of mentions.filter(isReturning)) {
      const family = familyOf(mention, tables)
      if (family?.name === name) parents.set(String(id), family.parentId)
    }
  }
  return parents
}
