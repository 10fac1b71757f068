import type { ItemWords } from '../../documents/presence/colleagueRules'
import { everyItem, isGroup, shapesIn } from '../model/groups'
import { ownNameOf, typeNameOf } from '../model/names'
import type { Drawing, Item } from '../model/shapes'

const VERBS: Record<string, string> = {
  x: 'moved',
  y: 'moved',
  width: 'resized',
  height: 'resized',
  rotation: 'rotated',
  style: 'restyled',
  name: 'renamed',
  text: 'edited',
}

/** A group speaks for its members if it is among the items, or if they all are. */
function namesOf(items: Item[], drawing: Drawing | undefined): string[] {
  const ids = new Set(items.map(({ id }) => id))
  const isMeant = ({ id }: Item) => ids.has(id)
  const names = new Map<string, string>()
  function visit(item: Item, group?: string) {
    const members = shapesIn([item])
    if (isMeant(item) || (members.length > 1 && members.every(isMeant))) {
      const name = ownNameOf(item) ?? typeNameOf(item) + (group ? ` in ${group}` : '')
      for (const { id } of everyItem([item])) names.set(id, names.get(id) ?? name)
    } else if (isGroup(item)) item.shapes.forEach((member) => visit(member, item.name || group))
  }
  for (const item of [...(drawing?.shapes ?? []), ...items]) visit(item)
  return items.map(({ id }) => names.get(id) as string)
}

export const itemWords: ItemWords<Drawing, Item> = {
  namesOf,
  verbOf: (field) => VERBS[field.replace(/\..*/, '')],
}
