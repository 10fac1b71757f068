import type { SVGAttributes } from 'react'

const FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif'
/** Text is measured large and scaled down, since small sizes are rounded to whole pixels. */
const MEASURING_SIZE = 100

export const MM_PER_POINT = 25.4 / 72

export type Measure = (text: string) => number

let ruler: CanvasText | undefined

/** How all text is set on paper. It matches what `createMeasure` measures, at any zoom. */
export function typeface(size: number): SVGAttributes<SVGElement> {
  return { fontFamily: FAMILY, fontSize: size, fill: '#000', textRendering: 'geometricPrecision' }
}

/** Gives the width of text in that typeface, and remembers it: most words come again. */
export function createMeasure(size: number): Measure {
  const widths = new Map<string, number>()
  return (text) => {
    let width = widths.get(text)
    if (width === undefined) {
      ruler ??= createRuler()
      width = (ruler.measureText(text).width * size) / MEASURING_SIZE
      widths.set(text, width)
    }
    return width
  }
}

function createRuler(): CanvasText {
  const context = new OffscreenCanvas(1, 1).getContext('2d')
  if (!context) throw new Error('This browser cannot measure text.')
  context.font = `${MEASURING_SIZE}px ${FAMILY}`
  context.textRendering = 'geometricPrecision'
  return context
}
