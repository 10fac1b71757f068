import { describe, expect, it } from 'vitest'
import { createEditor } from '../../support/editor'
import { push, tree, undone } from '../support/examples'

describe('an undo over their edit of a tree', () => {
  it.each([
    ['keeps a card whose old column is gone', 'A[c] B', 'A B[c]', 'B[c]', 'B[c]'],
    ['refuses to move an item into itself', 'a[c]', 'a c', 'c[a]', 'c[a]'],
    ['ungroups an item with their edit', 'a', 'g[a]', 'g[a=9]', 'a=9'],
    ['does not bring back what they deleted with your group', 'a', 'g[a]', '', ''],
    ['keeps your column while it holds their card', 'A[c]', 'A[c] B', 'A B[c]', 'A B[c]'],
  ])('%s', (_, start, yours, theirs, expected) => {
    expect(undone(tree(start), tree(yours), tree(theirs)).doc()).toEqual(tree(expected))
  })

  it('keeps their edit of a card that you moved and gave a new field', () => {
    const editor = undone(
      { todo: [{ id: 'c', v: 0 }], done: [] },
      { todo: [], done: [{ id: 'c', v: 0, doneAt: 1 }] },
      { todo: [], done: [{ id: 'c', v: 9, doneAt: 1 }] },
    )
    expect(editor.doc()).toStrictEqual({ todo: [{ id: 'c', v: 9 }], done: [] })
  })

  it('follows a card that they moved, and leaves older entries alone', () => {
    const editor = createEditor(tree('A[c] B'))
      .replace(tree('A=1[c] B'))
      .replace(tree('A=1[c=1] B'))
      .dispatch(push(tree('A=1 B[c=1]')))
    expect(editor.undo().doc()).toEqual(tree('A=1 B[c]'))
  })

  it('removes the id of a card that you added from the list that they moved it to', () => {
    const start = { A: [], B: [], cards: {} }
    const cards = { c: { id: 'c' } }
    const editor = undone(start, { A: ['c'], B: [], cards }, { A: [], B: ['c'], cards })
    expect(editor.doc()).toEqual(start)
  })
})

describe('an undo over their edit of other values', () => {
  const owner = (id, role) => ({ owner: { id, role } })
  const row = (_id, done) => [{ _id, done }]
  const cells = (cell8, others) => Array(18).fill(others).with(8, cell8)

  it.each([
    [
      'mixes no two owners',
      owner(1, 'admin'),
      owner(2, 'guest'),
      owner(3, 'guest'),
      owner(3, 'guest'),
    ],
    ['unticks no other row', row('a', false), row('a', true), row('b', true), row('b', true)],
    ['doubles no tag', ['x'], ['y'], ['y', 'x'], ['x']],
    ['keeps the length of a pair', [0, 1], [1, 2], [1, 3], [0, 3]],
    ['clears your cell among equal ones', cells(0, 0), cells(1, 0), cells(1, 1), cells(0, 1)],
  ])('%s', (_, start, yours, theirs, expected) => {
    expect(undone(start, yours, theirs).doc()).toEqual(expected)
  })

  it('sees no conflict in another key order', () => {
    const editor = undone({ due: null }, { due: { y: 1, m: 2 } }, { due: { m: 2, y: 1 } })
    expect(editor.doc()).toEqual({ due: null })
    expect(editor.conflicts()).toEqual([])
  })

  it('takes one key out of a Map, and keeps the history', () => {
    const mapOf = (...keys) => new Map(keys.map((key) => [key, true]))
    const editor = createEditor(mapOf())
      .replace(mapOf('a'))
      .replace(mapOf('a', 'b'))
      .replace(mapOf('a', 'b', 'c'))
      .dispatch(push(mapOf('a', 'b', 'c', 'hover')))
    expect(editor.undo().doc()).toEqual(mapOf('a', 'b', 'hover'))
    expect(editor.status()).toMatchObject({ position: 2, length: 3 })
  })
})

describe('an ignored field that moves between equal cells', () => {
  it('makes no entry, and keeps the redo stack', () => {
    const cells = [true, false].map((hover) => ({ colour: 0, hover }))
    const editor = createEditor({ cells, n: 0 }, { ignore: ['doc.cells.*.hover'] })
    editor.edit((doc) => (doc.n = 1)).undo()
    editor.edit(({ cells: [first, second] }) => {
      first.hover = false
      second.hover = true
    })
    expect(editor.status()).toMatchObject({ canUndo: false, canRedo: true })
  })
})
