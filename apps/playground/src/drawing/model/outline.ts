import { curveCatmullRom } from 'd3-shape'
import { perForm, perShape } from './form'
import { boxAround, cornersOf, fromFrame, grow, radians } from './geometry'
import { unpackPoints } from './points'
import { isClosed, type Box, type PathShape, type Point, type Shape } from './shapes'

const DEGREES_PER_STEP = 3
const STEPS_PER_CURVE = 12

/** A path's points in its own frame. */
export function verticesOf({ points, width, height }: PathShape): Point[] {
  return unpackPoints(points).map(([x, y]) => ({ x: x * width, y: y * height }))
}

/** The point at an angle on the ellipse that fills a box, in the box's own frame. */
export function onEllipse({ width, height }: Box, angle: number): Point {
  return {
    x: (width / 2) * (1 + Math.cos(radians(angle))),
    y: (height / 2) * (1 + Math.sin(radians(angle))),
  }
}

function alongEllipse(box: Box, start: number, sweep: number): Point[] {
  const steps = Math.ceil(sweep / DEGREES_PER_STEP)
  return Array.from({ length: steps + 1 }, (_, i) => onEllipse(box, start + (sweep * i) / steps))
}

function bezier(t: number, a: number, b: number, c: number, d: number): number {
  return (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d
}

/** Has d3 draw the curve on a stand-in for a canvas, which notes points along the way. */
function alongCurve(vertices: Point[]): Point[] {
  const points: Point[] = []
  const add = (x: number, y: number) => void points.push({ x, y })
  const bezierCurveTo: CanvasPath['bezierCurveTo'] = (x1, y1, x2, y2, x, y) => {
    const from = points.at(-1)!
    for (let step = 1; step <= STEPS_PER_CURVE; step++) {
      const t = step / STEPS_PER_CURVE
      add(bezier(t, from.x, x1, x2, x), bezier(t, from.y, y1, y2, y))
    }
  }
  const context = { moveTo: add, lineTo: add, bezierCurveTo, closePath() {} }
  const curve = curveCatmullRom(context as CanvasRenderingContext2D)
  curve.lineStart()
  for (const { x, y } of vertices) curve.point(x, y)
  curve.lineEnd()
  return points
}

function ownOutline(shape: Shape): Point[] {
  const { width, height } = shape
  switch (shape.type) {
    case 'pen':
    case 'line':
    case 'polyline':
    case 'polygon':
      return verticesOf(shape)
    case 'curve':
      return alongCurve(verticesOf(shape))
    case 'ellipse':
      return alongEllipse(shape, 0, 360)
    case 'arc':
      return alongEllipse(shape, shape.start, shape.sweep)
    case 'pie':
      return [{ x: width / 2, y: height / 2 }, ...alongEllipse(shape, shape.start, shape.sweep)]
    case 'rectangle':
    case 'text':
    case 'image':
      return cornersOf({ x: 0, y: 0, width, height })
  }
}

/** Text and images cover their whole frame, and have no stroke around it. */
export const isBlock = ({ type }: Shape): boolean => type === 'text' || type === 'image'

/** A shape's edge as straight pieces, in the drawing's coordinates. A closed one ends at its start. */
export const outlineOf = perShape((shape: Shape) => {
  const points = ownOutline(shape).map((point) => fromFrame(shape, point))
  return isClosed(shape.type) || isBlock(shape) ? [...points, points[0]!] : points
})

const formBounds = perForm((form: Shape) => boxAround(outlineOf(form)))

/** The upright box around a shape's edge, without its stroke. */
export function boundsOf(shape: Shape): Box {
  const { x, y, width, height } = formBounds(shape)
  return { x: shape.x + x, y: shape.y + y, width, height }
}

/** How far a shape's ink reaches beyond its edge. A pen stroke swells under pressure. */
export function inkReach(shape: Shape): number {
  if (isBlock(shape)) return 0
  return shape.type === 'pen' ? shape.style.strokeWidth * 1.5 : shape.style.strokeWidth / 2
}

export const inkBoundsOf = (shape: Shape): Box => grow(boundsOf(shape), inkReach(shape))

/** The box that holds all the ink of these shapes, or `null` when there are none. */
export function drawingBounds(shapes: readonly Shape[]): Box | null {
  return shapes.length > 0 ? boxAround(shapes.map(inkBoundsOf)) : null
}
