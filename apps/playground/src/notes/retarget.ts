import type { UnknownAction } from '@reduxjs/toolkit'
import type { NoteState, TextRange } from './note'
import { editOf, noteSlice, pasted, type NoteEdit } from './noteSlice'
import { widened } from './textEdit'

/** A place in the text that a macro was recorded on, and the same place where it is played. */
interface Pin {
  recorded: number
  played: number
}

/**
 * Pins the ends of the recorded selection to those of the present one, and places each edit from
 * the nearest pin. What an edit writes is pinned in turn, so that later edits find it.
 */
export function retarget(
  note: NoteState,
  macro: UnknownAction[] = [],
): (action: UnknownAction) => UnknownAction {
  const chosen = note.content.text.slice(note.selection.start, note.selection.end)
  const edits = macro.map(editIn)
  let pins: Pin[] | undefined
  let previous: NoteEdit | undefined
  return (action) => {
    const edit = editIn(action)
    pins = caughtUp(pins ?? firstPins(edit, edits, note.selection), previous, edit)
    const range = widened(note.content.text, placed(edit, pins))
    const text = pasted.match(action) && edit.text === textTakenBy(edits[0]) ? chosen : edit.text
    const aimed = { ...action, payload: editOf(note, { ...range, text }) }
    pins = pinsAfter(pins, edit, aimed.payload)
    note = noteSlice.reducer(note, aimed)
    previous = edit
    return aimed
  }
}

const editIn = (action: UnknownAction) => action.payload as NoteEdit

const isCaret = ({ start, end }: TextRange) => start === end

const growthOf = ({ start, end, text }: NoteEdit) => text.length - (end - start)

/** The selection, if the macro begins by removing it. Pasting that stands for the present one. */
const textTakenBy = (first: NoteEdit | undefined) =>
  first && !isCaret(first.from) ? first.removed : undefined

/** What was recorded at a caret never replaces a selection: it happens at one end of it. */
function firstPins(first: NoteEdit, edits: NoteEdit[], selection: TextRange): Pin[] {
  const range = subjectOf(first, skippedBy(edits), selection)
  const start = { recorded: range.start, played: selection.start }
  const end = { recorded: range.end, played: selection.end }
  if (!isCaret(range)) return [start, end]
  return [first.followsWord ? end : start]
}

/** The text that the recording was about, which an arrow key may have unselected first. */
function subjectOf({ from }: NoteEdit, skipped: TextRange | undefined, selection: TextRange) {
  if (!isCaret(from) || (isCaret(selection) && !skipped)) return from
  return from.around ?? (isCaret(selection) ? from : (skipped ?? from))
}

/** The first text that the caret passed over between two edits, as it does to wrap a word. */
function skippedBy(edits: NoteEdit[]): TextRange | undefined {
  const caret = edits[0]?.from.start ?? 0
  let [start, end, growth] = [caret, caret, 0]
  for (const edit of edits) {
    if (edit.end < start) return { start: edit.end, end: caret }
    if (edit.start > end) return { start: caret, end: edit.start - growth }
    start = Math.min(start, edit.start)
    end = Math.max(end, edit.end) + growthOf(edit)
    growth += growthOf(edit)
  }
  return undefined
}

/** A colleague may have written between two edits: above them, if that brings the pins nearer. */
function caughtUp(pins: Pin[], previous: NoteEdit | undefined, edit: NoteEdit): Pin[] {
  if (previous?.tail === undefined || edit.tail === undefined) return pins
  const theirs = edit.end + edit.tail - (previous.start + previous.text.length + previous.tail)
  const shifted = pins.map((pin) => ({ ...pin, recorded: pin.recorded + theirs }))
  const distance = (all: Pin[]) => Math.min(...all.map((pin) => Math.abs(pin.recorded - edit.end)))
  return distance(shifted) < distance(pins) ? shifted : pins
}

/** An edit never reaches past a pin that it stayed short of when it was recorded. */
function placed({ start, end }: TextRange, pins: Pin[]): TextRange {
  function place(offset: number) {
    const left = pins.findLast(({ recorded }) => recorded <= offset)
    const right = pins.find(({ recorded }) => recorded >= offset)
    const leansLeft = !right || (left && start - left.recorded <= right.recorded - end)
    const pin = (right?.recorded === offset || !leansLeft ? right : left)!
    const played = pin.played + offset - pin.recorded
    return Math.min(Math.max(played, left?.played ?? 0), right?.played ?? Infinity)
  }
  return { start: place(start), end: place(end) }
}

function pinsAfter(pins: Pin[], edit: NoteEdit, aimed: NoteEdit): Pin[] {
  const shifted = (pin: Pin) => ({
    recorded: pin.recorded + growthOf(edit),
    played: Math.max(pin.played, aimed.end) + growthOf(aimed),
  })
  return [
    ...pins.filter(({ recorded }) => recorded < edit.start),
    { recorded: edit.start, played: aimed.start },
    shifted({ recorded: edit.end, played: aimed.end }),
    ...pins.filter(({ recorded }) => recorded > edit.end).map(shifted),
  ]
}
