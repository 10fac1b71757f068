import { describe, expect, it } from 'vitest'
import { exportHistory, importHistory, selectChanges } from '../../../src'
import { createEditor } from '../../support/editor'
import { afterBoth, push, undone } from '../support/examples'

const map = (object) => ({ map: new Map(Object.entries(object)) })
const set = (...members) => ({ set: new Set(members) })
const bytes = (...cells) => ({ bytes: Uint8Array.from(cells) })
const floats = (...cells) => ({ floats: Float64Array.from(cells) })
const numbered = (...entries) => ({ map: new Map(entries) })

// Each row is a name, the start, your edit, their edit, and what your undo gives.
const MERGES = [
  [
    'a Map, by key',
    map({ a: 0, b: 0 }),
    map({ a: 1, c: 1 }),
    map({ a: 1, c: 1, x: 9 }),
    map({ a: 0, b: 0, x: 9 }),
  ],
  [
    'the values of a Map, by field',
    map({ a: { x: 0, y: 0 } }),
    map({ a: { x: 1, y: 0 } }),
    map({ a: { x: 1, y: 9 } }),
    map({ a: { x: 0, y: 9 } }),
  ],
  [
    'a Map with the keys 1 and "1"',
    numbered([1, 0]),
    numbered([1, 5]),
    numbered([1, 5], ['1', 5]),
    numbered([1, 0], ['1', 5]),
  ],
  ['a Set, by member', set('a', 'b'), set('b', 'c'), set('c', 'x'), set('a', 'x')],
  ['bytes, by cell', bytes(0, 1, 2), bytes(1, 2, 2), bytes(1, 2, 9), bytes(0, 1, 9)],
  [
    'floats, by cell',
    floats(NaN, 0.5, 0),
    floats(1, 1.5, 0),
    floats(1, 1.5, 9),
    floats(NaN, 0.5, 9),
  ],
]

describe('Maps, Sets and typed arrays', () => {
  it.each(MERGES)('merge: %s', (_, start, yours, theirs, expected) => {
    const untouched = structuredClone([start, yours, theirs])
    const editor = undone(start, yours, theirs)
    expect(editor.doc()).toStrictEqual(expected)
    expect(editor.conflicts()).toEqual([])
    expect(editor.redo().doc()).toStrictEqual(theirs)
    expect([start, yours, theirs]).toStrictEqual(untouched)
  })

  it.each([
    [
      'doc.map.b',
      map({ a: 0, b: 0 }),
      map({ a: 1, b: 1 }),
      map({ a: 1, b: 2 }),
      map({ a: 0, b: 2 }),
    ],
    ['doc.bytes.1', bytes(0, 0), bytes(1, 1), bytes(1, 2), bytes(0, 2)],
  ])('report a conflict at %s', (path, start, yours, theirs, expected) => {
    const editor = undone(start, yours, theirs)
    expect(editor.doc()).toStrictEqual(expected)
    expect(editor.conflicts()).toEqual([path])
  })

  it('compare bytes by index even where they only reordered them', () => {
    expect(undone(bytes(1, 2, 3), bytes(9, 2, 3), bytes(9, 3, 2)).doc()).toEqual(bytes(1, 3, 2))
  })

  it('get back the length that a typed array had', () => {
    const editor = createEditor(bytes(1, 2)).replace(bytes(1, 2, 3))
    expect(editor.undo().doc()).toStrictEqual(bytes(1, 2))
    expect(editor.redo().doc()).toStrictEqual(bytes(1, 2, 3))
  })
})

describe('selectChanges', () => {
  function changesOf(before, after) {
    const editor = createEditor(before).replace(after)
    const rows = () => selectChanges(editor.store.getState(), editor.entries()[0].id)
    const applied = rows()
    editor.undo()
    expect(rows()).toEqual(expect.arrayContaining(applied))
    return applied.toSorted((a, b) => a.path.localeCompare(b.path))
  }

  it('has a row for each changed key of a Map', () => {
    expect(changesOf(map({ a: 0, b: 0, same: 0 }), map({ a: 1, same: 0, c: 2 }))).toEqual([
      { path: 'doc.map.a', before: 0, after: 1 },
      { path: 'doc.map.b', before: 0, after: undefined },
      { path: 'doc.map.c', before: undefined, after: 2 },
    ])
  })

  it('has a row for each member that a Set gained or lost', () => {
    const path = expect.stringMatching(/^doc\.set/)
    const rows = changesOf(set('a', 'same'), set('same', 'b'))
    expect(rows).toHaveLength(2)
    expect(rows).toContainEqual({ path, before: 'a', after: undefined })
    expect(rows).toContainEqual({ path, before: undefined, after: 'b' })
  })

  it('has a row for each changed cell of a typed array', () => {
    expect(changesOf(bytes(0, 0, 0, 0, 0), bytes(7, 0, 0, 8, 9))).toEqual([
      { path: 'doc.bytes.0', before: 0, after: 7 },
      { path: 'doc.bytes.3', before: 0, after: 8 },
      { path: 'doc.bytes.4', before: 0, after: 9 },
    ])
  })
})

describe('an export', () => {
  const textOf = (editor) => exportHistory(editor.store.getState())
  const reopen = (editor) => createEditor({}).dispatch(importHistory(textOf(editor)))

  it.each(MERGES)(
    'holds their edit and both directions: %s',
    (_, start, yours, theirs, expected) => {
      const opened = reopen(afterBoth(start, yours, theirs))
      expect(opened.doc()).toStrictEqual(theirs)
      expect(opened.undo().doc()).toStrictEqual(expected)
      expect(reopen(opened).redo().doc()).toStrictEqual(theirs)
    },
  )

  it.each(MERGES)('merges with their later edit: %s', (_, start, yours, theirs, expected) => {
    const opened = reopen(createEditor(start).replace(yours))
    expect(opened.dispatch(push(theirs)).undo().doc()).toStrictEqual(expected)
  })

  it.each([
    ['a Map', (cells) => numbered(...cells.entries())],
    ['a Set', (cells) => set(...cells.map((cell, index) => `${index}:${cell}`))],
    ['a typed array', (cells) => bytes(...cells)],
  ])('holds only what changed in %s', (_, from) => {
    const painted = (count) => from(Array.from({ length: 5000 }, (_, i) => (i < count ? 1 : 0)))
    const editor = createEditor(painted(0))
    const stateAlone = textOf(editor).length
    for (let count = 1; count <= 5; count++) editor.replace(painted(count))
    expect(textOf(editor).length).toBeLessThan(2 * stateAlone)
  })
})

describe('the rows that people are shown', () => {
  function rowsFor(before, after) {
    const editor = createEditor(before).replace(after)
    return selectChanges(editor.store.getState(), editor.entries()[0].id)
  }

  it("give a Set's members the path of the Set", () => {
    expect(rowsFor(new Set('ab'), new Set('ac')).map(({ path }) => path)).toEqual(['doc', 'doc'])
  })

  it('make one of a long stretch of a typed array', () => {
    const [blank, filled] = [new Uint8Array(1000), new Uint8Array(1000).fill(7, 100, 300)]
    expect(rowsFor(blank, filled)).toEqual([
      { path: 'doc.100-299', before: Array(200).fill(0), after: Array(200).fill(7) },
    ])
  })
})
