import { describe, expect, it } from 'vitest'
import { asCaret } from '../../../src'
import { createEditor } from '../../support/editor'
import { createNotes } from '../support/examples'

const caretIn = (textPath, caretPath) => ({
  text: [textPath],
  restore: [caretPath],
  schema: { [caretPath]: asCaret(textPath) },
})
const write = (body) => (doc) => (doc.body = body)

/** You select "big" in "a big cat", and type "tiny" over it. */
function typeOver(selection = (from, to) => [from, to]) {
  return createEditor({ body: 'a big cat' }, caretIn('doc.body', 'ui.selection'))
    .edit((_, { ui }) => (ui.selection = selection(2, 5)))
    .edit((doc, { ui }) => {
      doc.body = 'a tiny cat'
      ui.selection = selection(6, 6)
    })
}
const selectionOf = (editor) => editor.store.getState().ui.selection

describe('asCaret', () => {
  it.each([
    ['a number', (from) => from],
    ['an array', (from, to) => [from, to]],
    ['an object', (anchor, head) => ({ anchor, head })],
  ])('moves %s past what they typed before it, on undo and redo', (_, selection) => {
    const editor = typeOver(selection).theirs(write('Oh, a tiny cat'))
    expect(editor.undo().doc().body).toBe('Oh, a big cat')
    expect(selectionOf(editor)).toEqual(selection(6, 9))
    expect(selectionOf(editor.redo())).toEqual(selection(10, 10))
  })

  it('moves back over what they deleted before it', () => {
    expect(selectionOf(typeOver().theirs(write('tiny cat')).undo())).toEqual([0, 3])
  })

  it('stays where it was if they typed after it', () => {
    expect(selectionOf(typeOver().theirs(write('a tiny cat sleeps')).undo())).toEqual([2, 5])
  })

  it('follows what they typed between the undo and the redo', () => {
    const editor = typeOver().undo().theirs(write('Oh, a big cat'))
    expect(selectionOf(editor.redo())).toEqual([10, 10])
  })

  it('goes to the gap if they deleted the text around it', () => {
    const editor = createEditor({ body: 'one two three' }, caretIn('doc.body', 'ui.selection'))
      .edit((_, { ui }) => (ui.selection = 6))
      .edit(write('one two three!'))
      .theirs(write('one  three!'))
    expect(selectionOf(editor.undo())).toBe(4)
  })

  it('has paths that start at the child in an each scope', () => {
    const notes = createNotes(
      { body: 'a cat', caret: 5 },
      { track: ['body'], ...caretIn('body', 'caret') },
    )
      .edit((note) => Object.assign(note, { body: 'a cat!', caret: 6 }))
      .theirs(write('Oh, a cat!'))
    expect(notes.undo().note()).toEqual({ body: 'Oh, a cat', caret: 9 })
  })
})
