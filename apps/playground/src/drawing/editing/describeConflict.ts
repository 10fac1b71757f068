import type { Conflict } from '../../documents/presence/colleagueRules'
import { isGroup } from '../model/groups'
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

/** Follows a path such as `shapes.4.shapes.0.x`. Gives the items on the way, and the field. */
function follow(items: Item[], [key, index, ...rest]: string[]): { way: Item[]; field?: string } {
  const item = key === 'shapes' ? items[Number(index)] : undefined
  if (!item) return { way: [], field: key }
  const { way, field } = follow(isGroup(item) ? item.shapes : [], rest)
  return { way: [item, ...way], field }
}

export function describeConflict({ content, path }: Conflict<Drawing>): string {
  const { way, field = '' } = follow(content.shapes, path)
  const item = way.at(-1)
  if (!item) return 'A shape was deleted or rearranged since'
  const names = way.flatMap((each) => ownNameOf(each) ?? [])
  // A group moves by its members, and that should read as one line.
  const name = VERBS[field] === 'moved' ? names[0] : names.at(-1)
  return `${name ?? typeNameOf(item)} was ${VERBS[field] ?? 'changed'} since`
}
