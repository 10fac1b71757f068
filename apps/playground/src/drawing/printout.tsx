import { placePicture } from '../printing/placePicture'
import type { Printable } from '../printing/printout'
import { DrawingArt } from './art/DrawingArt'
import { overlaps } from './model/geometry'
import { shapesIn } from './model/groups'
import { drawingBounds, inkBoundsOf } from './model/outline'
import { MM_PER_UNIT, type Drawing } from './model/shapes'

export const drawingPrintable: Printable<Drawing> = {
  scalable: true,
  paginate(drawing, layout) {
    const shapes = shapesIn(drawing.shapes)
    const bounds = drawingBounds(shapes)
    if (!bounds) return { pageCount: 1, drawPage: () => null }
    const { pageCount, viewOf } = placePicture(bounds, MM_PER_UNIT, layout)
    return {
      pageCount,
      drawPage(index) {
        const view = viewOf(index)
        return (
          <svg {...layout.body} viewBox={`${view.x} ${view.y} ${view.width} ${view.height}`}>
            <DrawingArt shapes={shapes.filter((shape) => overlaps(inkBoundsOf(shape), view))} />
          </svg>
        )
      },
    }
  },
}
