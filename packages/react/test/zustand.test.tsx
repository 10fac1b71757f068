import { command, selectCanUndo, transactions } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, it } from 'vitest'
import { create, useStore } from 'zustand'
import { HistoryProvider, useTransaction, useUndo, useUndoField, useUndoShortcuts } from '../src'
import { HistoryInspector } from '../src/inspector'

const createNote = () =>
  create(
    undoable((set) => ({ text: '', write: (text) => set({ text }, false, 'typing') }), {
      commands: [command('typing', { merge: { within: Infinity } })],
      plugins: [transactions()],
    }),
  )

const wrapperOf = ({ history }) =>
  function Wrapper({ children }) {
    return <StrictMode children={<HistoryProvider store={history} children={children} />} />
  }

it('serves the hooks, a field and the inspector through HistoryProvider', () => {
  const useNote = createNote()
  function Note() {
    const { text, write } = useNote()
    useUndoShortcuts()
    return <textarea {...useUndoField(text, write)} title={useUndo().undoLabel} />
  }
  render([<Note key="note" />, <HistoryInspector key="panel" />], { wrapper: wrapperOf(useNote) })
  const field = document.querySelector('textarea')
  for (const value of ['H', 'Hi']) fireEvent.change(field, { target: { value } })
  expect([field.title, screen.getByRole('slider').max]).toEqual(['Typing', '1'])
  fireEvent.keyDown(document.body, { key: 'z', ctrlKey: true })
  expect([field.value, document.activeElement]).toEqual(['', field])
})

it('rolls a gesture back', () => {
  const useNote = createNote()
  const { result } = renderHook(() => useTransaction(), { wrapper: wrapperOf(useNote) })
  act(() => (result.current.begin('Draft'), useNote.getState().write('a'), result.current.cancel()))
  expect(useNote.getState().text).toBe('')
})

it("is read by zustand's useStore, with no provider", () => {
  const useNote = createNote()
  const { result } = renderHook(() => useStore(useNote.history, selectCanUndo))
  expect(result.current).toBe(false)
  act(() => void useNote.getState().write('a'))
  expect(result.current).toBe(true)
})
