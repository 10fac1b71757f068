import type { Group, Item, Shape } from './shapes'

export const isGroup = (item: Item): item is Group => item.type === 'group'

/** These items and all that is inside them, each group before its members. */
export function everyItem(items: readonly Item[]): readonly Item[] {
  if (!items.some(isGroup)) return items
  return items.flatMap((item) => (isGroup(item) ? [item, ...everyItem(item.shapes)] : item))
}

/** What there is to draw in these items, back to front. */
export const shapesIn = (items: readonly Item[]): Shape[] =>
  everyItem(items).filter((item) => !isGroup(item))

/** Two people who each delete one half of a group leave it empty. Such a group is not shown. */
export const hasShapes = (item: Item): boolean => !isGroup(item) || item.shapes.some(hasShapes)

/** The items with these ids, at any depth, back to front. A group stands for its members. */
export function itemsWith(items: readonly Item[], ids: readonly string[]): Item[] {
  const wanted = new Set(ids)
  const found: Item[] = []
  function search(item: Item) {
    if (wanted.has(item.id)) found.push(item)
    else if (isGroup(item)) item.shapes.forEach(search)
  }
  items.forEach(search)
  return found.filter(hasShapes)
}

/** The outermost items that are, or hold, any of these shapes. */
export function holdersOf(items: readonly Item[], shapes: readonly Shape[]): Item[] {
  const wanted = new Set(shapes)
  const holds = (item: Item): boolean =>
    isGroup(item) ? item.shapes.some(holds) : wanted.has(item)
  return items.filter(holds)
}

/** Changes a shape, or every shape in a group. */
export function mapShapes(item: Item, change: (shape: Shape) => Shape): Item {
  if (!isGroup(item)) return change(item)
  return { ...item, shapes: item.shapes.map((member) => mapShapes(member, change)) }
}

/** Puts one item, several or none where each chosen one was. A group goes with its last member. */
export function replaced(
  items: Item[],
  chosen: ReadonlySet<Item>,
  replace: (item: Item) => Item | Item[],
): Item[] {
  const result = items.flatMap((item) => {
    if (chosen.has(item)) return replace(item)
    if (!isGroup(item)) return item
    const shapes = replaced(item.shapes, chosen, replace)
    if (shapes === item.shapes) return item
    return shapes.length > 0 ? { ...item, shapes } : []
  })
  return sameItems(result, items) ? items : result
}

export const sameItems = (a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index])

/** A copy under a new id. The members' ids follow from that one, so a reducer can make them. */
export function withId(item: Item, id: string): Item {
  if (!isGroup(item)) return { ...item, id }
  return { ...item, id, shapes: item.shapes.map((member, i) => withId(member, `${id}-${i}`)) }
}
