import { Fragment, type ReactNode } from 'react'
import { inset, type Box } from './pageLayout'
import type { Printout } from './printout'
import { createMeasure, MM_PER_POINT, typeface } from './typeface'
import { expandTabs, wrapText } from './wrapText'

export const FONT_SIZE = 11 * MM_PER_POINT
const LINE_HEIGHT = 5.4
const BASELINE = 4
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}]/u

export interface Paragraph {
  text: string
  /** Draws beside the first line, in the indents: a tick box, a number. */
  drawBeside?(baseline: number): ReactNode
}

interface FlowOptions {
  indent?: { left?: number; right?: number }
  /** The space after each paragraph. */
  gap?: number
  /** A paragraph of up to this many lines moves to the next page whole. */
  keepTogether: number
}

interface PlacedLine {
  text: string
  top: number
  paragraph: Paragraph
  isFirst: boolean
}

/** Flows paragraphs over as many pages as they need. A page ends only between two lines. */
export function flowText(paragraphs: Paragraph[], body: Box, options: FlowOptions): Printout {
  const column = inset(body, options.indent ?? {})
  const pages = placeLines(paragraphs, column, options)
  return {
    pageCount: pages.length,
    drawPage: (index) => (
      <g {...typeface(FONT_SIZE)}>
        {pages[index]?.map((line) => (
          <Fragment key={line.top}>{drawLine(line, column)}</Fragment>
        ))}
      </g>
    ),
  }
}

function placeLines(paragraphs: Paragraph[], column: Box, options: FlowOptions): PlacedLine[][] {
  const measure = createMeasure(FONT_SIZE)
  const linesPerPage = Math.floor(column.height / LINE_HEIGHT)
  const keepTogether = Math.min(options.keepTogether, linesPerPage)
  let page: PlacedLine[] = []
  const pages = [page]
  let top = 0

  function makeRoomFor(lineCount: number): void {
    if (page.length === 0 || top + lineCount * LINE_HEIGHT <= column.height) return
    page = []
    pages.push(page)
    top = 0
  }

  for (const paragraph of paragraphs) {
    const lines = paragraph.text
      .split(/\r\n|[\n\r\v\f\x85\u2028\u2029]/)
      .flatMap((text) => wrapText(expandTabs(text), column.width, measure))
    if (lines.length <= keepTogether) makeRoomFor(lines.length)
    for (const [index, text] of lines.entries()) {
      makeRoomFor(1)
      page.push({ text, top, paragraph, isFirst: index === 0 })
      top += LINE_HEIGHT
    }
    top += options.gap ?? 0
  }
  return pages
}

function drawLine({ text, top, paragraph, isFirst }: PlacedLine, column: Box): ReactNode {
  const baseline = column.y + top + BASELINE
  const start = STARTS_RIGHT_TO_LEFT.test(paragraph.text)
    ? { x: column.x + column.width, direction: 'rtl' }
    : { x: column.x }
  return (
    <>
      {isFirst && paragraph.drawBeside?.(baseline)}
      <text {...start} y={baseline}>
        {text.trimEnd()}
      </text>
    </>
  )
}
