// Who hears an undo key in editable content. Tiptap and Lexical themselves are in tools/browsers.
import { selectStatus } from '@backstitch/core'
import { fireEvent, render, screen } from '@testing-library/react'
import { expect, it } from 'vitest'
import { useUndoShortcuts } from '../src'
import { set } from './editor'
import { mount } from './mount'

/** An editor that takes every undo that it hears of, in an app that has made two edits. */
function showEditor({ options, ...props } = {}) {
  const hook = mount(() => useUndoShortcuts(options))
  hook.dispatch(set('x', 1), set('x', 2))
  render(
    <div
      role="textbox"
      data-undo="history"
      contentEditable
      suppressContentEditableWarning
      {...props}
    >
      <label contentEditable={false} children={<input type="checkbox" />} />
    </div>,
  )
  const editor = screen.getByRole('textbox')
  let editorUndos = 0
  function undoInEditor(event) {
    if (event.key !== 'z' && event.inputType !== 'historyUndo') return
    event.preventDefault()
    editorUndos++
  }
  for (const type of ['keydown', 'beforeinput']) editor.addEventListener(type, undoInEditor)
  editor.focus()
  const storeUndos = () => 2 - selectStatus(hook.store.getState()).position
  return { editor, undos: () => ({ editor: editorUndos, store: storeUndos() }) }
}

const press = (element, init) =>
  fireEvent.keyDown(element, { key: 'z', code: 'KeyZ', keyCode: 90, ctrlKey: true, ...init })

function chooseUndo(element) {
  const init = { inputType: 'historyUndo', bubbles: true, cancelable: true }
  return fireEvent(element, new InputEvent('beforeinput', init))
}

it("shows the key as it is to the app's handlers on the editor", () => {
  const heard = []
  const hear = ({ key, code, keyCode, defaultPrevented }) =>
    heard.push([key, code, keyCode, defaultPrevented])
  const { editor, undos } = showEditor({ onKeyDownCapture: hear, onKeyDown: hear })
  press(editor)
  expect(heard).toEqual(Array(2).fill(['z', 'KeyZ', 90, false]))
  expect(undos()).toEqual({ editor: 0, store: 1 })
})

it('gives the store a key from a checkbox inside the editor', () => {
  const { undos } = showEditor()
  press(screen.getByRole('checkbox'))
  expect(undos()).toEqual({ editor: 0, store: 1 })
})

it("leaves the editor its undo outside the hook's target", () => {
  const { editor, undos } = showEditor({ options: { target: document.head } })
  press(editor)
  chooseUndo(editor)
  expect(undos()).toEqual({ editor: 2, store: 0 })
})

it("gives nobody the browser's undo in a composition", () => {
  const { editor, undos } = showEditor()
  fireEvent.keyDown(editor, { key: 'Process', isComposing: true })
  expect(chooseUndo(editor)).toBe(false)
  expect(undos()).toEqual({ editor: 0, store: 0 })
})

it('hears the menu again after a kept key whose release was missed', () => {
  const { editor, undos } = showEditor({ onKeyDown: (event) => event.stopPropagation() })
  press(editor)
  chooseUndo(editor)
  expect(undos()).toEqual({ editor: 0, store: 0 })
  fireEvent.blur(document.defaultView)
  chooseUndo(editor)
  expect(undos()).toEqual({ editor: 0, store: 1 })
})
