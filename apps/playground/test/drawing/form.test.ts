import { describe, expect, it } from 'vitest'
import { inkData } from '../../src/drawing/art/pathData'
import { pathShape, pointsAt } from '../../src/drawing/model/create'
import { commonShift } from '../../src/drawing/model/form'
import { boundsOf } from '../../src/drawing/model/outline'
import { moved } from '../../src/drawing/model/transform'
import { square } from './drawingEditor'

describe('what is remembered of a form', () => {
  const stroke = pathShape('pen', pointsAt([0, 0], [50, 40], [100, 0]))

  it('follows a move', () => {
    expect(boundsOf(stroke)).toEqual({ x: 0, y: 0, width: 100, height: 40 })
    expect(boundsOf(moved(stroke, { x: 5, y: 7 }))).toEqual({ x: 5, y: 7, width: 100, height: 40 })
  })

  it('is not given to another form with the same style', () => {
    const wider = { ...stroke, width: 300 }
    expect([stroke, wider, stroke].map((each) => boundsOf(each).width)).toEqual([100, 300, 100])
    expect(inkData(wider)).not.toBe(inkData(stroke))
  })
})

describe('a common shift', () => {
  const before = [square(0.1, 0), square(200.123456, 50)]
  const [first, second] = before.map((shape) => moved(shape, { x: 0.2, y: -3 }))

  it('is found in spite of rounding', () => {
    expect(commonShift(before, [first, second])).toEqual({ x: expect.closeTo(0.2), y: -3 })
  })

  it.each([
    ['stays', [first, before[1]]],
    ['also grows', [first, { ...second, width: 101 }]],
    ['is another', [first, { ...second, id: 'other' }]],
    ['is gone', [first]],
  ])('is not found when one shape %s', (_, after) => {
    expect(commonShift(before, after)).toBeUndefined()
  })
})
