import { breakMerge, jump, playMacro, recordMacro, withHistory } from '@backstitch/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as edit from '../../src/drawing/editing/slice'
import { kind } from '../../src/drawing/kind'
import { EDGES, ORDERS } from '../../src/drawing/model/arrange'
import { stockShape } from '../../src/drawing/model/create'
import { TOOLS } from '../../src/drawing/tools'
import { createEditor, square } from './drawingEditor'

const right = (ids, x) => ({ ids, by: { x, y: 0 } })
const threeSquares = () => createEditor([square('a'), square('b', 200, 30), square('c', 400, 60)])

describe('entries', () => {
  it('merges a run of nudges, until the selection changes', () => {
    const editor = threeSquares()
    const nudge = (ids) => withHistory(edit.shapesNudged(right(ids, 1)), { time: 0 })
    editor.run(nudge(['a']), nudge(['a']), nudge(['a']), nudge(['b', 'c']))
    expect(editor.labels()).toEqual(['Nudge shape', 'Nudge 2 shapes'])
    expect(editor.shape('a').x).toBe(3)
  })

  it('compresses a slider into one command however slowly it moves, until it is let go', () => {
    const editor = threeSquares()
    const slide = (opacity, time) =>
      withHistory(edit.shapesStyled({ ids: ['a'], change: { opacity } }), { time })
    editor.run(
      slide(0.9, 0),
      slide(0.6, 5000),
      slide(0.3, 60_000),
      breakMerge(),
      slide(0.2, 60_001),
    )
    expect(editor.labels()).toEqual(['Change opacity', 'Change opacity'])
    expect(editor.entries()[0].commands).toHaveLength(1)
  })

  it('leaves none for steps that end where they began', () => {
    const editor = threeSquares()
    editor.run(...[0.1, 0.2, -0.3].map((x) => edit.shapesMoved(right(['a', 'b'], x))))
    expect(editor.labels()).toEqual([])
  })

  it('leaves none for a setting that the shape does not have', () => {
    const editor = createEditor([{ ...stockShape('line', { x: 0, y: 0 }), id: 'a' }])
    editor.run(edit.shapesStyled({ ids: ['a'], change: { fillColor: '#ff0000', radius: 5 } }))
    expect(editor.labels()).toEqual([])
  })

  it('brings the selection back with undo', () => {
    const editor = threeSquares()
    editor.run(edit.selected(['a', 'c']))
    editor.run(kind.edit.remove(editor.state()), edit.selected(['b']))
    expect(editor.labels()).toEqual(['Delete 2 shapes'])
    editor.undo()
    expect(editor.ids()).toEqual(['a', 'b', 'c'])
    expect(editor.state().selection).toEqual(['a', 'c'])
  })
})

it.each([
  ['left', 'x', [0, 0]],
  ['center', 'x', [70, 100]],
  ['right', 'x', [140, 200]],
  ['top', 'y', [0, 0]],
  ['middle', 'y', [120, 150]],
  ['bottom', 'y', [240, 300]],
])('aligns shapes at the %s', (edge, axis, expected) => {
  const editor = createEditor([square('a'), square('b', 200, 300, 40)])
  editor.run(edit.shapesAligned({ ids: ['a', 'b'], edge }))
  expect(editor.shapes().map((shape) => shape[axis])).toEqual(expected)
})

describe('the clipboard', () => {
  it('pastes copies with new ids, each clear of the one before', () => {
    const editor = createEditor([square('a')])
    editor.run(kind.edit.selectAll(editor.state()))
    const text = kind.edit.copy(editor.state())
    editor.run(kind.edit.paste(text, editor.state()))
    editor.run(kind.edit.paste(text, editor.state()))
    expect(editor.shapes().map(({ x }) => x)).toEqual([0, 16, 32])
    expect(new Set(editor.ids()).size).toBe(3)
    expect(editor.state().selection).toEqual([editor.ids()[2]])
  })

  it('pastes other text as a text shape, but not blanks or damaged shapes', () => {
    const editor = createEditor()
    expect(kind.edit.paste(' \n', editor.state())).toBeNull()
    expect(kind.edit.paste('{"format":"backstitch-shapes","sha', editor.state())).toBeNull()
    editor.run(kind.edit.paste('Hello', editor.state()))
    expect(editor.shapes()).toMatchObject([{ type: 'text', text: 'Hello' }])
  })

  it('has no selection when the selected shapes are gone', () => {
    const editor = threeSquares()
    editor.run(edit.selected(['gone']))
    expect(kind.edit.hasSelection(editor.state())).toBe(false)
  })
})

