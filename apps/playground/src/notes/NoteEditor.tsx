import { useGestureProps, useUndoField } from '@backstitch/react'
import { useEffect, useLayoutEffect, type ChangeEvent } from 'react'
import { useDocument, useDocumentDispatch, useGetDocument } from '../documents/useDocument'
import { ColleagueText } from './ColleagueText'
import type { NoteState, TextRange } from './note'
import { cut, deleted, pasted, selected, typed } from './noteSlice'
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

function editOf(
  { content, selection: from }: NoteState,
  { target, nativeEvent }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>,
) {
  const near = { start: from.start, end: target.selectionEnd ?? 0 }
  const edit = findEdit(content.text, target.value, near)
  const tail = content.text.length - edit.end
  const removed = content.text.slice(edit.start, edit.end)
  const edited = actionFor((nativeEvent as InputEvent).inputType, edit.text)
  return edited({ ...edit, from, tail, removed })
}

export function NoteEditor() {
  const dispatch = useDocumentDispatch()
  const getNote = useGetDocument<NoteState>()
  const text = useDocument((note: NoteState) => note.content.text)
  const selection = useDocument((note: NoteState) => note.selection)
  const field = useUndoField(text, (_, event) => dispatch(editOf(getNote(), event)))
  const { ref } = field
  // An input method rewrites any part of its text, which the rule for typing could not compress.
  const { onCompositionStartCapture } = useGestureProps('Typing')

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
        onCompositionStartCapture={onCompositionStartCapture}
      />
      <ColleagueText area={ref} text={text} />
    </>
  )
}
