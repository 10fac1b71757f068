import { describe, expect, it } from 'vitest'
import { reordered } from '../../src/drawing/model/arrange'
import { boxShape, pathShape, pointsAt, textShape } from '../../src/drawing/model/create'
import { fromFrame } from '../../src/drawing/model/geometry'
import { shapeAt, shapesTouching } from '../../src/drawing/model/hitTest'
import { restyled } from '../../src/drawing/model/look'
import { boundsOf, drawingBounds, outlineOf } from '../../src/drawing/model/outline'
import { scaled, withVertexMoved } from '../../src/drawing/model/transform'
import { square } from './drawingEditor'

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, n]) => [key, expect.closeTo(n, 2)]))

const BOX = { x: 0, y: 0, width: 200, height: 100 }

describe('bounds', () => {
  it('follow a rotation and include the stroke', () => {
    const turned = { ...boxShape('rectangle', BOX, { strokeWidth: 10 }), rotation: 90 }
    expect(drawingBounds([turned])).toEqual(near({ x: 45, y: -55, width: 110, height: 210 }))
  })

  it('hold only the part of an ellipse that a pie shows', () => {
    const quarter = boxShape('pie', BOX, { start: 0, sweep: 90 })
    expect(boundsOf(quarter)).toEqual(near({ x: 100, y: 50, width: 100, height: 50 }))
  })

  it('hold a curve where it swings out beyond its points', () => {
    const curve = pathShape('curve', pointsAt([0, 0], [0, 100], [100, 100], [100, 0]))
    expect(boundsOf(curve).height).toBeCloseTo(112.5)
  })
})

describe('pointing', () => {
  const hits = (shape, x, y) => shapeAt([shape], { x, y }, 2) === shape

  it('finds the front shape', () => {
    expect(shapeAt([square('back'), square('front', 50)], { x: 75, y: 50 }, 2).id).toBe('front')
  })

  it('misses the corners of an ellipse', () => {
    const ellipse = boxShape('ellipse', BOX)
    expect([hits(ellipse, 100, 50), hits(ellipse, 5, 5)]).toEqual([true, false])
  })

  it('finds an unfilled shape only by its edge', () => {
    const ring = boxShape('ellipse', BOX, { fill: 'none' })
    expect([hits(ring, 100, 1), hits(ring, 100, 50)]).toEqual([true, false])
  })

  it('finds the middle of a star that crosses itself, which SVG fills', () => {
    const star = pathShape('polygon', pointsAt([50, 0], [80, 90], [0, 35], [100, 35], [20, 90]))
    expect([hits(star, 50, 50), hits(star, 50, 88)]).toEqual([true, false])
  })

  it('takes a line that a band crosses, but not one whose box it merely overlaps', () => {
    const line = pathShape('line', pointsAt([0, 0], [100, 100]))
    expect(shapesTouching([line], { x: 40, y: 30, width: 20, height: 40 })).toEqual([line])
    expect(shapesTouching([line], { x: 70, y: 0, width: 20, height: 20 })).toEqual([])
  })
})

describe('reshaping', () => {
  const corner = (shape) => fromFrame(shape, { x: 0, y: 0 })

  it('keeps the anchored corner of a rotated shape in place', () => {
    const shape = { ...square('a'), rotation: 30 }
    const larger = scaled(shape, shape, { x: 0, y: 0 }, { x: 3, y: 0.5 })
    expect(larger).toMatchObject({ width: 300, height: 50, rotation: 30 })
    expect(corner(larger)).toEqual(near(corner(shape)))
  })

  it('moves one point of a rotated path and no other', () => {
    const path = { ...pathShape('polyline', pointsAt([0, 0], [50, 80], [100, 0])), rotation: 40 }
    const [first, second, third] = outlineOf(path)
    expect(outlineOf(withVertexMoved(path, 1, { x: 200, y: -30 }))).toEqual(
      [first, { x: second.x + 200, y: second.y - 30 }, third].map(near),
    )
  })

  it('fits a rotated text to a new size without moving its first letter', () => {
    const text = { ...textShape('Hello', { x: 10, y: 10 }, { fontSize: 20 }), rotation: 45 }
    const larger = restyled(text, { fontSize: 40 })
    expect(larger).toMatchObject({ width: text.width * 2, height: 50 })
    expect(corner(larger)).toEqual(near(corner(text)))
  })
})

it.each([
  ['front', 'adebc'],
  ['forward', 'adbce'],
  ['backward', 'bcade'],
  ['back', 'bcade'],
])('ordering to the %s keeps the chosen shapes in their own order', (order, expected) => {
  const shapes = [...'abcde'].map((id) => square(id))
  expect(reordered(shapes, ['c', 'b'], order).map(({ id }) => id)).toEqual([...expected])
})
