import { boxShape, pathShape, stockShape, type BoxType } from '../../model/create'
import { add, boxAround, distance, subtract } from '../../model/geometry'
import type { Look } from '../../model/look'
import type { Box, Point, Shape } from '../../model/shapes'
import { aimedFrom, hasLeft, type Gesture, type Input, type Surface } from './gesture'

/** A new shape is only a draft until the pointer is lifted, so a cancelled one leaves nothing. */
function draft(surface: Surface, shapeFor: (input: Input) => Shape | null, onClick: () => Shape) {
  let shape: Shape | null = null
  return {
    move(input) {
      shape = shapeFor(input)
      surface.showDraft(shape)
    },
    release() {
      surface.showDraft(null)
      surface.place(shape ?? onClick())
    },
    cancel: () => surface.showDraft(null),
  } satisfies Gesture
}

function boxFrom(corner: Point, { point, shiftKey }: Input): Box {
  const pull = subtract(point, corner)
  const side = Math.max(Math.abs(pull.x), Math.abs(pull.y))
  const square = { x: pull.x < 0 ? -side : side, y: pull.y < 0 ? -side : side }
  const { x, y, width, height } = boxAround([corner, add(corner, shiftKey ? square : pull)])
  // SVG does not draw a shape without width or height.
  const [left, top] = [Math.round(x), Math.round(y)]
  return { x: left, y: top, width: Math.round(width) || 1, height: Math.round(height) || 1 }
}

export function dragOut(
  surface: Surface,
  start: Input,
  type: BoxType | 'line',
  look: Look,
): Gesture {
  const { x, y } = start.point
  const shapeTo = (input: Input) =>
    type === 'line'
      ? pathShape(type, [{ x, y }, aimedFrom(start.point, input)], look)
      : boxShape(type, boxFrom(start.point, input), look)
  return draft(
    surface,
    (input) => (hasLeft(start, input) ? shapeTo(input) : null),
    () => stockShape(type, { x, y }, look),
  )
}

export function freehand(surface: Surface, start: Input, look: Look): Gesture {
  const samples = [start.point]
  const stroke = () => pathShape('pen', samples, look)
  function extend({ point, tolerance }: Input) {
    if (distance(point, samples.at(-1)!) > tolerance / 5) samples.push(point)
    return stroke()
  }
  return { ...draft(surface, extend, stroke), isFreehand: true }
}
