import { round } from './geometry'
import type { Font, TextShape } from './shapes'

/** Each stack lists faces with the same widths, so that text fits its frame on every system. */
export const FONT_FAMILIES: Record<Font, string> = {
  sans: 'Arial, Helvetica, "Liberation Sans", sans-serif',
  serif: '"Times New Roman", Times, "Liberation Serif", serif',
  mono: '"Courier New", Courier, "Liberation Mono", monospace',
}

export const LINE_HEIGHT = 1.25

const MEASURING_SIZE = 100
const AVERAGE_CHARACTER_WIDTH = 0.6

/** XML cannot hold these at all, not even escaped: one would make an exported SVG unreadable. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

export const xmlSafe = (text: string): string => text.replace(NOT_XML, '\ufffd')

export function linesOf(text: string): string[] {
  return xmlSafe(text)
    .replaceAll('\t', ' ')
    .split(/\r\n?|\n/)
}

const ruler =
  typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d')

/** A line's width in font sizes; an estimate where there is no canvas to measure with. */
function widthOf(line: string, font: Font): number {
  if (!ruler) return line.length * AVERAGE_CHARACTER_WIDTH
  ruler.font = `${MEASURING_SIZE}px ${FONT_FAMILIES[font]}`
  return ruler.measureText(line).width / MEASURING_SIZE
}

export function textSize({ text, font, fontSize }: Pick<TextShape, 'text' | 'font' | 'fontSize'>): {
  width: number
  height: number
} {
  const lines = linesOf(text)
  const widest = lines.reduce((most, line) => Math.max(most, widthOf(line, font)), 0)
  return { width: round(widest * fontSize), height: round(lines.length * fontSize * LINE_HEIGHT) }
}
