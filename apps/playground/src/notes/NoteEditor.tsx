import { withHistory } from '@backstitch/core'
import { useUndoField } from '@backstitch/react'
import { useEffect, useLayoutEffect, type ChangeEvent } from 'react'
import { useDocument, useDocumentDispatch, useGetDocument } from '../documents/useDocument'
import { ColleagueText } from './ColleagueText'
import type { NoteState, TextRange } from './note'
import { cut, deleted, editOf, pasted, selected, typed } from './noteSlice'
import { findEdit } from './textEdit'

const rangeOf = (area: HTMLTextAreaElement): TextRange => ({
  start: area.selectionStart,
  end: area.selectionEnd,
})

const isSameRange = (a: TextRange, b: TextRange) => a.start === b.start && a.end === b.end

function actionFor(inputType: string | undefined, text: string) {
  if (inputType === 'deleteByCut') return cut
  if (inputType?.startsWith('insertFrom')) return pasted
  return text === '' ? deleted : typed
}

function changeOf(
  note: NoteState,
  { target, nativeEvent }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>,
) {
  const { inputType, isComposing } = nativeEvent as InputEvent
  const near = { start: note.selection.start, end: target.selectionEnd ?? 0 }
  const edit = editOf(note, findEdit(note.content.text, target.value, near))
  const action = actionFor(inputType, edit.text)(edit)
  // The rule's label would quote half-composed text.
  return isComposing ? withHistory(action, { label: 'Typing' }) : action
}

export function NoteEditor() {
  const dispatch = useDocumentDispatch()
  const getNote = useGetDocument<NoteState>()
  const text = useDocument((note: NoteState) => note.content.text)
  const selection = useDocument((note: NoteState) => note.selection)
  const field = useUndoField(text, (_, event) => dispatch(changeOf(getNote(), event)))
  const { ref } = field

  // The selection is in the store too, for the outline, the Edit menu and macros.
  useLayoutEffect(() => {
    const area = ref.current
    if (area && !isSameRange(rangeOf(area), selection)) {
      area.setSelectionRange(selection.start, selection.end)
    }
  }, [ref, text, selection])

  // React's `onSelect` can come after the next key, too late for undo to know where the caret was.
  useEffect(() => {
    const area = ref.current
    if (!area) return
    const listening = new AbortController()
    const storeSelection = () => {
      const range = rangeOf(area)
      if (document.activeElement !== area || isSameRange(range, getNote().selection)) return
      dispatch(selected(range))
    }
    for (const type of ['beforeinput', 'keyup']) {
      area.addEventListener(type, storeSelection, listening)
    }
    document.addEventListener('selectionchange', storeSelection, listening)
    return () => listening.abort()
  }, [ref, dispatch, getNote])

  return (
    <>
      <textarea
        className="note-text"
        aria-label="Note text"
        placeholder="Start writing…"
        data-first-focus
        {...field}
      />
      <ColleagueText area={ref} text={text} />
    </>
  )
}
