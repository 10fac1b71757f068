import type { ColleagueRules } from '../documents/presence/colleagueRules'
import { quoted } from '../ui/quoted'
import type { Note, TextRange } from './note'
import { typed } from './noteSlice'
import { findEdit, type TextEdit } from './textEdit'

const LINES = [
  'Hello from your colleague.',
  'Keep typing: your caret stays where it is.',
  'Now undo. My lines stay, and only yours go.',
  'Redo puts your words back around mine.',
]

/** Where repeated letters leave a choice, prefers the edit that begins between two words. */
function findWholeWords(before: string, after: string): TextEdit {
  const { start } = findEdit(before, after, { start: before.length, end: after.length })
  const isBetweenWords = start === 0 || /\s/.test(after.slice(start - 1, start + 1))
  const end = start + Math.max(0, after.length - before.length)
  return findEdit(before, after, isBetweenWords ? { start, end } : undefined)
}

export const colleague: ColleagueRules<Note, TextRange> = {
  summarize(before, after) {
    const { start, end, text } = findWholeWords(before.text, after.text)
    const label = text ? `Type ${quoted(text)}` : `Delete ${quoted(before.text.slice(start, end))}`
    const from = start + text.length - text.trimStart().length
    return { label, touched: { start: from, end: from + text.trim().length } }
  },
  nextEdit({ text }) {
    const written = LINES.reduce((count, line) => count + text.split(line).length - 1, 0)
    const from = { start: text.length, end: text.length }
    // The line end comes first, so that a caret at the end of the note keeps its line.
    return typed({ ...from, text: `\n${LINES[written % LINES.length]}`, from })
  },
}
