import { createEntityAdapter } from '@reduxjs/toolkit'
import { describe, expect, it } from 'vitest'
import { withHistory } from '../../../src'
import { createEditor } from '../../support/editor'

const rows = (...ids) => ({ items: ids.map((id) => ({ id, n: 0 })) })
const ids = (editor) =>
  editor
    .items()
    .map(({ id }) => id)
    .join('')

describe("others' changes to objects", () => {
  it('survive undo and redo, and keep the redo stack', () => {
    const editor = createEditor({ a: 0, b: 0 }).edit((doc) => (doc.a = 1))
    expect(
      editor
        .theirs((doc) => (doc.b = 1))
        .undo()
        .doc(),
    ).toEqual({ a: 0, b: 1 })
    expect(
      editor
        .theirs((doc) => (doc.b = 2))
        .redo()
        .doc(),
    ).toEqual({ a: 1, b: 2 })
  })

  it('win a value that both set, while the rest of the entry is undone', () => {
    const editor = createEditor({ a: 0, b: 0 })
      .replace({ a: 1, b: 1 })
      .theirs((doc) => (doc.a = 2))
    expect(editor.undo().doc()).toEqual({ a: 2, b: 0 })
    expect(editor.conflicts()).toEqual(['doc.a'])
    expect(editor.redo().doc()).toEqual({ a: 2, b: 1 })
  })

  it('are no conflict once they are changed back', () => {
    const editor = createEditor({ a: 0 }).replace({ a: 1 })
    editor.theirs((doc) => (doc.a = 2)).theirs((doc) => (doc.a = 1))
    expect(editor.undo().doc()).toEqual({ a: 0 })
    expect(editor.conflicts()).toEqual([])
  })

  it('come back when you undo your edit over them, and then stay', () => {
    const editor = createEditor({ a: 0 })
      .replace({ a: 1 })
      .theirs((doc) => (doc.a = 2))
    expect(editor.replace({ a: 3 }).undo().doc()).toEqual({ a: 2 })
    expect(editor.undo().doc()).toEqual({ a: 2 })
  })

  it('drop an entry with nothing left, and the same undo goes on', () => {
    const editor = createEditor({ a: 0, items: [] })
      .add('x')
      .edit((doc) => (doc.a = 1))
    expect(
      editor
        .theirs((doc) => (doc.a = 2))
        .undo()
        .doc(),
    ).toEqual({ a: 2, items: [] })
    expect(editor.labels()).toEqual(['x'])
    expect(editor.events.at(-1)).toMatchObject({
      kind: 'undo',
      entry: { label: 'x' },
      conflicts: ['doc.a'],
    })
  })

  it('drop an entry with nothing left to redo likewise, and keep the saved point', () => {
    const editor = createEditor({ a: 0, items: [] })
      .edit((doc) => (doc.a = 1))
      .add('x')
      .save()
      .jump(0)
    expect(
      editor
        .theirs((doc) => (doc.a = 2))
        .redo()
        .doc(),
    ).toEqual({ a: 2, items: ['x'] })
    expect(editor.status()).toMatchObject({ length: 1, isDirty: false })
  })

  it('go with an object that you added, and come back on redo', () => {
    const editor = createEditor({})
      .replace({ x: { n: 0 } })
      .theirs((doc) => (doc.x.n = 1))
    expect(editor.undo().doc()).toEqual({})
    expect(editor.conflicts()).toEqual(['doc.x'])
    expect(editor.redo().doc()).toEqual({ x: { n: 1 } })
  })

  it('keep a plain value under a key that you added', () => {
    const editor = createEditor({})
      .replace({ x: 1 })
      .theirs((doc) => (doc.x = 2))
    expect(editor.undo().doc()).toEqual({ x: 2 })
  })
})

