import { curveBasis, curveBasisClosed, curveCatmullRom, curveLinearClosed, line } from 'd3-shape'
import { getStroke } from 'perfect-freehand'
import { perForm } from '../model/form'
import { add, centerOf, round } from '../model/geometry'
import { onEllipse, verticesOf } from '../model/outline'
import { unpackPoints } from '../model/points'
import type { ArcShape, PathShape, Point } from '../model/shapes'

const through = () =>
  line<Point>(
    (point) => point.x,
    (point) => point.y,
  )

const CURVES = {
  line: through(),
  polyline: through(),
  polygon: through().curve(curveLinearClosed),
  curve: through().curve(curveCatmullRom),
  pen: through().curve(curveBasis),
}

const blot = line().curve(curveBasisClosed)

export function pathData(shape: PathShape): string {
  return CURVES[shape.type](verticesOf(shape).map((vertex) => add(shape, vertex))) ?? ''
}

/**
 * The edge of a pen's ink, measured from the shape's corner. Without a stylus, the pen's speed
 * stands in for pressure.
 */
export const inkData = perForm(({ points, width, height, style }: PathShape) => {
  const samples = unpackPoints(points).map(([across, down, pressure]) => ({
    x: across * width,
    y: down * height,
    pressure,
  }))
  const edge = getStroke(samples, {
    size: style.strokeWidth * 1.8,
    thinning: 0.5,
    streamline: 0.3,
    simulatePressure: samples[0]?.pressure === undefined,
    last: true,
  })
  return blot(edge) ?? ''
})

/** Drawn in two halves, since a single SVG arc cannot make a full turn. */
export function arcData(shape: ArcShape): string {
  const radii = `${shape.width / 2},${shape.height / 2}`
  const [start, middle, end] = [0, 0.5, 1].map((part) => {
    const { x, y } = add(shape, onEllipse(shape, shape.start + shape.sweep * part))
    return `${round(x, 3)},${round(y, 3)}`
  })
  const arc = `${start}A${radii} 0 0 1 ${middle}A${radii} 0 0 1 ${end}`
  const center = centerOf(shape)
  return shape.type === 'pie' ? `M${center.x},${center.y}L${arc}Z` : `M${arc}`
}
