import { describe, expect, it } from 'vitest'
import { createNotes, undone } from '../support/examples'

/** You tick `a`, and they put a ticked `b` in its place. Only an id tells the two apart. */
function rowsAfterUndo(rowOf, options) {
  const row = (name, done) => [{ ...rowOf(name), done }]
  return undone(row('a', false), row('a', true), row('b', true), options).doc()
}

describe('the id of an item', () => {
  it.each(['id', '_id', 'uuid'])('is its %s', (key) => {
    expect(rowsAfterUndo((name) => ({ [key]: name }))).toEqual([{ [key]: 'b', done: true }])
  })

  it.each([
    ['id', '_id'],
    ['_id', 'uuid'],
  ])('is its %s rather than its %s', (first, second) => {
    const rows = rowsAfterUndo((name) => ({ [second]: name, [first]: 1 }))
    expect(rows).toEqual([{ [first]: 1, [second]: 'b', done: false }])
  })

  it('is no id if it repeats within its list', () => {
    const rows = (...values) => values.map((v) => ({ id: 1, v }))
    expect(undone(rows(0, 0, 0), rows(0, 1, 0), rows(0, 1, 2)).doc()).toEqual(rows(0, 0, 2))
  })

  it.each([
    ['an object', Object.fromEntries],
    ['a Map', (entries) => new Map(entries)],
  ])('is followed when it is the key in %s', (_, from) => {
    const holding = (...items) => from(items.map((item) => [item.id, item]))
    const editor = undone(
      { todo: holding({ id: 'c', v: 0 }), done: holding() },
      { todo: holding({ id: 'c', v: 1 }), done: holding() },
      { todo: holding(), done: holding({ id: 'c', v: 1 }) },
    )
    expect(editor.doc()).toEqual({ todo: holding(), done: holding({ id: 'c', v: 0 }) })
  })
})

describe('an object under a key that is not its id', () => {
  const user = (id, role) => ({ id, role })

  it('takes no edit that was meant for another', () => {
    const theirs = { owner: user(2, 'guest') }
    const editor = undone({ owner: user(1, 'admin') }, { owner: user(1, 'guest') }, theirs)
    expect(editor.doc()).toEqual(theirs)
    expect(editor.conflicts()).not.toEqual([])
  })

  it('is merged by field while it is the same one', () => {
    const owner = (role, name) => ({ owner: { id: 1, role, name } })
    const editor = undone(owner('admin', 'A'), owner('guest', 'A'), owner('guest', 'B'))
    expect(editor.doc()).toEqual(owner('admin', 'B'))
  })

  it('is not followed to another key', () => {
    const theirs = { owner: null, author: user(1, 'guest') }
    const editor = undone(
      { owner: user(1, 'admin'), author: null },
      { owner: user(1, 'guest'), author: null },
      theirs,
    )
    expect(editor.doc()).toEqual(theirs)
  })

  it('does not keep an item that you added', () => {
    const editor = undone([], [{ id: 'c' }], [{ id: 'c', owner: user(1, 'admin') }])
    expect(editor.doc()).toEqual([])
  })
})

describe('one id in two lists', () => {
  const row = (id, v) => ({ id, v })

  it('is one item that moved', () => {
    const editor = undone(
      { left: [row(1, 0)], right: [] },
      { left: [row(1, 5)], right: [] },
      { left: [], right: [row(1, 5)] },
    )
    expect(editor.doc()).toEqual({ left: [], right: [row(1, 0)] })
  })

  it('is two items if the lists hold some id at the same time', () => {
    const theirs = { left: [row(7, 0)], right: [row(7, 0), row(1, 5)] }
    const editor = undone(
      { left: [row(7, 0), row(1, 0)], right: [row(7, 0)] },
      { left: [row(7, 0), row(1, 5)], right: [row(7, 0)] },
      theirs,
    )
    expect(editor.doc()).toEqual(theirs)
  })

  it('is two items if each has other fields and they share none', () => {
    const theirs = { users: [], posts: [{ id: 1, title: 'Hello' }] }
    const editor = undone(
      { users: [], posts: [] },
      { users: [{ id: 1, name: 'A' }], posts: [] },
      theirs,
    )
    expect(editor.doc()).toEqual(theirs)
  })

  it('is one item if one of the two has no other field', () => {
    const editor = undone(
      { left: [], right: [] },
      { left: [{ id: 1 }], right: [] },
      { left: [], right: [row(1, 5)] },
    )
    expect(editor.doc()).toEqual({ left: [], right: [] })
  })
})

describe('idKey', () => {
  it.each([['sku'], [['sku']], [['isbn', 'sku']]])('names the id as %j', (idKey) => {
    expect(rowsAfterUndo((sku) => ({ sku }), { idKey })).toEqual([{ sku: 'b', done: true }])
  })

  it('takes the place of the default fields', () => {
    const rows = rowsAfterUndo((id) => ({ id, sku: 1 }), { idKey: 'sku' })
    expect(rows).toEqual([{ id: 'b', sku: 1, done: false }])
  })

  it('follows items of several kinds, each by its own field', () => {
    const items = (v) => [
      { isbn: 'x', v },
      { sku: 'y', v },
    ]
    const editor = undone(
      { cart: items(0), saved: [] },
      { cart: items(1), saved: [] },
      { cart: [], saved: items(1) },
      { idKey: ['isbn', 'sku'] },
    )
    expect(editor.doc()).toEqual({ cart: [], saved: items(0) })
  })

  it('holds in an each scope', () => {
    const notes = createNotes({ todo: [{ key: 'c', v: 0 }], done: [] }, { idKey: 'key' })
      .edit((note) => (note.todo[0].v = 1))
      .theirs((note) => note.done.push(note.todo.pop()))
    expect(notes.undo().note()).toEqual({ todo: [], done: [{ key: 'c', v: 0 }] })
  })
})
