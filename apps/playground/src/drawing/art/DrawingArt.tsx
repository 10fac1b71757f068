import { memo } from 'react'
import type { Shape } from '../model/shapes'
import { ShapeArt } from './ShapeArt'

/**
 * A whole drawing, for use inside an `<svg>`. Screen, paper and exported files all show this, and
 * differ only in the scale, origin and clip that they put around it.
 */
export const DrawingArt = memo(function DrawingArt({ shapes }: { shapes: readonly Shape[] }) {
  return (
    <g>
      {shapes.map((shape) => (
        <ShapeArt key={shape.id} shape={shape} />
      ))}
    </g>
  )
})
