import { memo, useState } from 'react'
import { shallowEqual } from 'react-redux'
import { useDocument } from '../../documents/useDocument'
import { DrawingArt } from '../art/DrawingArt'
import { selectShapes } from '../editing/selectors'
import { commonShift } from '../model/form'
import type { Shape } from '../model/shapes'
import { sheetFor } from '../model/sheet'
import type { Camera } from './camera'

const SHAPES_PER_LAYER = 100

/**
 * React and the browser both skip a layer that has not changed, so an edit costs only its own. A
 * layer whose shapes have all moved together keeps what it has drawn, and shifts it.
 */
const Layer = memo(
  function Layer({ viewBox, shapes }: { viewBox: string; shapes: Shape[] }) {
    const [drawn, setDrawn] = useState(shapes)
    const shift = commonShift(drawn, shapes)
    if (!shift && drawn !== shapes) setDrawn(shapes)
    return (
      <svg viewBox={viewBox}>
        <g transform={shift && `translate(${shift.x} ${shift.y})`}>
          <DrawingArt shapes={drawn} />
        </g>
      </svg>
    )
  },
  (old, next) => old.viewBox === next.viewBox && shallowEqual(old.shapes, next.shapes),
)

interface PictureProps {
  camera: Camera
  /** A text whose editor stands in for it. */
  hiddenId?: string
}

/** The drawing on its sheet of paper, which is white in every theme, as it will be in print. */
export const Picture = memo(function Picture({ camera, hiddenId }: PictureProps) {
  const shapes = useDocument(selectShapes)
  const viewBox = `${camera.x} ${camera.y} ${camera.width} ${camera.height}`
  const layers = Array.from({ length: Math.ceil(shapes.length / SHAPES_PER_LAYER) }, (_, index) =>
    shapes
      .slice(index * SHAPES_PER_LAYER, (index + 1) * SHAPES_PER_LAYER)
      .filter(({ id }) => id !== hiddenId),
  )
  return (
    <div className="drawing-picture" aria-hidden>
      <svg viewBox={viewBox}>
        <rect className="drawing-sheet" {...sheetFor(shapes)} />
      </svg>
      {layers.map((layer, index) => (
        <Layer key={index} viewBox={viewBox} shapes={layer} />
      ))}
    </div>
  )
})
