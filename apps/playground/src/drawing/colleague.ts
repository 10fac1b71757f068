import type { ColleagueRules } from '../documents/presence/colleagueRules'
import { isColleagues, newColleagueId, summarizeItems } from '../documents/presence/items'
import { itemWords } from './editing/itemWords'
import { shapeAdded, shapesStyled } from './editing/slice'
import { pathShape } from './model/create'
import { rotate } from './model/geometry'
import { everyItem, isGroup, shapesIn } from './model/groups'
import { ownNameOf } from './model/names'
import type { Drawing, Shape } from './model/shapes'

const [FIRST_COLOR, SECOND_COLOR] = ['#ffd66b', '#7fe3d0']

/** The stars are scattered over the sample's sky. */
function star(number: number): Shape {
  const center = { x: 500 + ((number * 107) % 380), y: 90 + ((number * 47) % 110) }
  const corners = Array.from({ length: 10 }, (_, corner) =>
    rotate({ x: center.x, y: center.y - (corner % 2 ? 11 : 26) }, corner * 36, center),
  )
  const look = { dash: 'none', fillColor: FIRST_COLOR } as const
  return { ...pathShape('polygon', corners, look), id: newColleagueId(), name: 'Star' }
}

function verbFor(before: Shape, after: Shape): string {
  if (before.width !== after.width || before.height !== after.height) return 'Resize'
  if (before.rotation !== after.rotation) return 'Rotate'
  if (before.style.fillColor !== after.style.fillColor) return 'Recolour'
  return before.x !== after.x || before.y !== after.y ? 'Move' : 'Change'
}

/** The name of one shape, or of the group that is made of just these shapes. */
function nameIn(drawings: Drawing[], shapes: [Shape, ...Shape[]]): string | undefined {
  if (shapes.length === 1) return ownNameOf(shapes[0]) ?? 'shape'
  const changed = new Set(shapes)
  const groups = drawings.flatMap((drawing) => everyItem(drawing.shapes).filter(isGroup))
  return groups.find((group) => {
    const members = shapesIn([group])
    return members.length === changed.size && members.every((member) => changed.has(member))
  })?.name
}

export const colleague: ColleagueRules<Drawing, string[]> = {
  summarize: (before, after) =>
    summarizeItems(shapesIn(before.shapes), shapesIn(after.shapes), {
      noun: 'shape',
      nameOf: (shapes) => nameIn([after, before], shapes),
      verbFor,
    }),
  items: itemWords,
  nextEdit({ shapes }) {
    const own = shapesIn(shapes).filter(isColleagues)
    const last = own.at(-1)
    return last?.style.fillColor === FIRST_COLOR && own.length % 2 === 0
      ? shapesStyled({ ids: [last.id], change: { fillColor: SECOND_COLOR } })
      : shapeAdded(star(own.length))
  },
}
