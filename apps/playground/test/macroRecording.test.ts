import 'fake-indexeddb/auto'
import { breakMerge, revert, setLimit, transaction } from '@backstitch/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { startEditor } from '../src/app/startEditor'
import { documentClosed } from '../src/documents/documentActions'
import { scopeOf } from '../src/documents/documentAddress'
import { deleteMacro } from '../src/documents/macros/macroCommands'
import { macroAdded } from '../src/documents/macros/macrosSlice'
import { tabActivated } from '../src/documents/workspaceSlice'
import { shapesMoved } from '../src/drawing/editing/slice'
import { editOf, pasted } from '../src/notes/noteSlice'
import { offerUndo } from '../src/ui/notify'
import { square } from './drawing/drawingEditor'
import { createEditor } from './macroEditor'

vi.mock('../src/ui/notify')

/** Each text is an entry of its own. */
function write(editor, ...texts) {
  for (const text of texts) {
    editor.run(pasted(editOf(editor.state(), { ...editor.state().selection, text })))
  }
}

function recordInNote(editor = createEditor()) {
  editor.open('note', { text: '' })
  write(editor, 'before')
  editor.record()
  return editor
}

const written = (editor) => editor.stop().actions.map(({ payload }) => payload.text)

async function openWindow(slot) {
  const { store, persistence, stopFollowing } = await startEditor(slot)
  onTestFinished(stopFollowing)
  return { ...createEditor(store), close: persistence.stop }
}

it('goes on after a reload, where undo and redo still decide what is in it', async () => {
  const first = recordInNote(await openWindow('recording'))
  write(first, 'a', 'b', 'c')
  first.undo()
  await first.close()

  const second = await openWindow('recording')
  second.redo()
  second.undo()
  second.undo()
  write(second, 'd')
  expect(written(second)).toEqual(['a', 'd'])
  await second.close()
})

it('leaves out what is reverted, until the revert is undone or reverted', () => {
  const editor = recordInNote()
  const revertAt = (index) =>
    editor.run(revert(editor.entries().at(index).id, { scope: scopeOf(editor.tab()) }))
  write(editor, 'a', 'b', 'c')
  revertAt(1)
  revertAt(2)
  editor.undo()
  revertAt(3)
  revertAt(-1)
  expect(written(editor)).toEqual(['b', 'c'])
})

it('keeps the edits that the undo limit has dropped', () => {
  const editor = recordInNote()
  editor.run(setLimit(1, { scope: scopeOf(editor.tab()) }))
  write(editor, 'a', 'b', 'c')
  expect(written(editor)).toEqual(['a', 'b', 'c'])
})

it('leaves out a drag that is cancelled, or that ends where it began', () => {
  const editor = createEditor()
  const right = (x) => shapesMoved({ ids: ['a'], by: { x, y: 0 } })
  editor.open('drawing', { shapes: [square('a')] })
  editor.record()
  editor.run(right(3), right(-3))
  const drag = transaction('Move', (dispatch) => {
    dispatch(right(5))
    throw new Error('Cancelled')
  })
  expect(() => editor.dispatch(drag)).toThrow('Cancelled')
  editor.run(right(7))
  expect(editor.stop().actions).toEqual([right(7)])
})

it('makes one action of each drag', () => {
  const editor = createEditor()
  const right = (x) => shapesMoved({ ids: ['a'], by: { x, y: 0 } })
  editor.open('drawing', { shapes: [square('a')] })
  editor.record()
  editor.run(right(1), right(2), right(3), breakMerge({ scope: scopeOf(editor.tab()) }), right(4))
  expect(editor.stop().actions).toEqual([right(6), right(4)])
})

it('belongs to the document of its first edit, and waits while another is in front', () => {
  const editor = recordInNote()
  const own = editor.open('note', { text: '' })
  write(editor, 'a')
  editor.open('note', { text: '' })
  write(editor, 'elsewhere')
  editor.store.dispatch(tabActivated(own.id))
  write(editor, 'b')
  expect(written(editor)).toEqual(['a', 'b'])
})

it('outlasts its document', () => {
  const editor = recordInNote()
  write(editor, 'a')
  editor.store.dispatch(documentClosed(editor.tab()))
  expect(written(editor)).toEqual(['a'])
})

it('marks a U+FFFD as meant, so that the macro’s file opens again', () => {
  const editor = recordInNote()
  write(editor, '\uFFFD')
  expect(editor.stop().hasReplacement).toBe(true)
})

it('puts a deleted macro back in its place, beside one that has taken its name', () => {
  const { store } = createEditor()
  const named = (name) => ({ version: 1, name, actions: [] })
  for (const name of 'ABC') store.dispatch(macroAdded(named(name)))
  store.dispatch(deleteMacro(store.getState().macros[1]))
  store.dispatch(macroAdded(named('B')))
  const [, , undo] = vi.mocked(offerUndo).mock.lastCall
  undo()
  expect(store.getState().macros).toEqual(['A', 'B 2', 'C', 'B'].map(named))
})
