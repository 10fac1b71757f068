import { describe, expect, it } from 'vitest'
import { selectChanges } from '../../src'
import { createEditor } from '../support/editor'

function roundTrip(before, after) {
  const editor = createEditor(before).replace(after)
  return { undone: editor.undo().doc(), redone: editor.redo().doc() }
}

function changesOf(before, after) {
  const editor = createEditor(before).replace(after)
  return selectChanges(editor.store.getState(), editor.entries()[0].id)
}

describe('undo gives back an equal state', () => {
  it.each([
    ['undefined against missing', { a: undefined }, {}],
    ['missing against undefined', {}, { a: undefined }],
    ['NaN', { a: NaN }, { a: null }],
    ['-0', { a: -0, list: [0, 1] }, { a: 0, list: [-0, 1] }],
    ['an array against an object', { a: [] }, { a: {} }],
    ['a Date', { a: new Date(1) }, { a: new Date(2) }],
    ['a Map and a Set', [new Map([[1, 2]]), new Set([1])], [new Map([[1, 3]]), new Set([2])]],
  ])('for %s', (_, before, after) => {
    expect(roundTrip(before, after)).toStrictEqual({ undone: before, redone: after })
  })

  it.each([
    [
      { a: 1, b: 2, c: 3 },
      { a: 1, c: 3 },
    ],
    [
      { a: 1, b: 2, c: 3 },
      { c: 3, a: 1, b: 2 },
    ],
    [
      { a: 1, b: 2, c: 3 },
      { x: 0, c: 4, y: 0 },
    ],
  ])('with the key order of %j', (before, after) => {
    expect(JSON.stringify(roundTrip(before, after))).toBe(
      JSON.stringify({ undone: before, redone: after }),
    )
  })

  it('for a key named __proto__, and touches no prototype', () => {
    const before = JSON.parse('{"__proto__": {"polluted": 1}, "constructor": 1}')
    const { undone, redone } = roundTrip(before, {})
    expect(JSON.stringify(undone)).toBe(JSON.stringify(before))
    expect(Object.getPrototypeOf(undone)).toBe(Object.prototype)
    expect(Object.keys(redone)).toEqual([])
    expect({}.polluted).toBeUndefined()
  })

  it('for an object without a prototype', () => {
    const bare = (keys) => Object.assign(Object.create(null), keys)
    const { undone } = roundTrip(bare({ a: 1, b: 1 }), bare({ b: 2 }))
    expect(Object.getPrototypeOf(undone)).toBeNull()
    expect(Object.entries(undone)).toEqual([
      ['a', 1],
      ['b', 1],
    ])
  })

  it('for a class instance, which is one value', () => {
    class Point {
      #x = 1
      x = () => this.#x
    }
    const point = new Point()
    expect(roundTrip({ point }, { point: new Point() }).undone.point).toBe(point)
  })

  it('for cyclic data', () => {
    const ring = (name) => {
      const node = { name, children: [] }
      node.children.push({ parent: node }, { parent: node })
      return { node }
    }
    const before = ring('a')
    expect(roundTrip(before, ring('b')).undone.node).toBe(before.node)
  })

  it('for very deep data', () => {
    const nest = (leaf) =>
      Array.from({ length: 50_000 }).reduce((inner) => ({ inner: [inner] }), leaf)
    let { undone } = roundTrip(nest('a'), nest('b'))
    while (undone.inner) undone = undone.inner[0]
    expect(undone).toBe('a')
  })

  it('for a very long array', () => {
    const long = Array.from({ length: 300_000 }, (_, i) => i)
    expect(roundTrip(long, []).undone).toEqual(long)
  })
})

describe('undo', () => {
  it('keeps the identity of what it does not change, and what is frozen frozen', () => {
    const editor = createEditor({ rows: [{ id: 1, n: 0, tags: [] }, { id: 2 }], other: {} })
    const edited = editor.edit((doc) => (doc.rows[0].n = 1)).doc()
    const undone = editor.undo().doc()
    expect(undone.other).toBe(edited.other)
    expect(undone.rows[1]).toBe(edited.rows[1])
    expect(undone.rows[0].tags).toBe(edited.rows[0].tags)
    const copies = [editor.store.getState(), undone, undone.rows, undone.rows[0]]
    expect(copies.filter((copy) => !Object.isFrozen(copy))).toEqual([])
  })
})

describe('an entry holds only what changed', () => {
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, n: 0 }))

  it('for a move across a long list', () => {
    expect(changesOf(rows, [...rows.slice(1), rows[0]])).toEqual([
      { path: 'doc.0', before: rows[0], after: undefined },
      { path: 'doc.999', before: undefined, after: rows[0] },
    ])
  })

  it('for edits at both ends of a list, with or without ids', () => {
    for (const list of [rows, rows.map(({ id }) => ({ name: id, n: 0 }))]) {
      const edited = list.map((row, i) => (i % 999 ? row : { ...row, n: 1 }))
      expect(changesOf(list, edited)).toEqual([
        { path: 'doc.0.n', before: 0, after: 1 },
        { path: 'doc.999.n', before: 0, after: 1 },
      ])
    }
  })

  it('for a list that was copied deeply', () => {
    const copy = structuredClone(rows).filter(({ id }) => id !== 500)
    expect(changesOf(rows, copy)).toEqual([
      { path: 'doc.500', before: rows[500], after: undefined },
    ])
  })
})
