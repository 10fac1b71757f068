import type { EditorState } from '../documents/documentKind'

export interface Note {
  /** Lines end in `\n`. */
  text: string
}

/** Offsets into the text; the two are equal for a caret. */
export interface TextRange {
  start: number
  end: number
}

export type NoteState = EditorState<Note, TextRange>
