import { line } from 'd3-shape'
import { shallowEqual } from 'react-redux'
import { useDocument } from '../../documents/useDocument'
import { ShapeArt } from '../art/ShapeArt'
import { selectChosen, selectChosenItems, selectItems, selectShapes } from '../editing/selectors'
import type { DrawingState } from '../editing/slice'
import { holdersOf, shapesIn } from '../model/groups'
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

/** The shapes that a click on this one would select. */
function selectHovered(state: DrawingState, hoverId: string | undefined): Shape[] {
  if (!hoverId) return []
  const hit = selectShapes(state).filter(({ id }) => id === hoverId)
  const isChosen = hit.some((shape) => selectChosen(state).includes(shape))
  return isChosen ? [] : shapesIn(holdersOf(selectItems(state), hit))
}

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
  const isOneItem = useDocument((state: DrawingState) => selectChosenItems(state).length === 1)
  const hovered = useDocument((state: DrawingState) => selectHovered(state, hoverId), shallowEqual)
  const chosen = showsSelection ? selection : []
  // A single shape or group has its frame and handles to show that it is selected.
  const members = band || !isOneItem ? chosen : []
  const traced = [members, hovered].filter(({ length }) => length <= MOST_TRACED).flat()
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
