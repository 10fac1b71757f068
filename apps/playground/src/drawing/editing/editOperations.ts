import type { EditOperations } from '../../documents/documentKind'
import { readDrawing, writeDrawing } from '../files/format'
import { newId, textShape } from '../model/create'
import { hasShapes, mapShapes, shapesIn, withId } from '../model/groups'
import { inWords } from '../model/names'
import type { Item, Shape } from '../model/shapes'
import { moved } from '../model/transform'
import { selectChosenIds, selectChosenItems, selectItems } from './selectors'
import { COPY_OFFSET, selected, shapesDeleted, shapesPasted, type DrawingState } from './slice'

const CLIPBOARD_MARK = '{"format":"backstitch-shapes"'
const LONGEST_PASTED_TEXT = 5000

/** Shapes that were copied from a drawing, or else any short text as a text shape. */
function readClipboard(text: string): Item[] {
  if (!text.startsWith(CLIPBOARD_MARK)) {
    const isUsable = text.trim() !== '' && text.length <= LONGEST_PASTED_TEXT
    return isUsable ? [textShape(text.trim(), { x: 80, y: 80 })] : []
  }
  try {
    return readDrawing(JSON.parse(text)).shapes.map((item) => withId(item, newId()))
  } catch {
    return []
  }
}

/** Steps new shapes aside for as long as they would exactly hide one that is there. */
export function clearOf<Added extends Item>(present: readonly Item[], added: Added[]): Added[] {
  const placeOf = ({ type, x, y }: Shape) => `${type} ${x} ${y}`
  const taken = new Set(shapesIn(present).map(placeOf))
  let items = added
  while (shapesIn(items).every((shape) => taken.has(placeOf(shape)))) {
    items = items.map((item) => mapShapes(item, (shape) => moved(shape, COPY_OFFSET)) as Added)
  }
  return items
}

export const editOperations: EditOperations<DrawingState> = {
  hasSelection: (state) => selectChosenItems(state).length > 0,
  copy: (state) =>
    JSON.stringify({
      format: 'backstitch-shapes',
      ...writeDrawing({ shapes: selectChosenItems(state) }),
    }),
  paste(text, state) {
    const items = readClipboard(text).filter(hasShapes)
    return items.length > 0 ? shapesPasted(clearOf(selectItems(state), items)) : null
  },
  remove: (state) => shapesDeleted({ ids: selectChosenIds(state) }),
  selectAll: (state) => selected(selectItems(state).map(({ id }) => id)),
  describe: (state) => inWords(selectChosenItems(state)),
}
