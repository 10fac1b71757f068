import { boxAround, grow } from './geometry'
import { drawingBounds } from './outline'
import type { Box, Shape } from './shapes'

export const BLANK_SHEET: Box = { x: 0, y: 0, width: 960, height: 640 }

const MARGIN = 24

/** The white paper behind a drawing on screen. It grows to hold whatever is drawn beyond it. */
export function sheetFor(shapes: readonly Shape[]): Box {
  const bounds = drawingBounds(shapes)
  return bounds ? boxAround([BLANK_SHEET, grow(bounds, MARGIN)]) : BLANK_SHEET
}
