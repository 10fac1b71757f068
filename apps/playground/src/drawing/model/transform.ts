import {
  add,
  boxAround,
  centerOf,
  fromFrame,
  normalAngle,
  rotate,
  round,
  toFrame,
} from './geometry'
import { boundsOf, verticesOf } from './outline'
import { packPoints, type Vertex } from './points'
import type { Box, Frame, PathShape, Point, Shape, TextShape } from './shapes'
import { textSize } from './text'

/** Fine enough that the many small steps of a drag add up to no visible error. */
const exact = (value: number) => round(value, 4)

/** The frame that handles are drawn on: a single shape's own, or an upright one around several. */
export function frameAround(shapes: readonly Shape[]): Frame {
  return shapes.length === 1 ? shapes[0]! : { ...boxAround(shapes.map(boundsOf)), rotation: 0 }
}

function centeredAt(center: Point, width: number, height: number): Box {
  const [x, y] = [center.x - width / 2, center.y - height / 2]
  return { x: exact(x), y: exact(y), width: exact(width), height: exact(height) }
}

/** Where a box, given in a frame's own coordinates, lies once it is a frame itself. */
function reframed(frame: Frame, box: Box): Box {
  return centeredAt(fromFrame(frame, centerOf(box)), box.width, box.height)
}

export function moved(shape: Shape, by: Point): Shape {
  return { ...shape, x: exact(shape.x + by.x), y: exact(shape.y + by.y) }
}

export function rotated(shape: Shape, angle: number, pivot: Point): Shape {
  const box = centeredAt(rotate(centerOf(shape), angle, pivot), shape.width, shape.height)
  return { ...shape, ...box, rotation: normalAngle(shape.rotation + angle) }
}

/** Stretching would skew text, or a shape that stands at an angle to the frame. */
export function keepsProportions(shapes: readonly Shape[]): boolean {
  return shapes.some(({ type, rotation }) => type === 'text' || (shapes.length > 1 && rotation))
}

/** Scales a shape along with the frame around it. The anchor is in fractions of that frame. */
export function scaled(shape: Shape, frame: Frame, anchor: Point, scale: Point): Shape {
  const fixed = { x: anchor.x * frame.width, y: anchor.y * frame.height }
  const before = toFrame(frame, centerOf(shape))
  const center = fromFrame(frame, {
    x: fixed.x + (before.x - fixed.x) * scale.x,
    y: fixed.y + (before.y - fixed.y) * scale.y,
  })
  if (shape.type !== 'text') {
    return { ...shape, ...centeredAt(center, shape.width * scale.x, shape.height * scale.y) }
  }
  // A macro may bring a stretch to text, which can only grow evenly.
  const even = Math.sqrt(scale.x * scale.y)
  const box = centeredAt(center, shape.width * even, shape.height * even)
  return { ...shape, ...box, fontSize: exact(shape.fontSize * even) }
}

/** Fits the frame to the text, whose first letter stays where it is. */
export function fitted(shape: TextShape): TextShape {
  return { ...shape, ...reframed(shape, { x: 0, y: 0, ...textSize(shape) }) }
}

export interface Sample extends Point {
  pressure?: number
}

/** The box around some points, and the points as fractions of it. */
export function pathThrough(samples: readonly Sample[]): Box & { points: string } {
  const { x, y, width, height } = boxAround(samples)
  const points = samples.map(({ pressure, ...point }): Vertex => {
    const across = round((point.x - x) / (width || 1), 5)
    const down = round((point.y - y) / (height || 1), 5)
    return pressure === undefined ? [across, down] : [across, down, round(pressure)]
  })
  return {
    x: exact(x),
    y: exact(y),
    width: exact(width),
    height: exact(height),
    points: packPoints(points),
  }
}

export function withVertexMoved(shape: PathShape, index: number, by: Point): PathShape {
  const vertices = verticesOf(shape)
  const vertex = vertices[index]
  if (!vertex) return shape
  const path = pathThrough(vertices.with(index, add(vertex, rotate(by, -shape.rotation))))
  return { ...shape, ...reframed(shape, path), points: path.points }
}
