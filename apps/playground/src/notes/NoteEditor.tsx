import { subscribeToHistory } from '@backstitch/core'
import { useGestureProps } from '@backstitch/react'
import { useEffect, useLayoutEffect, useRef, type ChangeEvent, type RefObject } from 'react'
import { useStore } from 'react-redux'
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

export function NoteEditor() {
  const ref = useRef<HTMLTextAreaElement>(null)
  const dispatch = useDocumentDispatch()
  const getNote = useGetDocument<NoteState>()
  const text = useDocument((note: NoteState) => note.content.text)
  const selection = useDocument((note: NoteState) => note.selection)
  const composition = useGestureProps('Typing')
  useCaretInView(ref)

  useLayoutEffect(() => {
    const area = ref.current
    if (area && !isSameRange(rangeOf(area), selection)) {
      area.setSelectionRange(selection.start, selection.end)
    }
  }, [text, selection])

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
  }, [dispatch, getNote])

  function onChange({ target, nativeEvent }: ChangeEvent<HTMLTextAreaElement>) {
    const { content, selection: from } = getNote()
    const near = { start: from.start, end: target.selectionEnd }
    const edit = findEdit(content.text, target.value, near)
    const tail = content.text.length - edit.end
    const removed = content.text.slice(edit.start, edit.end)
    const edited = actionFor((nativeEvent as InputEvent).inputType, edit.text)
    dispatch(edited({ ...edit, from, tail, removed }))
  }

  return (
    <>
      <textarea
        ref={ref}
        className="note-text"
        aria-label="Note text"
        placeholder="Start writing…"
        data-undo="history"
        data-first-focus
        value={text}
        onChange={onChange}
        {...composition}
      />
      <ColleagueText area={ref} text={text} />
    </>
  )
}

/** A textarea scrolls to its caret on gaining focus, but not when a script moves the caret. */
function useCaretInView(ref: RefObject<HTMLTextAreaElement | null>) {
  const store = useStore<object>()
  useEffect(
    () =>
      subscribeToHistory(store, ({ kind }) => {
        if (kind !== 'undo' && kind !== 'redo') return
        requestAnimationFrame(() => {
          if (document.activeElement !== ref.current) return
          ref.current?.blur()
          ref.current?.focus()
        })
      }),
    [store, ref],
  )
}
