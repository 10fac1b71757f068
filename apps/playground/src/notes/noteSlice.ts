import { command } from '@backstitch/core'
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { colleagueEdited } from '../documents/documentActions'
import type { Note, NoteState, TextRange } from './note'
import { findEdit, mapOffset, type TextEdit } from './textEdit'

const PAUSE_MS = 1000

/** An edit with the selection that it was made from, by which a macro is aimed elsewhere. */
export interface NoteEdit extends TextEdit {
  from: TextRange
  /** How many characters follow the edit. */
  tail?: number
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
    selected(state, { payload }: PayloadAction<TextRange>) {
      Object.assign(state.selection, payload)
    },
  },
  extraReducers: (builder) => {
    // The caret stays with its text when a colleague writes before it.
    builder.addCase(colleagueEdited, ({ content, selection }, { payload }) => {
      const edit = findEdit(content.text, (payload.body.content as Note).text)
      selection.start = mapOffset(selection.start, edit)
      selection.end = mapOffset(selection.end, edit)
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

export const noteCommands = [
  command(typed, {
    label: 'Typing',
    merge: { within: PAUSE_MS, when: (a, b) => continuesWord(a.payload, b.payload) },
  }),
  command(deleted, {
    label: 'Delete text',
    merge: { within: PAUSE_MS, when: (a, b) => continuesDeleting(a.payload, b.payload) },
  }),
  command(pasted, { label: 'Paste' }),
  command(cut, { label: 'Cut' }),
]
