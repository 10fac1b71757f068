import { LineBreaker } from 'linebreak'
import type { Measure } from './typeface'

const TAB_SIZE = 4
/** Segmenting slows down with the length of the string, so an endless word is taken in pieces. */
const SEGMENTING_WINDOW = 256
const segmenter = new Intl.Segmenter()

/** Breaks a paragraph into lines no wider than `width`. Joined, the lines give it back. */
export function wrapText(paragraph: string, width: number, measure: Measure): string[] {
  const lines: string[] = []
  let line = ''
  let used = 0

  function add(piece: string): void {
    // Spaces at the end of a line leave no ink, so they may hang in the margin.
    const ink = piece.trimEnd()
    if (line !== '' && ink !== '' && used + measure(ink) > width) {
      lines.push(line)
      line = ''
      used = 0
    }
    line += piece
    used += measure(piece)
  }

  for (const { substring: word } of new LineBreaker(paragraph)) {
    if (measure(word.trimEnd()) <= width) add(word)
    else for (const character of charactersOf(word)) add(character)
  }
  return [...lines, line]
}

/** Cuts text to one line, with an ellipsis for what is left out. */
export function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text
  let kept = ''
  for (const character of charactersOf(text)) {
    if (measure(`${kept}${character}…`) > width) break
    kept += character
  }
  return `${kept.trimEnd()}…`
}

/** SVG text has no tab stops, so tabs become the spaces that reach the next one. */
export function expandTabs(paragraph: string): string {
  return paragraph.replace(/[^\t]*\t|[^\t]+$/g, (cell) => {
    if (!cell.endsWith('\t')) return cell
    return cell.slice(0, -1).padEnd(Math.ceil(cell.length / TAB_SIZE) * TAB_SIZE)
  })
}

/** Characters as a reader counts them: an accent stays with its letter, an emoji stays whole. */
function* charactersOf(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    const found = Array.from(segmenter.segment(text.slice(start, start + SEGMENTING_WINDOW)))
    // The window may end inside a surrogate pair, which would also part it from what precedes it.
    const isLast = start + SEGMENTING_WINDOW >= text.length
    for (const { segment } of isLast || found.length <= 2 ? found : found.slice(0, -2)) {
      yield segment
      start += segment.length
    }
  }
}
