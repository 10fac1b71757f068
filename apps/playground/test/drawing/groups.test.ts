import { playMacro, recordMacro, withHistory } from '@backstitch/core'
import { describe, expect, it } from 'vitest'
import * as edit from '../../src/drawing/editing/slice'
import { toSvg } from '../../src/drawing/files/pictures'
import { kind } from '../../src/drawing/kind'
import { createEditor, square } from './drawingEditor'
import { content } from './fixtures/version-2.drawing.json'

const group = (id, ...shapes) => ({ type: 'group', id, shapes })
const theirs = (action) => withHistory(action, { record: false })
const right = (ids, x) => edit.shapesMoved({ ids, by: { x, y: 0 } })

/** Each shape as its id, or as another field, and each group as an array. */
const tree = (items, field = 'id') =>
  items.map((item) => (item.shapes ? tree(item.shapes, field) : item[field]))

const loose = () =>
  createEditor([square('a'), square('b', 200), square('c', 400), square('d', 600)])
const grouped = () =>
  createEditor([{ ...group('g', square('a'), square('b', 200)), name: 'Boat' }, square('c', 400)])

describe('a group', () => {
  it('forms where its front member was, and may hold another', () => {
    const editor = loose()
    editor.run(edit.shapesGrouped(['c', 'a']))
    expect(tree(editor.shapes())).toEqual(['b', ['a', 'c'], 'd'])
    editor.run(edit.shapesGrouped([...editor.state().selection, 'd']))
    expect(tree(editor.shapes())).toEqual(['b', [['a', 'c'], 'd']])
    editor.run(edit.shapesUngrouped({ ids: editor.state().selection }))
    expect(tree(editor.shapes())).toEqual(['b', ['a', 'c'], 'd'])
    expect(editor.labels()).toEqual(['Group 2 shapes', 'Group 2 shapes', 'Ungroup shapes'])
  })

  it('moves and aligns as one, under its name', () => {
    const editor = grouped()
    editor.run(right(['g'], 5), edit.shapesAligned({ ids: ['g', 'c'], edge: 'right' }))
    expect(tree(editor.shapes(), 'x')).toEqual([[200, 400], 400])
    expect(editor.labels()).toEqual(['Move Boat', 'Align right'])
  })

  it('keeps a member that is reordered, and goes with its last member', () => {
    const editor = grouped()
    editor.run(edit.shapesOrdered({ ids: ['a'], order: 'front' }))
    expect(tree(editor.shapes())).toEqual([['b', 'a'], 'c'])
    editor.run(edit.shapesDeleted({ ids: ['a', 'b'] }))
    expect(tree(editor.shapes())).toEqual(['c'])
  })

  it('is duplicated and pasted with new ids throughout', () => {
    const editor = grouped()
    editor.run(edit.shapesDuplicated(['g']))
    editor.run(kind.edit.paste(kind.edit.copy(editor.state()), editor.state()))
    expect(tree(editor.shapes(), 'x')).toEqual([[0, 200], 400, [16, 216], [32, 232]])
    expect(new Set(tree(editor.shapes()).flat()).size).toBe(7)
  })

  it('is made anew by a macro, which goes on to edit it', () => {
    const editor = loose()
    const recorder = recordMacro(editor.store)
    const grouping = edit.shapesGrouped(['a', 'b'])
    editor.run(grouping, right([grouping.payload.groupId], 1), edit.selected(['c', 'd']))
    editor.run(playMacro(recorder.stop('Macro'), { map: kind.retarget(editor.state()) }))
    expect(tree(editor.shapes(), 'x')).toEqual([
      [1, 201],
      [401, 601],
    ])
    expect(new Set(editor.ids()).size).toBe(2)
  })

  it('cannot be selected or pasted once it is empty', () => {
    const editor = createEditor([group('g')])
    editor.run(edit.selected(['g']))
    expect(kind.edit.hasSelection(editor.state())).toBe(false)
    const text = JSON.stringify({ format: 'backstitch-shapes', shapes: [group('h')] })
    expect(kind.edit.paste(text, editor.state())).toBeNull()
  })
})

describe('beside a colleague', () => {
  it('undoes Group, and keeps their edit of a member', () => {
    const editor = loose()
    editor.run(edit.shapesGrouped(['a', 'c']), theirs(right(['a'], 7)))
    editor.undo()
    expect(tree(editor.shapes(), 'x')).toEqual([7, 200, 400, 600])
    editor.redo()
    expect(tree(editor.shapes(), 'x')).toEqual([200, [7, 400], 600])
  })

  it('undoes Ungroup without the member that they deleted', () => {
    const editor = grouped()
    editor.run(edit.shapesUngrouped({ ids: ['g'] }), theirs(edit.shapesDeleted({ ids: ['a'] })))
    editor.undo()
    expect(tree(editor.shapes())).toEqual([['b'], 'c'])
  })

  it('undoes a move of shapes that they have grouped since', () => {
    const editor = loose()
    editor.run(right(['b'], 7), theirs(edit.shapesGrouped(['a', 'b'])))
    editor.undo()
    expect(tree(editor.shapes(), 'x')).toEqual([[0, 200], 400, 600])
  })
})

describe('in a file', () => {
  it('opens version 2, and writes it back the same', () => {
    const drawing = kind.read(content)
    expect(tree(drawing.shapes, 'name')).toEqual([[['Mainsail', 'Jib'], 'Hull'], 'Buoy'])
    expect(kind.write(drawing)).toEqual(content)
  })

  it('refuses an id that is doubled in a group', () => {
    const shapes = [square('a'), group('g', square('a'))]
    expect(() => kind.read({ shapes })).toThrow('Two shapes have the id "a"')
  })

  it('is a group in an exported SVG too', async () => {
    const svg = await (await toSvg(kind.read(content), 'Title')).text()
    expect(svg).toMatch(/<g><title>Boat &amp; crew<\/title><g>(<path[^>]*><\/path>){2}<\/g><path/)
  })
})
