import type { EditOperations } from '../../documents/documentKind'
import { readDrawing, writeDrawing } from '../files/format'
import { newId, textShape } from '../model/create'
import type { Shape } from '../model/shapes'
import { moved } from '../model/transform'
import { selectChosen, selectChosenIds, selectShapes } from './selectors'
import { COPY_OFFSET, selected, shapesDeleted, shapesPasted, type DrawingState } from './slice'

const CLIPBOARD_MARK = '{"format":"backstitch-shapes"'
const LONGEST_PASTED_TEXT = 5000

/** Shapes that were copied from a drawing, or else any short text as a text shape. */
function shapesIn(text: string): Shape[] {
  if (!text.startsWith(CLIPBOARD_MARK)) {
    const isUsable = text.trim() !== '' && text.length <= LONGEST_PASTED_TEXT
    return isUsable ? [textShape(text.trim(), { x: 80, y: 80 })] : []
  }
  try {
    return readDrawing(JSON.parse(text)).shapes.map((shape) => ({ ...shape, id: newId() }))
  } catch {
    return []
  }
}

/** Steps new shapes aside for as long as they would exactly hide one that is there. */
export function clearOf(present: readonly Shape[], added: Shape[]): Shape[] {
  const placeOf = ({ type, x, y }: Shape) => `${type} ${x} ${y}`
  const taken = new Set(present.map(placeOf))
  let shapes = added
  while (shapes.every((shape) => taken.has(placeOf(shape)))) {
    shapes = shapes.map((shape) => moved(shape, COPY_OFFSET))
  }
  return shapes
}

export const editOperations: EditOperations<DrawingState> = {
  hasSelection: (state) => selectChosen(state).length > 0,
  copy: (state) =>
    JSON.stringify({
      format: 'backstitch-shapes',
      ...writeDrawing({ shapes: selectChosen(state) }),
    }),
  paste(text, state) {
    const shapes = shapesIn(text)
    return shapes.length > 0 ? shapesPasted(clearOf(selectShapes(state), shapes)) : null
  },
  remove: (state) => shapesDeleted({ ids: selectChosenIds(state) }),
  selectAll: (state) => selected(selectShapes(state).map((shape) => shape.id)),
}
