import type { ColleagueRules } from '../documents/documentKind'
import { isColleagues, newColleagueId, summarizeItems } from '../documents/presence/items'
import { shapeAdded, shapesStyled } from './editing/slice'
import { pathShape } from './model/create'
import { rotate } from './model/geometry'
import { nameOf } from './model/names'
import type { Drawing, Shape } from './model/shapes'

const [FIRST_COLOR, SECOND_COLOR] = ['#ffd66b', '#7fe3d0']

/** The stars are scattered over the sample's sky. */
function star(number: number): Shape {
  const center = { x: 500 + ((number * 107) % 380), y: 90 + ((number * 47) % 110) }
  const corners = Array.from({ length: 10 }, (_, corner) =>
    rotate({ x: center.x, y: center.y - (corner % 2 ? 11 : 26) }, corner * 36, center),
  )
  const look = { dash: 'none', fillColor: FIRST_COLOR } as const
  return { ...pathShape('polygon', corners, look), id: newColleagueId() }
}

function verbFor(before: Shape, after: Shape): string {
  if (before.width !== after.width || before.height !== after.height) return 'Resize'
  if (before.rotation !== after.rotation) return 'Rotate'
  return before.x !== after.x || before.y !== after.y ? 'Move' : 'Change'
}

export const colleague: ColleagueRules<Drawing, string[]> = {
  summarize: (before, after) =>
    summarizeItems(before.shapes, after.shapes, { noun: 'shape', nameOf, verbFor }),
  nextEdit({ shapes }) {
    const own = shapes.filter(isColleagues)
    const last = own.at(-1)
    return last?.style.fillColor === FIRST_COLOR && own.length % 2 === 0
      ? shapesStyled({ ids: [last.id], change: { fillColor: SECOND_COLOR } })
      : shapeAdded(star(own.length))
  },
}
