import { clamp, contains, cornersOf, distance, grow, overlaps, subtract } from './geometry'
import { boundsOf, inkReach, isBlock, outlineOf } from './outline'
import { isClosed, type Box, type Point, type Shape } from './shapes'

type Segment = [from: Point, to: Point]

function segmentsOf(points: Point[]): Segment[] {
  return points.map((point, index) => [points[index - 1] ?? point, point])
}

function distanceTo([from, to]: Segment, point: Point): number {
  const [along, off] = [subtract(to, from), subtract(point, from)]
  const part = clamp((off.x * along.x + off.y * along.y) / (along.x ** 2 + along.y ** 2 || 1), 0, 1)
  return distance(point, { x: from.x + along.x * part, y: from.y + along.y * part })
}

/** Positive when the point is on one side of the segment's line, negative on the other. */
function sideOf([from, to]: Segment, point: Point): number {
  return Math.sign((to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x))
}

function cross(a: Segment, b: Segment): boolean {
  return sideOf(a, b[0]) !== sideOf(a, b[1]) && sideOf(b, a[0]) !== sideOf(b, a[1])
}

/** By the winding number, which is how SVG fills a shape that crosses itself. */
function encloses(edge: Segment[], point: Point): boolean {
  let winding = 0
  for (const segment of edge) {
    const direction = Number(segment[1].y > point.y) - Number(segment[0].y > point.y)
    if (direction === sideOf(segment, point)) winding += direction
  }
  return winding !== 0
}

function isHit(shape: Shape, point: Point, tolerance: number): boolean {
  const reach = inkReach(shape) + tolerance
  if (!contains(grow(boundsOf(shape), reach), point)) return false
  const edge = segmentsOf(outlineOf(shape))
  const isFilled = isBlock(shape) || (isClosed(shape.type) && shape.style.fill !== 'none')
  return (isFilled && encloses(edge, point)) || edge.some((s) => distanceTo(s, point) <= reach)
}

/** The front shape with ink at or near a point. An unfilled shape lets the pointer through. */
export function shapeAt(
  shapes: readonly Shape[],
  point: Point,
  tolerance: number,
): Shape | undefined {
  return shapes.findLast((shape) => isHit(shape, point, tolerance))
}

/** The shapes whose edge lies in a rubber band or crosses it. */
export function shapesTouching(shapes: readonly Shape[], band: Box): Shape[] {
  const corners = cornersOf(band)
  const sides = segmentsOf([...corners, corners[0]!])
  const touches = (segment: Segment) =>
    contains(band, segment[1]) || sides.some((side) => cross(side, segment))
  return shapes.filter(
    (shape) => overlaps(band, boundsOf(shape)) && segmentsOf(outlineOf(shape)).some(touches),
  )
}