describe('a macro', () => {
  function record(editor, ...actions) {
    const recorder = recordMacro(editor.store)
    editor.run(...actions)
    return JSON.parse(JSON.stringify(recorder.stop('Macro')))
  }

  function play(editor, macro, selection) {
    editor.run(edit.selected(selection))
    editor.run(playMacro(macro, { map: kind.retarget(editor.state()) }))
  }

  it('does to the selection what the steps of its drags added up to', () => {
    const editor = threeSquares()
    const widen = edit.shapesResized({ ids: ['a'], anchor: { x: 0, y: 0 }, scale: { x: 2, y: 1 } })
    const turn = edit.shapesRotated({ ids: ['a'], angle: 15, pivot: { x: 212, y: 50 } })
    const steps = [5, 7].map((x) => edit.shapesMoved(right(['a'], x)))
    const macro = record(editor, ...steps, widen, widen, turn, turn)
    play(editor, macro, ['b'])
    expect(macro.actions).toHaveLength(3)
    expect(editor.shape('b')).toMatchObject({ x: 212, y: 30, width: 400, rotation: 30 })
    expect(editor.shape('c')).toEqual(square('c', 400, 60))
  })

  it('draws its own shapes anew, and goes on to edit those', () => {
    const editor = threeSquares()
    const macro = record(editor, edit.shapeAdded(square('d')), edit.shapesMoved(right(['d'], 9)))
    play(editor, macro, ['a'])
    expect(editor.shapes().map(({ x }) => x)).toEqual([0, 200, 400, 9, 9])
    expect(new Set(editor.ids()).size).toBe(5)
  })

  it('edits the copies of each selected shape where it edited one copy', () => {
    const editor = threeSquares()
    const duplicate = edit.shapesDuplicated(['a'])
    const fade = edit.shapesStyled({ ids: duplicate.payload.copyIds, change: { opacity: 0.5 } })
    play(editor, record(editor, duplicate, fade), ['b', 'c'])
    expect(editor.shapes().map(({ x, style }) => `${x} ${style.opacity}`)).toEqual([
      ...['0 1', '200 1', '400 1'],
      ...['16 0.5', '216 0.5', '416 0.5'],
    ])
  })
})

it('makes the sample by edits that undo to an empty drawing', () => {
  const editor = createEditor()
  editor.run(kind.sample.build)
  const { content } = editor.state()
  expect(editor.labels()).toEqual(expect.arrayContaining(['Draw Boat', 'Nudge Boat']))
  expect(kind.read(kind.write(content))).toEqual(content)
  editor.run(jump(0))
  expect(editor.shapes()).toEqual([])
})

it('keeps a drawing readable through any edits, and undoes them all', () => {
  const types = TOOLS.flatMap(({ type }) => type ?? [])
  const start = types.map((type, i) => ({ ...stockShape(type, { x: i * 50, y: i }), id: `${i}` }))
  const between = (min, max) => fc.double({ min, max, noNaN: true })
  const point = (min, max) => fc.record({ x: between(min, max), y: between(min, max) })
  const ids = fc.subarray(start.map(({ id }) => id))
  const action = (create, more = {}) => fc.record({ ids, ...more }).map((data) => create(data))
  const anyEdit = fc.oneof(
    action(edit.shapesMoved, { by: point(-500, 500) }),
    action(edit.shapesResized, { anchor: point(0, 1), scale: point(0.001, 3) }),
    action(edit.shapesRotated, { angle: between(-720, 720) }),
    action(edit.vertexMoved, { index: fc.nat(4), by: point(-500, 500) }),
    action(edit.shapesAligned, { edge: fc.constantFrom(...EDGES) }),
    action(edit.shapesOrdered, { order: fc.constantFrom(...ORDERS) }),
    action(edit.textEdited, { text: fc.string({ unit: 'binary' }) }),
    action(edit.shapesDeleted),
    ids.map((chosen) => edit.shapesDuplicated(chosen)),
  )
  const holds = (actions) => {
    const editor = createEditor(start)
    editor.run(...actions)
    const stored = JSON.stringify(kind.write(editor.state().content))
    expect(kind.read(JSON.parse(stored))).toEqual(editor.state().content)
    editor.run(jump(0))
    expect(editor.shapes()).toEqual(start)
  }
  fc.assert(fc.property(fc.array(anyEdit, { maxLength: 10 }), holds), { seed: 7, numRuns: 200 })
})
