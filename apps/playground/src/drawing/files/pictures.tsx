import { DrawingArt } from '../art/DrawingArt'
import { grow } from '../model/geometry'
import { shapesIn } from '../model/groups'
import { drawingBounds } from '../model/outline'
import type { Box, Drawing } from '../model/shapes'
import { BLANK_SHEET } from '../model/sheet'
import { xmlSafe } from '../model/text'
import { decodeImage, paint } from './images'

const MARGIN = 8
const PNG_SCALE = 2
/** Some browsers refuse a canvas with more than this many pixels, squared. */
const LONGEST_PNG_SIDE = 4096

function clipOf({ shapes }: Drawing): Box {
  const bounds = drawingBounds(shapesIn(shapes))
  if (!bounds) return BLANK_SHEET
  const { x, y, width, height } = grow(bounds, MARGIN)
  return { x: Math.round(x), y: Math.round(y), width: Math.ceil(width), height: Math.ceil(height) }
}

export async function toSvg(drawing: Drawing, title: string): Promise<Blob> {
  const { renderToStaticMarkup } = await import('react-dom/server')
  const { x, y, width, height } = clipOf(drawing)
  const markup = renderToStaticMarkup(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`${x} ${y} ${width} ${height}`}
    >
      <title>{title}</title>
      <DrawingArt shapes={drawing.shapes} />
    </svg>,
  )
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${xmlSafe(markup)}\n`
  return new Blob([text], { type: 'image/svg+xml' })
}

/** The SVG on white paper, at twice its size where that fits. */
export async function toPng(drawing: Drawing, title: string): Promise<Blob> {
  const image = await decodeImage(await toSvg(drawing, title))
  const { width, height } = clipOf(drawing)
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(width, height))
  return paint(image, width * scale, height * scale, 'white').convertToBlob({ type: 'image/png' })
}
