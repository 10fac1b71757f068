import { memo } from 'react'
import { isGroup } from '../model/groups'
import type { Item } from '../model/shapes'
import { ShapeArt } from './ShapeArt'

function itemArt(item: Item) {
  if (!isGroup(item)) return <ShapeArt key={item.id} shape={item} />
  return (
    <g key={item.id}>
      {item.name && <title>{item.name}</title>}
      {item.shapes.map(itemArt)}
    </g>
  )
}

/**
 * A whole drawing, for use inside an `<svg>`. Screen, paper and exported files all show this, and
 * differ only in the scale, origin and clip that they put around it.
 */
export const DrawingArt = memo(function DrawingArt({ shapes }: { shapes: readonly Item[] }) {
  return <g>{shapes.map(itemArt)}</g>
})
