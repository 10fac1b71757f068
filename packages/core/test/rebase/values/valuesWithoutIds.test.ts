import { afterEach, describe, expect, it, vi } from 'vitest'
import { createEditor } from '../../support/editor'
import { push, undone } from '../support/examples'

afterEach(() => vi.restoreAllMocks())

// In the tables, each row is a name, the start, your edit, their edit, and what your undo gives.

describe('a list of distinct strings', () => {
  it.each([
    ['does not double what they put back', 'abc', 'ac', 'acb', 'acb'],
    ['loses what you added, wherever they moved it', 'ab', 'abc', 'cab', 'ab'],
    ['is not compared by index, though its length stays', 'abc', 'abd', 'xbd', 'xbc'],
    ['is read as cells where a set would change its length', 'ab', 'cb', 'db', 'db'],
    ['gets its order back around their value', 'abc', 'cab', 'cabx', 'abcx'],
  ])('%s', (_, start, yours, theirs, expected) => {
    expect(undone([...start], [...yours], [...theirs]).doc()).toEqual([...expected])
  })

  it('is left alone, with a conflict, where it would either shrink or double a value', () => {
    const editor = undone([...'ab'], [...'cb'], [...'ca'])
    expect([editor.doc(), editor.conflicts()]).toEqual([[...'ca'], ['doc.0']])
  })
})

describe('another array without ids', () => {
  it.each([
    ['is compared by index when your values look shifted', '0123', '1234', '1239', '0129'],
    ['is compared by index when their values look shifted', '0000', '0100', '1110', '1010'],
    ['is compared by index when you reordered repeated values', '1000', '0001', '0201', '1200'],
    ['is followed by value when they only reordered it', '123', '193', '319', '312'],
    [
      'is followed by value when you only reordered distinct values',
      '1234',
      '2341',
      '2941',
      '1294',
    ],
    ['is followed by value when its length changes', '123', '193', '0193', '0123'],
  ])('%s', (_, ...digits) => {
    const [start, yours, theirs, expected] = digits.map((each) => [...each].map(Number))
    expect(undone(start, yours, theirs).doc()).toEqual(expected)
  })

  it('is compared by index however many cells changed', () => {
    const grid = (even, odd) => Array.from({ length: 5000 }, (_, i) => (i % 2 ? odd : even))
    expect(undone(grid(0, 0), grid(1, 0), grid(1, 1)).doc()).toEqual(grid(0, 1))
  })

  it('names the cell that both painted', () => {
    const editor = undone([0, 0, 0], [1, 1, 0], [1, 2, 0])
    expect(editor.doc()).toEqual([0, 2, 0])
    expect(editor.conflicts()).toEqual(['doc.1'])
  })
})

describe('key order and ignored fields', () => {
  it('do not hide an item without an id', () => {
    const editor = undone(
      [],
      [{ x: 1, y: 2 }],
      [
        { x: 5, y: 5 },
        { y: 2, x: 1 },
      ],
    )
    expect(editor.doc()).toEqual([{ x: 5, y: 5 }])
    expect(editor.conflicts()).toEqual([])
  })

  it.each([
    ['with an id', { id: 'a' }],
    ['without one', { name: 'a' }],
  ])('make no conflict of the add of an item %s', (_, item) => {
    const other = { name: 'x', hover: false }
    const editor = undone([], [{ ...item, hover: false }], [other, { ...item, hover: true }], {
      ignore: ['doc.*.hover'],
    })
    expect(editor.doc()).toEqual([other])
    expect(editor.conflicts()).toEqual([])
  })
})

describe('a class instance', () => {
  class Point {
    constructor(x, y) {
      Object.assign(this, { x, y })
    }
  }
  const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

  it('is a single value, and one warning names asCustom', () => {
    const warn = spyOnWarnings()
    const theirs = new Point(1, 2)
    const editor = createEditor({ at: new Point(0, 0), n: 0 })
      .replace({ at: new Point(1, 0), n: 1 })
      .dispatch(push({ at: new Point(1, 1), n: 1 }))
      .dispatch(push({ at: theirs, n: 1 }))
    expect(editor.undo().doc().at).toBe(theirs)
    expect(editor.conflicts()).toEqual(['doc.at'])
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('asCustom'))
  })

  it('brings no warning if no entry depends on it', () => {
    const warn = spyOnWarnings()
    const at = new Point(0, 0)
    const editor = undone({ at, n: 0 }, { at, n: 1 }, { at: new Point(1, 1), n: 1 })
    expect(editor.doc()).toEqual({ at: new Point(1, 1), n: 0 })
    expect(warn).not.toHaveBeenCalled()
  })

  it('brings no warning if it is a Date', () => {
    const warn = spyOnWarnings()
    const due = (time) => ({ due: new Date(time) })
    expect(undone(due(0), due(1), due(2)).doc()).toEqual(due(2))
    expect(warn).not.toHaveBeenCalled()
  })
})

describe('authorship', () => {
  it.each([3, 65, 300])('is exact in %i texts', (count) => {
    const all = (body) => Array.from({ length: count }, (_, id) => ({ id, body }))
    // Comparing the first text with the last would take their "cat" for yours.
    const editor = createEditor(all(''), { text: ['doc.*.body'] })
      .replace(all('cat'))
      .dispatch(push(all(' or cat')))
      .dispatch(push(all('cat or cat')))
    expect(editor.undo().doc()).toEqual(all('cat or '))
  })
})

it('keeps the size of a grid in which a repainted row happens to look like its neighbour', () => {
  const grid = (...rows) => ({ tiles: rows.map((row) => [...row].map(Number)) })
  const editor = undone(
    grid('0871', '8871', '0071'),
    grid('1101', '0871', '0071'),
    grid('0101', '0871', '0071'),
  )
  expect(editor.doc()).toEqual(grid('0871', '8871', '0071'))
})
