import { describe, expect, it } from 'vitest'
import { createEditor } from '../../support/editor'
import { createNotes, tree, undone } from '../support/examples'

const START = { colour: 'black', width: 1 }
const widen = (doc) => (doc.width = 2)
const paint = (colour) => (doc) => (doc.colour = colour)

/** Your newest entry has nothing left to undo. */
const overpainted = (editor) => editor.edit(widen).edit(paint('red')).theirs(paint('blue'))
const undoBlocked = (onConflict) => overpainted(createEditor(START, { onConflict })).undo()

/** Your next entry has nothing left to redo. */
const redoBlocked = (onConflict) =>
  createEditor(START, { onConflict })
    .edit(paint('red'))
    .edit(widen)
    .jump(0)
    .theirs(paint('blue'))
    .redo()

describe.each([['skip'], [undefined]])('onConflict: %s', (onConflict) => {
  it('leaves their value, and undoes the next entry', () => {
    const editor = undoBlocked(onConflict)
    expect(editor.doc()).toEqual({ colour: 'blue', width: 1 })
    expect(editor.conflicts()).toEqual(['doc.colour'])
    expect(editor.redo().doc()).toEqual({ colour: 'blue', width: 2 })
  })

  it('leaves their value, and redoes the next entry', () => {
    expect(redoBlocked(onConflict).doc()).toEqual({ colour: 'blue', width: 2 })
  })
})

describe('onConflict: stop', () => {
  it('drops the entry and ends the undo there', () => {
    const editor = undoBlocked('stop')
    expect(editor.doc()).toEqual({ colour: 'blue', width: 2 })
    expect(editor.conflicts()).toEqual(['doc.colour'])
    expect(editor.status()).toMatchObject({ position: 1, length: 1 })
    expect(editor.undo().doc()).toEqual({ colour: 'blue', width: 1 })
  })

  it('drops the entry and ends the redo there', () => {
    const editor = redoBlocked('stop')
    expect(editor.doc()).toEqual({ colour: 'blue', width: 1 })
    expect(editor.status()).toMatchObject({ position: 0, length: 1 })
    expect(editor.redo().doc()).toEqual({ colour: 'blue', width: 2 })
  })

  it('still undoes what is left of an entry', () => {
    const editor = createEditor(START, { onConflict: 'stop' }).replace({ colour: 'red', width: 2 })
    expect(editor.theirs(paint('blue')).undo().doc()).toEqual({ colour: 'blue', width: 1 })
  })
})

describe('onConflict: overwrite', () => {
  it('puts your earlier value back, and redo restores theirs', () => {
    const editor = undoBlocked('overwrite')
    expect(editor.doc()).toEqual({ colour: 'black', width: 2 })
    expect(editor.redo().doc()).toEqual({ colour: 'blue', width: 2 })
  })

  it('redoes your value over theirs, and undo restores theirs', () => {
    const editor = redoBlocked('overwrite')
    expect(editor.doc()).toEqual({ colour: 'red', width: 1 })
    expect(editor.undo().doc()).toEqual({ colour: 'blue', width: 1 })
  })

  it.each([
    ['keeps their edit of what you did not change', 'a b', 'a=1 b', 'a=2 b=9', 'a b=9'],
    ['follows an item that they moved', 'A[c] B', 'A[c=1] B', 'A B[c=2]', 'A B[c]'],
    ['loses no item that they put in yours', '', 'g[a]', 'g[a x]', 'g[x]'],
    ['loses no item whose old place is gone', 'A[c] B', 'A B[c]', 'B[c]', 'B[c]'],
    ['brings back no item that they deleted', 'a b', 'a=1 b', 'b', 'b'],
    ['puts no item inside itself', 'a[c]', 'a c', 'c[a]', 'c[a]'],
  ])('%s', (_, ...lines) => {
    const [start, yours, theirs, expected] = lines.map(tree)
    expect(undone(start, yours, theirs, { onConflict: 'overwrite' }).doc()).toEqual(expected)
  })
})

describe('onConflict in an each scope', () => {
  it.each([
    ['skip', { colour: 'blue', width: 1 }],
    ['stop', { colour: 'blue', width: 2 }],
    ['overwrite', { colour: 'black', width: 2 }],
  ])('may be %s', (onConflict, expected) => {
    const notes = overpainted(createNotes(START, { onConflict }))
    expect(notes.undo().note()).toEqual(expected)
    expect(notes.redo().note()).toEqual({ colour: 'blue', width: 2 })
  })
})
