import { curveBasis, curveBasisClosed, curveCatmullRom, curveLinearClosed, line } from 'd3-shape'
import { getStroke } from 'perfect-freehand'
import { round } from '../model/geometry'
import { onEllipse, verticesOf } from '../model/outline'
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
  return CURVES[shape.type](verticesOf(shape)) ?? ''
}

/** The edge of a pen's ink. Without a stylus, the pen's speed stands in for pressure. */
export function inkData({ points, width, height, style }: PathShape): string {
  const samples = points.map(([x, y, pressure]) => ({ x: x * width, y: y * height, pressure }))
  const edge = getStroke(samples, {
    size: style.strokeWidth * 1.8,
    thinning: 0.5,
    streamline: 0.3,
    simulatePressure: samples[0]?.pressure === undefined,
    last: true,
  })
  return blot(edge) ?? ''
}

/** Drawn in two halves, since a single SVG arc cannot make a full turn. */
export function arcData(shape: ArcShape): string {
  const radii = `${shape.width / 2},${shape.height / 2}`
  const [start, middle, end] = [0, 0.5, 1].map((part) => {
    const { x, y } = onEllipse(shape, shape.start + shape.sweep * part)
    return `${round(x, 3)},${round(y, 3)}`
  })
  const arc = `${start}A${radii} 0 0 1 ${middle}A${radii} 0 0 1 ${end}`
  return shape.type === 'pie' ? `M${radii}L${arc}Z` : `M${arc}`
}
