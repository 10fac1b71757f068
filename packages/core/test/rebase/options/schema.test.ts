import { describe, expect, it } from 'vitest'
import { asCells, asCounter, asTable, asValue } from '../../../src'
import { createEditor } from '../../support/editor'
import { createNotes, undone } from '../support/examples'

describe('asTable', () => {
  const row = (v) => ({ id: 1, v })
  const schema = () => ({ 'doc.users': asTable() })

  it('does not follow a row out of the table', () => {
    const theirs = { users: [], posts: [row(5)] }
    const start = { users: [row(0)], posts: [] }
    const editor = undone(start, { users: [row(5)], posts: [] }, theirs, { schema: schema() })
    expect(editor.doc()).toEqual(theirs)
  })

  it('does not take their new row for one that you added elsewhere', () => {
    const theirs = { users: [row(0)], posts: [] }
    const start = { users: [], posts: [] }
    const editor = undone(start, { users: [], posts: [row(0)] }, theirs, { schema: schema() })
    expect(editor.doc()).toEqual(theirs)
  })

  it('still follows a row within the table', () => {
    const other = { id: 2, v: 5 }
    const users = (...rows) => ({ users: rows })
    const editor = undone(users(row(0)), users(row(5)), users(other, row(5)), { schema: schema() })
    expect(editor.doc()).toEqual(users(other, row(0)))
  })

  it('makes a table of each match of a *', () => {
    const theirs = { users: [], posts: [row(5)] }
    const editor = undone({ users: [row(0)], posts: [] }, { users: [row(5)], posts: [] }, theirs, {
      schema: { 'doc.*': asTable() },
    })
    expect(editor.doc()).toEqual(theirs)
  })
})

describe('asCells', () => {
  const undoCells = (...grids) =>
    undone(...grids.map((grid) => ({ grid })), { schema: { 'doc.grid': asCells() } }).doc().grid

  it('compares by index where they only reordered', () => {
    expect(undoCells([1, 2, 3], [9, 2, 3], [2, 9, 3])).toEqual([2, 9, 3])
  })

  it('compares by index where you only reordered', () => {
    expect(undoCells([1, 2, 3], [2, 3, 1], [2, 9, 1])).toEqual([1, 9, 3])
  })

  it('compares distinct strings by index, and may repeat one', () => {
    expect(undoCells(['a', 'b'], ['c', 'b'], ['c', 'a'])).toEqual(['a', 'a'])
  })

  it('compares by index at every depth', () => {
    const rows = (...lines) => lines.map((line) => [...line])
    const result = undoCells(rows('ab', 'cd'), rows('xb', 'cy'), rows('bx', 'cy'))
    expect(result).toEqual(rows('bx', 'cd'))
  })
})

describe('asValue', () => {
  const shapes = (at, v) => [{ id: 'a', at, v }]
  const options = () => ({ schema: { 'doc.*.at': asValue() } })

  it.each([
    ['an object', (x, y) => ({ x, y })],
    ['a tuple', (x, y) => [x, y]],
  ])('leaves all of %s if they changed a part', (_, point) => {
    const [start, yours, theirs] = [point(0, 0), point(1, 0), point(1, 2)]
    const editor = undone(shapes(start, 0), shapes(yours, 1), shapes(theirs, 1), options())
    expect(editor.doc()).toEqual(shapes(theirs, 0))
    expect(editor.conflicts()).toEqual(['doc.0.at'])
  })

  it('takes yours back if theirs is an equal copy', () => {
    const [start, yours, theirs] = [
      { x: 0, y: 0 },
      { x: 1, y: 2 },
      { y: 2, x: 1 },
    ]
    const editor = undone(shapes(start, 0), shapes(yours, 0), shapes(theirs, 9), options())
    expect(editor.doc()).toEqual(shapes(start, 9))
    expect(editor.conflicts()).toEqual([])
  })
})

describe('asCounter', () => {
  const createCounter = () =>
    createEditor({ n: 10, other: 0 }, { schema: { 'doc.n': asCounter() } })
  const add = (amount) => (doc) => (doc.n += amount)

  it('subtracts what you added, and redo adds it again', () => {
    const editor = createCounter().edit(add(1)).theirs(add(5))
    expect(editor.undo().doc().n).toBe(15)
    expect(editor.conflicts()).toEqual([])
    expect(editor.theirs(add(100)).redo().doc().n).toBe(116)
  })

  it('subtracts even if they brought it back to its start', () => {
    expect(createCounter().edit(add(1)).theirs(add(-1)).undo().doc().n).toBe(9)
  })

  it('reverts one of several entries', () => {
    expect(createCounter().edit(add(1)).edit(add(20)).revert(0).doc().n).toBe(30)
  })

  it('rolls back only your part of a gesture', () => {
    const editor = createCounter().begin('Count').edit(add(1)).theirs(add(20)).edit(add(300))
    expect(editor.theirs(add(4000)).cancel().doc().n).toBe(4030)
  })

  it('leaves other numbers to the usual rules', () => {
    const editor = createCounter().replace({ n: 11, other: 1 })
    expect(
      editor
        .theirs((doc) => doc.other++)
        .undo()
        .doc(),
    ).toEqual({ n: 10, other: 2 })
  })

  it('counts on an item that they moved', () => {
    const card = (votes) => [{ id: 'c', votes }]
    const editor = undone(
      { todo: card(0), done: [] },
      { todo: card(1), done: [] },
      { todo: [], done: card(3) },
      { schema: { 'doc.*.*.votes': asCounter() } },
    )
    expect(editor.doc()).toEqual({ todo: [], done: card(2) })
  })
})

describe('a schema in an each scope', () => {
  it('has paths that start at the child', () => {
    const schema = { likes: asCounter(), at: asValue(), grid: asCells(), users: asTable() }
    const start = { likes: 0, at: [0, 0], grid: [1, 2], users: [{ id: 1, v: 0 }], posts: [] }
    const yours = { likes: 1, at: [1, 0], grid: [9, 2], users: [{ id: 1, v: 5 }], posts: [] }
    const theirs = { likes: 3, at: [1, 2], grid: [2, 9], users: [], posts: [{ id: 1, v: 5 }] }
    const notes = createNotes(start, { schema })
      .edit((note) => Object.assign(note, yours))
      .theirs((note) => Object.assign(note, theirs))
    expect(notes.undo().note()).toEqual({ ...theirs, likes: 2 })
    expect(notes.note('b')).toBe(start)
  })
})
