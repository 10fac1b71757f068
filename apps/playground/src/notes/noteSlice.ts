import { command } from '@backstitch/core'
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { colleagueEdited } from '../documents/documentActions'
import { quoted } from '../ui/quoted'
import type { Note, NoteSelection, NoteState, TextRange } from './note'
import { findEdit, mapOffset, type TextEdit } from './textEdit'

const PAUSE_MS = 1000

/** An edit with the selection that it was made from, by which a macro is aimed elsewhere. */
export interface NoteEdit extends TextEdit {
  from: NoteSelection
  /** Whether that began right after a word, and so more likely at its end than at its start. */
  followsWord?: boolean
  /** How many characters follow the edit. */
  tail?: number
  /** The text that the edit takes away, for its label. */
  removed?: string
}

export function editOf(
  { content: { text }, selection: from }: NoteState,
  edit: TextEdit,
): NoteEdit {
  const followsWord = /\S/.test(text.charAt(from.start - 1))
  const [removed, tail] = [text.slice(edit.start, edit.end), text.length - edit.end]
  return { start: edit.start, end: edit.end, text: edit.text, from, followsWord, removed, tail }
}

const initialState: NoteState = { content: { text: '' }, selection: { start: 0, end: 0 } }

function applyEdit(state: NoteState, { payload: edit }: PayloadAction<NoteEdit>) {
  const { text } = state.content
  const start = Math.max(0, Math.min(edit.start, text.length))
  state.content.text = text.slice(0, start) + edit.text + text.slice(Math.max(start, edit.end))
  state.selection = { start: start + edit.text.length, end: start + edit.text.length }
}

export const noteSlice = createSlice({
  name: 'note',
  initialState,
  reducers: {
    typed: applyEdit,
    deleted: applyEdit,
    pasted: applyEdit,
    cut: applyEdit,
    selected(state, { payload: { start, end } }: PayloadAction<TextRange>) {
      const { around = state.selection } = state.selection
      const staysIn = start === end && around.start <= start && end <= around.end
      state.selection = { start, end, ...(staysIn && around.start < around.end && { around }) }
    },
  },
  extraReducers: (builder) => {
    // `useUndoField` carries only a focused field's selection, and a menu takes the focus.
    builder.addCase(colleagueEdited, ({ content, selection }, { payload }) => {
      const edit = findEdit(content.text, (payload.body.content as Note).text)
      for (const range of [selection, selection.around ?? []].flat()) {
        range.start = mapOffset(range.start, edit)
        range.end = mapOffset(range.end, edit)
      }
    })
  },
})

export const { typed, deleted, pasted, cut, selected } = noteSlice.actions

/** A colleague who writes before the caret shifts its offset, but not its distance from the end. */
const sameTail = (previous: NoteEdit, next: NoteEdit) =>
  next.tail !== undefined && next.tail === previous.tail

/** A word and the spaces after it are one step. Composing a character rewrites the run's end. */
function continuesWord(previous: NoteEdit, next: NoteEdit): boolean {
  const startsWord = /\s$/.test(previous.text) && /^\S/.test(next.text)
  const follows = next.end === previous.start + previous.text.length || sameTail(previous, next)
  return follows && !startsWord
}

const continuesDeleting = (previous: NoteEdit, next: NoteEdit) =>
  next.end === previous.start || next.start === previous.start || sameTail(previous, next)

/** Typing goes on from the end of the run, and may first take back some of it. */
function joinTyping(run: NoteEdit, next: NoteEdit): NoteEdit {
  const kept = run.text.length - (next.end - next.start)
  const text = run.text.slice(0, Math.max(0, kept)) + next.text
  return { ...run, start: run.start + Math.min(0, kept), text }
}

function joinDeleting(run: NoteEdit, next: NoteEdit): NoteEdit {
  const length = next.end - next.start
  const [earlier, later] = [run.removed ?? '', next.removed ?? '']
  const goesBack = next.end === run.start || sameTail(run, next)
  return goesBack
    ? { ...run, start: run.start - length, removed: later + earlier }
    : { ...run, end: run.end + length, removed: earlier + later, tail: next.tail }
}

function labelOf(verb: string, text = ''): string {
  if (text.trim() !== '') return `${verb} ${quoted(text)}`
  if (text === '') return `${verb} text`
  return `${verb} ${text.includes('\n') ? 'a line break' : 'a space'}`
}

// A run of keys is compressed into one edit, so that its label can quote all of it.
export const noteCommands = [
  command(typed, {
    label: ({ payload }) => labelOf('Type', payload.text),
    merge: { within: PAUSE_MS, when: (a, b) => continuesWord(a.payload, b.payload) },
    compress: (run, next) => ({ ...next, payload: joinTyping(run.payload, next.payload) }),
  }),
  command(deleted, {
    label: ({ payload }) => labelOf('Delete', payload.removed),
    merge: { within: PAUSE_MS, when: (a, b) => continuesDeleting(a.payload, b.payload) },
    compress: (run, next) => ({ ...next, payload: joinDeleting(run.payload, next.payload) }),
  }),
  command(pasted, { label: ({ payload }) => labelOf('Paste', payload.text) }),
  command(cut, { label: ({ payload }) => labelOf('Cut', payload.removed) }),
]
