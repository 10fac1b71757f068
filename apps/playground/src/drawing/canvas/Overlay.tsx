import { line } from 'd3-shape'
import { useDocument } from '../../documents/useDocument'
import { ShapeArt } from '../art/ShapeArt'
import { selectChosen, selectShapes } from '../editing/selectors'
import type { DrawingState } from '../editing/slice'
import { outlineOf } from '../model/outline'
import type { Box, Point, Shape } from '../model/shapes'
import type { Camera } from './camera'
import { Handles } from './Handles'

/** Beyond this many, tracing each selected shape would only slow a drag and hide the picture. */
const MOST_TRACED = 200

const trace = line<Point>(
  (point) => point.x,
  (point) => point.y,
)

interface OverlayProps {
  camera: Camera
  draft: Shape | null
  band: Box | null
  hoverId: string | undefined
  showsSelection: boolean
}

/** All that the canvas shows on top of the drawing, and that no other device does. */
export function Overlay({ camera, draft, band, hoverId, showsSelection }: OverlayProps) {
  const selection = useDocument(selectChosen)
  const hovered = useDocument((state: DrawingState) =>
    hoverId ? selectShapes(state).find(({ id }) => id === hoverId) : undefined,
  )
  const chosen = showsSelection ? selection : []
  // A single shape has its frame and handles to show that it is selected.
  const members = (band || chosen.length > 1) && chosen.length <= MOST_TRACED ? chosen : []
  const traced = hovered && !chosen.includes(hovered) ? [...members, hovered] : members
  return (
    <svg className="drawing-overlay" aria-hidden>
      <g transform={`scale(${camera.zoom}) translate(${-camera.x} ${-camera.y})`}>
        {draft && <ShapeArt shape={draft} />}
        <path className="drawing-trace" d={traced.map((s) => trace(outlineOf(s))).join('')} />
        {band && <rect className="drawing-band" {...band} />}
      </g>
      {chosen.length > 0 && !band && <Handles chosen={chosen} camera={camera} />}
    </svg>
  )
}
