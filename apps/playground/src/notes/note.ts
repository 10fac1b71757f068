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

export interface NoteSelection extends TextRange {
  /** What was selected last, for as long as the caret stays in it or at its ends. */
  around?: TextRange | undefined
}

export type NoteState = EditorState<Note, NoteSelection>
