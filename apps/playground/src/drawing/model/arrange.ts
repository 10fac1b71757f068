import { boxAround } from './geometry'
import { isGroup, mapShapes, sameItems, shapesIn } from './groups'
import { boundsOf } from './outline'
import type { Box, Item } from './shapes'
import { moved } from './transform'

export const ORDERS = ['front', 'forward', 'backward', 'back'] as const
export const EDGES = ['left', 'center', 'right', 'top', 'middle', 'bottom'] as const

export type Order = (typeof ORDERS)[number]
export type Edge = (typeof EDGES)[number]

/** Each chosen item passes one that is not chosen, so chosen items keep their own order. */
function stepBack(items: readonly Item[], isChosen: (item: Item) => boolean): Item[] {
  const result: Item[] = []
  for (const item of items) {
    const behind = result.at(-1)
    if (behind && isChosen(item) && !isChosen(behind)) result.splice(-1, 0, item)
    else result.push(item)
  }
  return result
}

function inOrder(items: Item[], isChosen: (item: Item) => boolean, order: Order): Item[] {
  const others = items.filter((item) => !isChosen(item))
  switch (order) {
    case 'front':
      return [...others, ...items.filter(isChosen)]
    case 'back':
      return [...items.filter(isChosen), ...others]
    case 'backward':
      return stepBack(items, isChosen)
    case 'forward':
      return stepBack(items.toReversed(), isChosen).reverse()
  }
}

/** A member of a group changes places only within that group. */
export function reordered(items: Item[], ids: readonly string[], order: Order): Item[] {
  const chosen = new Set(ids)
  const reorder = (list: Item[]) => inOrder(list.map(within), ({ id }) => chosen.has(id), order)
  function within(item: Item): Item {
    if (!isGroup(item)) return item
    const shapes = reorder(item.shapes)
    return sameItems(shapes, item.shapes) ? item : { ...item, shapes }
  }
  return reorder(items)
}

export const boundsOfAll = (items: readonly Item[]): Box => boxAround(shapesIn(items).map(boundsOf))

export function aligned(item: Item, within: Box, edge: Edge): Item {
  const own = boundsOfAll([item])
  const part = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 }[edge]
  const by =
    edge === 'left' || edge === 'center' || edge === 'right'
      ? { x: within.x - own.x + (within.width - own.width) * part, y: 0 }
      : { x: 0, y: within.y - own.y + (within.height - own.height) * part }
  return mapShapes(item, (shape) => moved(shape, by))
}
