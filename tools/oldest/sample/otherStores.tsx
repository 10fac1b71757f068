import { saveWith, selectCanUndo, transaction, undo } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import { HistoryProvider, useUndoableReducer, useUndoField } from '@backstitch/react'
import { create, useStore } from 'zustand'
import { devtools, persist } from 'zustand/middleware'

type Note = { text: string; write: (text: string) => void }

const useNote = create<Note>()(
  devtools(
    persist(
      undoable((set) => ({ text: '', write: (text) => set({ text }, false, 'typing') })),
      { name: 'note' },
    ),
  ),
)

export function NoteFields() {
  const { text, write } = useNote()
  const field = useUndoField(text, write)
  const canUndo: boolean = useStore(useNote.history, selectCanUndo)
  return (
    <HistoryProvider store={useNote.history}>
      {canUndo ? <input {...field} /> : <textarea {...field} />}
    </HistoryProvider>
  )
}

const reducer = (todos: string[], action: { type: 'added'; text: string }) => [
  ...todos,
  action.text,
]

export function Todos() {
  const [todos, dispatch, store] = useUndoableReducer(reducer, [])
  dispatch({ type: 'added', text: 'Pack' })
  dispatch(undo())
  // @ts-expect-error: the action has no text.
  dispatch({ type: 'added' })
  const count: number = dispatch(transaction('Count', () => todos.length))
  const saved: Promise<string[]> = dispatch(saveWith(({ wholeState }) => wholeState))
  return <HistoryProvider store={store}>{[count, saved].length}</HistoryProvider>
}
