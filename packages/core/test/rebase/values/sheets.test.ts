import { describe, expect, it } from 'vitest'
import { asCells } from '../../../src'
import { createEditor } from '../../support/editor'
import { undone } from '../support/examples'

const DECLARED = { schema: { doc: asCells() } }
const sheet = (line) => (line ? line.split('/').map((row) => [...row]) : [])

describe.each([
  ['declared as cells', DECLARED],
  ['with no option', {}],
])('the rows of a sheet %s', (_, options) => {
  it.each([
    ['your insert', 'ab/cd/ef', 'xy/ab/cd/ef', 'xy/ab/Td/ef', 'ab/Td/ef'],
    ['your removal', 'ab/cd/ef', 'cd/ef', 'Td/ef', 'ab/Td/ef'],
    ['your sort', 'ef/cd/ab', 'ab/cd/ef', 'Tb/cd/ef', 'ef/cd/Tb'],
    ['their insert', 'ab/cd/ef', 'ab/Md/ef', 'xy/ab/Md/ef', 'xy/ab/cd/ef'],
    ['their insert beside their edit', 'abc/def', 'abc/Mef', 'abc/xyz/MeT', 'abc/xyz/deT'],
    ['their sort and edit', 'abc/def/ghi', 'aMc/def/ghi', 'ghi/def/aMT', 'ghi/def/abT'],
    ['their sort of rows that differ little', 'a00/b00', 'a10/b00', 'b00/a10', 'b00/a00'],
    ['their shift of one name', 'A0/B0/C0', 'A0/B0/C1', 'A0/C1/D1', 'A0/C0/D1'],
    ['their shift', 'ab/cd', 'ab/cM', 'cM/ef', 'cd/ef'],
  ])('are followed through %s', (_, ...lines) => {
    const [start, yours, theirs, expected] = lines.map(sheet)
    const editor = undone(start, yours, theirs, options)
    expect([editor.doc(), editor.conflicts()]).toEqual([expected, []])
    expect(editor.redo().doc()).toEqual(theirs)
  })

  it('are told apart by their reference where they look alike', () => {
    const editor = createEditor(
      [
        [0, 0],
        [0, 0],
        [0, 0],
      ],
      options,
    ).edit((rows) => rows.unshift([0, 0]))
    expect(
      editor
        .theirs((rows) => (rows[1][0] = 7))
        .undo()
        .doc(),
    ).toEqual([
      [7, 0],
      [0, 0],
      [0, 0],
    ])
  })

  it('are followed by their reference through a sort of small numbers', () => {
    const editor = createEditor(
      [
        [1, 0, 0],
        [0, 0, 0],
        [0, 0, 0],
        [0, 1, 0],
      ],
      options,
    )
    editor
      .edit((rows) => ([rows[0], rows[3]] = [rows[3], rows[0]]))
      .theirs((rows) => (rows[0][2] = 1))
    expect(editor.undo().doc()).toEqual([
      [1, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
      [0, 1, 1],
    ])
  })

  it('are not taken for a new one that has a cell alike', () => {
    const editor = undone(...['A1/B1/C0', 'A2/B1/C0', 'B1/C0/D2'].map(sheet), options)
    expect(editor.doc()).toEqual(sheet('B1/C0/D2'))
    expect(editor.conflicts()).not.toEqual([])
  })

  it('get back the column that you removed', () => {
    expect(undone(...['abc/def', 'ac/df', 'ac/dT'].map(sheet), options).doc()).toEqual(
      sheet('abc/deT'),
    )
  })

  it('lose the column that you inserted', () => {
    expect(undone(...['ab/cd', 'xab/ycd', 'xaT/ycd'].map(sheet), options).doc()).toEqual(
      sheet('aT/cd'),
    )
  })

  it('are not left ragged without a conflict', () => {
    expect(
      undone(...['ab/cd', 'abx/cdy', 'abx/cdy/efz'].map(sheet), options).conflicts(),
    ).toContain('doc')
  })
})

describe('a declared grid', () => {
  it.each([
    [[], [1, 0, 0, 0], [1, 0, 7, 0], [1, 0, 7, 0]],
    [[], [1, 0, 0, 0], [7, 0, 0, 0], [7, 0, 0, 0]],
    [
      [1, 2],
      [9, 2, 0, 0],
      [9, 2, 7, 0],
      [1, 2, 7, 0],
    ],
    [[1, 2, 3, 4], [1, 2], [1], [1]],
    ...[
      ['', '00/00/00', '00/07/00', '00/07/00'],
      ['ab/cd', 'abx/cdy', 'abx/cdT', 'abx/cdT'],
      ['ab/cd', 'abx/cdy', 'abx/cdy/efz', 'abx/cdy/efz'],
    ].map((lines) => lines.map(sheet)),
  ])('keeps its size, with a conflict, from %j by %j and %j', (start, yours, theirs, expected) => {
    const editor = undone(start, yours, theirs, DECLARED)
    expect(editor.doc()).toEqual(expected)
    expect(editor.conflicts()).not.toEqual([])
  })

  it('gets back its size where they have left the new cells alone', () => {
    expect(undone([1, 2], [1, 2, 0, 0], [7, 2, 0, 0], DECLARED).doc()).toEqual([7, 2])
    expect(undone([1, 2, 3, 4], [1, 2], [7, 2], DECLARED).doc()).toEqual([7, 2, 3, 4])
  })
})
