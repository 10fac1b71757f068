import { boundsOf } from './outline'
import type { Box, Shape } from './shapes'
import { moved } from './transform'

export const ORDERS = ['front', 'forward', 'backward', 'back'] as const
export const EDGES = ['left', 'center', 'right', 'top', 'middle', 'bottom'] as const

export type Order = (typeof ORDERS)[number]
export type Edge = (typeof EDGES)[number]

/** Each chosen shape passes one that is not chosen, so chosen shapes keep their own order. */
function stepBack(shapes: readonly Shape[], isChosen: (shape: Shape) => boolean): Shape[] {
  const result: Shape[] = []
  for (const shape of shapes) {
    const behind = result.at(-1)
    if (behind && isChosen(shape) && !isChosen(behind)) result.splice(-1, 0, shape)
    else result.push(shape)
  }
  return result
}

export function reordered(shapes: readonly Shape[], ids: readonly string[], order: Order): Shape[] {
  const chosen = new Set(ids)
  const isChosen = (shape: Shape) => chosen.has(shape.id)
  const others = shapes.filter((shape) => !isChosen(shape))
  switch (order) {
    case 'front':
      return [...others, ...shapes.filter(isChosen)]
    case 'back':
      return [...shapes.filter(isChosen), ...others]
    case 'backward':
      return stepBack(shapes, isChosen)
    case 'forward':
      return stepBack(shapes.toReversed(), isChosen).reverse()
  }
}

export function aligned(shape: Shape, within: Box, edge: Edge): Shape {
  const own = boundsOf(shape)
  const part = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 }[edge]
  return edge === 'left' || edge === 'center' || edge === 'right'
    ? moved(shape, { x: within.x - own.x + (within.width - own.width) * part, y: 0 })
    : moved(shape, { x: 0, y: within.y - own.y + (within.height - own.height) * part })
}
