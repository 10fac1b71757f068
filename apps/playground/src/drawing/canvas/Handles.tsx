import { centerOf, grow, normalAngle, angleTo } from '../model/geometry'
import { verticesOf } from '../model/outline'
import { isPath, type Point, type Shape } from '../model/shapes'
import { frameAround, keepsProportions } from '../model/transform'
import { toScreen, type Camera } from './camera'

const CORNERS = [0, 1].flatMap((y) => [0, 1].map((x) => ({ x, y })))
const SIDES = [0, 1].flatMap((end) => [
  { x: end, y: 0.5 },
  { x: 0.5, y: end },
])
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize']

const ROTATE_GAP = 26
/** A shorter side has no room for a handle between its corners. */
const SHORTEST_SIDE = 44

function cursorFor(handle: Point, rotation: number) {
  const direction = normalAngle(angleTo({ x: 0.5, y: 0.5 }, handle) + rotation)
  return CURSORS[Math.round(direction / 45) % CURSORS.length]
}

/** `data` tells a press which gesture to begin. */
function Handle({ at, cursor, ...data }: { at: Point; cursor?: string; 'data-handle': string }) {
  return (
    <g transform={`translate(${at.x} ${at.y})`}>
      <circle className="drawing-grip" r={9} cursor={cursor} {...data} />
      {data['data-handle'] === 'resize' ? (
        <rect className="drawing-knob" x={-4} y={-4} width={8} height={8} rx={1.5} />
      ) : (
        <circle className="drawing-knob" r={4.5} />
      )}
    </g>
  )
}

/** The frame and handles of the selection, in screen pixels so that they keep their size. */
export function Handles({ chosen, camera }: { chosen: Shape[]; camera: Camera }) {
  const { rotation, ...frame } = frameAround(chosen)
  const only = chosen.length === 1 ? chosen[0]! : undefined
  const vertices = only && isPath(only) && only.type !== 'pen' ? verticesOf(only) : []
  const [width, height] = [frame.width * camera.zoom, frame.height * camera.zoom]
  const corner = toScreen(camera, frame)
  // The frame stands clear of any vertices, and of a shape so small that handles would cover it.
  const isTight = vertices.length > 0 || Math.min(width, height) < SHORTEST_SIDE
  const box = grow({ x: 0, y: 0, width, height }, isTight ? 12 : 4)
  const sides = SIDES.filter(({ x }) => (x === 0.5 ? box.width : box.height) > SHORTEST_SIDE)
  const handles = keepsProportions(chosen) ? CORNERS : [...sides, ...CORNERS]
  const top = { x: centerOf(box).x, y: box.y }

  return (
    <g
      transform={`translate(${corner.x} ${corner.y}) rotate(${rotation} ${width / 2} ${height / 2})`}
    >
      {only?.type !== 'line' && (
        <>
          <rect className="drawing-frame" {...box} />
          <path className="drawing-frame" d={`M${top.x},${top.y}v${-ROTATE_GAP}`} />
          <Handle data-handle="rotate" at={{ ...top, y: top.y - ROTATE_GAP }} cursor="grab" />
          {handles.map(({ x, y }) => (
            <Handle
              key={`${x} ${y}`}
              data-handle="resize"
              data-x={x}
              data-y={y}
              at={{ x: box.x + x * box.width, y: box.y + y * box.height }}
              cursor={cursorFor({ x, y }, rotation)}
            />
          ))}
        </>
      )}
      {vertices.map(({ x, y }, index) => (
        <Handle
          key={index}
          data-handle="vertex"
          data-index={index}
          at={{ x: x * camera.zoom, y: y * camera.zoom }}
          cursor="crosshair"
        />
      ))}
    </g>
  )
}