describe("others' changes to arrays", () => {
  it('do not lead an undo to the wrong item', () => {
    const editor = createEditor(rows('a', 'b', 'c')).edit((doc) => (doc.items[1].n = 1))
    editor.theirs((doc) => doc.items.unshift({ id: 'x', n: 1 }, doc.items.splice(1, 1)[0]))
    expect(editor.undo().items()).toEqual([{ id: 'x', n: 1 }, ...rows('b', 'a', 'c').items])
  })

  it('follow items without an id by value', () => {
    const editor = createEditor({ items: [{ t: 'a' }] }).edit((doc) => doc.items.push({ t: 'b' }))
    editor.dispatch(
      withHistory(
        { type: 'push', doc: { items: [{ t: 'b' }, { t: 'x' }, { t: 'a' }] } },
        { record: false },
      ),
    )
    expect(editor.undo().items()).toEqual([{ t: 'x' }, { t: 'a' }])
  })

  it('merge with your edit of an item without an id, if they edited it in place', () => {
    const editor = createEditor({ items: ['first', { t: 'a', done: false }] })
    editor.edit((doc) => (doc.items[1].done = true))
    editor.theirs((doc) => ((doc.items[1].t = 'A'), doc.items.unshift('new')))
    expect(editor.undo().items()).toEqual(['new', 'first', { t: 'A', done: false }])
  })

  it('go with an item that you added, and come back on redo', () => {
    const editor = createEditor(rows())
      .replace(rows('a'))
      .theirs((doc) => (doc.items[0].n = 1))
    expect(editor.undo().items()).toEqual([])
    expect(editor.conflicts()).toEqual(['doc.items.0'])
    expect(editor.redo().items()).toEqual([{ id: 'a', n: 1 }])
  })

  it.each([
    ['edit', (doc) => (doc.items[2].n = 1)],
    ['move', (doc) => doc.items.push(doc.items.splice(2, 1)[0])],
  ])('keep an item deleted when you undo its %s', (_, change) => {
    const editor = createEditor(rows(...'abcdef')).edit(change)
    editor.theirs((doc) => (doc.items = doc.items.filter(({ id }) => id !== 'c')))
    expect(ids(editor.undo())).toBe('abdef')
  })

  it('stay on an item whose move you undo', () => {
    const editor = createEditor(rows(...'abcd'))
      .replace(rows(...'bcda'))
      .theirs((doc) => (doc.items[3].n = 1))
    expect(editor.undo().items()).toEqual([{ id: 'a', n: 1 }, ...rows(...'bcd').items])
  })

  it('keep the place that they gave an item that you moved', () => {
    const editor = createEditor(rows(...'abcdefg')).replace(rows(...'bcdefga'))
    editor.theirs((doc) => doc.items.splice(3, 0, doc.items.pop()))
    expect(ids(editor.undo())).toBe('bcdaefg')
  })

  it('let a deleted item come back beside its neighbour', () => {
    const editor = createEditor(rows(...'abc')).replace(rows(...'ac'))
    expect(ids(editor.theirs((doc) => doc.items.unshift({ id: 'x' })).undo())).toBe('xabc')
  })

  it('never end with an id twice', () => {
    const editor = createEditor(rows('a', 'b'))
      .replace(rows('b'))
      .theirs((doc) => doc.items.push({ id: 'a', n: 5 }))
    expect(editor.undo().items()).toEqual([
      { id: 'b', n: 0 },
      { id: 'a', n: 5 },
    ])
  })

  it('win a slot of a tuple, which keeps its length', () => {
    const editor = createEditor({ items: [1, 2] }).replace({ items: [5, 2] })
    expect(
      editor
        .theirs((doc) => (doc.items[0] = 7))
        .undo()
        .items(),
    ).toEqual([7, 2])
  })

  it('stay in their cell of a board when you undo a move', () => {
    const editor = createEditor({ items: ['x', 0, 0, 0] }).replace({ items: [0, 0, 0, 'x'] })
    expect(
      editor
        .theirs((doc) => (doc.items[1] = 'o'))
        .undo()
        .items(),
    ).toEqual(['x', 'o', 0, 0])
  })

  it("keep an adapter's ids and entities in step when both replace an entity", () => {
    const adapter = createEntityAdapter()
    const only = (id) => (doc) => adapter.setAll(doc, [{ id }])
    const editor = createEditor(adapter.addOne(adapter.getInitialState(), { id: 'a' }))
      .edit(only('b'))
      .theirs(only('c'))
    const { ids, entities } = editor.undo().doc()
    expect([ids.toSorted(), Object.keys(entities).sort()]).toEqual([
      ['a', 'c'],
      ['a', 'c'],
    ])
  })
})

describe("others' changes to an item that you moved to another list", () => {
  const card = { id: 1, t: 'mine' }
  const moved = () =>
    createEditor({ a: [card], b: [], c: [] }).edit((doc) => doc.b.push(doc.a.pop()))

  it('come along when it goes back', () => {
    const editor = moved().theirs((doc) => (doc.b[0].t = 'theirs'))
    expect(editor.undo().doc()).toEqual({ a: [{ id: 1, t: 'theirs' }], b: [], c: [] })
  })

  it.each([
    ['moved it on', (doc) => doc.c.push(doc.b.pop()), [card]],
    ['deleted it', (doc) => doc.b.pop(), []],
  ])('stand if they %s', (_, change, c) => {
    expect(moved().theirs(change).undo().doc()).toEqual({ a: [], b: [], c })
  })

  it("are not confused with another table's row that has the same id", () => {
    const adapter = createEntityAdapter()
    const table = (...rows) => adapter.addMany(adapter.getInitialState(), rows)
    const editor = createEditor({ cards: table(card), users: table() })
    editor.replace({ cards: table(), users: table({ id: 1, name: 'new' }) })
    editor.theirs((doc) => adapter.removeOne(doc.users, 1))
    expect(editor.undo().doc()).toEqual({ cards: table(card), users: table() })
  })

  it('keep two adapters in step', () => {
    const adapter = createEntityAdapter()
    const table = (...cards) => adapter.addMany(adapter.getInitialState(), cards)
    const editor = createEditor({ todo: table(card), done: table() })
    editor.edit((doc) => (adapter.removeOne(doc.todo, 1), adapter.addOne(doc.done, card)))
    editor.theirs((doc) => (doc.done.entities[1].t = 'theirs'))
    expect(editor.undo().doc()).toEqual({ todo: table({ id: 1, t: 'theirs' }), done: table() })
    editor.theirs((doc) => adapter.removeOne(doc.todo, 1))
    expect(editor.redo().doc()).toEqual({ todo: table(), done: table() })
  })
})
