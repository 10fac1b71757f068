import { flowText } from '../printing/flowText'
import type { Printable } from '../printing/printout'
import type { Note } from './note'

export const notePrintable: Printable<Note> = {
  scalable: false,
  paginate({ text }, { body }) {
    // Blank lines at the end would only waste paper.
    const lines = text.trimEnd().split('\n')
    return flowText(
      lines.map((line) => ({ text: line })),
      body,
      { keepTogether: 3 },
    )
  },
}
