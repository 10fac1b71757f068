import { runWithHistory, type HistoryStore } from '@backstitch/core'
import { useEffect, useLayoutEffect, useRef } from 'react'
import type { ChangeEvent, CompositionEvent, CompositionEventHandler } from 'react'
import { followComposition } from '../gestures/followComposition'
import { startWatch, type Watch } from '../gestures/watch'
import { useHistoryStore } from '../hooks/useHistoryStore'
import { carrySelection, findEdit, hasFocus, readField, select } from './caret'
import { scrollToOffset } from './scrollToOffset'
import { claimUndo, watchUndos, type FieldRef } from './watchUndos'

/** What {@link useUndoField} returns. Spread it on an `<input>` or a `<textarea>`. */
export interface UndoFieldProps {
  /** If you need the element too, read it from here. */
  ref: { current: (HTMLInputElement & HTMLTextAreaElement) | null }
  /** The text that the hook was given. */
  value: string
  /** Calls your `onChange`, and records the caret's position. */
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void
  /** Begins a composition. */
  onCompositionStartCapture: CompositionEventHandler
  /** Sends the keys of `useUndoShortcuts` to the store. */
  'data-undo': 'history'
}

/**
 * Props for a text field whose value is in the store. Each IME composition is one entry. It records
 * the caret, and an undo or redo focuses the field and scrolls to the change.
 *
 * If an undo changes several fields, the focus stays if it is in one of them, and otherwise goes to
 * the first. It also stays on a button that was activated by keyboard, and in the inspector's list.
 * Compositions include accented letters from dead keys, and on many Android keyboards each word.
 *
 * @param onChange Puts the new text in the store, at once.
 * @example
 * ```tsx
 * const body = useSelector((state: RootState) => state.note.body)
 * const field = useUndoField(body, (text) => dispatch(typed(text)))
 * return <textarea {...field} />
 * ```
 */
export function useUndoField(
  value: string,
  onChange: (value: string, event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void,
): UndoFieldProps {
  const store = useHistoryStore()
  const ref = useRef<HTMLInputElement & HTMLTextAreaElement>(null)
  const composition = useComposition()
  useCaret(store, ref)
  return {
    ref,
    value,
    onChange(event) {
      const { value: text, selectionEnd: caret } = event.target
      runWithHistory(store, { caret, merge: composition.mergeKey() }, () => onChange(text, event))
    },
    onCompositionStartCapture: composition.start,
    'data-undo': 'history',
  }
}

let compositions = 0

/** The edits of a composition share a key to merge by. Unlike a gesture, that needs no plugin. */
function useComposition() {
  const latest = useRef<{ watch: Watch; key: string } | null>(null)
  useEffect(() => () => latest.current?.watch.end(), [])
  return {
    start({ currentTarget: field }: CompositionEvent) {
      latest.current?.watch.end()
      const watch = startWatch(field.ownerDocument.defaultView ?? undefined)
      latest.current = { watch, key: `composition ${++compositions}` }
      followComposition(watch, field)
    },
    mergeKey: () => (latest.current?.watch.hasEnded() ? undefined : latest.current?.key),
  }
}

/** React 18 warns of a layout effect on a server. */
const useLayoutEffectOnPage = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** Places the caret whenever the text changes other than by typing. */
function useCaret(store: HistoryStore, ref: FieldRef): void {
  useEffect(() => watchUndos(store, ref), [store, ref])
  // No effect runs early enough: by then React has set the text, and the selection is lost.
  // eslint-disable-next-line react-hooks/refs -- what is rendered does not depend on it
  const before = ref.current && readField(ref.current)
  useLayoutEffectOnPage(() => {
    const field = ref.current
    if (!field || !before || field.value === before.text) return
    const edit = findEdit(before, field.value)
    const undo = claimUndo(store, field)
    if (undo?.movesFocus) field.focus({ preventScroll: true })
    // In WebKit, setting the selection of another field would take the focus there.
    if (hasFocus(field)) {
      if (undo) select(field, edit.newEnd, edit.newEnd)
      else carrySelection(field, before, edit)
    }
    if (undo) scrollToOffset(field, edit.newEnd)
  })
}
