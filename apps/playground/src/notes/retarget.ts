import type { UnknownAction } from '@reduxjs/toolkit'
import type { NoteState } from './note'
import type { NoteEdit } from './noteSlice'

/** The first edit takes the present selection for its own. The rest keep their distance from it. */
export function retarget({ selection }: NoteState): (action: UnknownAction) => UnknownAction {
  let shift: number | undefined
  return (action) => {
    const edit = action.payload as NoteEdit
    const endShift = shift ?? selection.end - edit.from.end
    shift ??= selection.start - edit.from.start
    return { ...action, payload: { ...edit, start: edit.start + shift, end: edit.end + endShift } }
  }
}
