import { describe, expect, it } from 'vitest'
import { breakMerge, command, withHistory } from '../../src'
import { createEditor, edit } from '../support/editor'

function createMover(rule) {
  const editor = createEditor({ a: 0, b: 0, items: [] }, { commands: [command('moved', rule)] })
  const move = (by, time = 0, key = 'a', overrides = {}) => {
    const action = edit((doc) => (doc[key] += by), 'moved', { key, by })
    editor.dispatch(withHistory(action, { time, ...overrides }))
    return editor
  }
  return Object.assign(editor, {
    move,
    sizes: () => editor.entries().map((e) => e.commands.length),
  })
}

describe('merging', () => {
  it("measures the pause from the run's latest action", () => {
    const editor = createMover({ merge: true }).move(1, 0).move(1, 500).move(1, 1000).move(1, 1501)
    expect(editor.sizes()).toEqual([3, 1])
    expect(editor.undo().undo().doc().a).toBe(0)
    expect(editor.redo().doc().a).toBe(3)
  })

  it('takes the pause from a number or from the state', () => {
    expect(
      createMover({ merge: { within: 10 } })
        .move(1, 0)
        .move(1, 11)
        .sizes(),
    ).toEqual([1, 1])
    const within = (state) => state.doc.a * 10
    expect(createMover({ merge: { within } }).move(1, 0).move(1, 20).move(1, 40).sizes()).toEqual([
      1, 2,
    ])
  })

  it('merges only actions with the same key, and those that `when` allows', () => {
    const by = ({ payload }) => payload.key
    expect(createMover({ merge: { by } }).move(1).move(1).move(1, 0, 'b').sizes()).toEqual([2, 1])
    const when = (previous, next) => next.payload.by > previous.payload.by
    expect(createMover({ merge: { when } }).move(1).move(3).move(2).sizes()).toEqual([2, 1])
  })

  it.each([
    ['an undo and a redo', (editor) => editor.undo().redo(), [1, 1]],
    ['a save', (editor) => editor.save(), [1, 1]],
    ['breakMerge', (editor) => editor.dispatch(breakMerge()), [1, 1]],
    ['another entry', (editor) => editor.add('x'), [1, 1, 1]],
  ])('ends a run with %s', (_, interrupt, sizes) => {
    expect(
      interrupt(createMover({ merge: true }).move(1))
        .move(1)
        .sizes(),
    ).toEqual(sizes)
  })

  it('goes on across an unrecorded action, which survives its undo', () => {
    const editor = createMover({ merge: true })
      .move(1)
      .theirs((doc) => (doc.b = 9))
      .move(1)
    expect(editor.sizes()).toEqual([2])
    expect(editor.undo().doc()).toMatchObject({ a: 0, b: 9 })
  })

  it('labels an entry by its first command, and lists each', () => {
    const editor = createMover({ merge: true, label: ({ payload }) => `By ${payload.by}` })
    expect(editor.move(1, 5).move(2, 6).entries()).toMatchObject([
      { label: 'By 1', time: 5, commands: [{ type: 'moved', label: 'By 1' }, { label: 'By 2' }] },
    ])
  })

  it('holds the newest command when it compresses', () => {
    const editor = createMover({ compress: true, label: ({ payload }) => `By ${payload.by}` })
    expect(editor.move(1).move(2).move(3).entries()).toMatchObject([
      { label: 'By 3', commands: [{ label: 'By 3' }] },
    ])
    expect(editor.move(4, 501).undo().undo().doc().a).toBe(0)
  })

  it('holds the command that `compress` joins them into', () => {
    const compress = (a, b) => ({ ...b, payload: { by: a.payload.by + b.payload.by } })
    const editor = createMover({ compress, label: ({ payload }) => `By ${payload.by}` })
    expect(editor.move(1).move(2).move(3).labels()).toEqual(['By 6'])
  })

  it('leaves no entry for a run that ends where it began', () => {
    const editor = createMover({ merge: true })
      .move(5)
      .theirs((doc) => (doc.b = 1))
      .move(-5)
    expect(editor.status()).toMatchObject({ length: 0, isDirty: false })
    expect(editor.move(2).undo().doc()).toMatchObject({ a: 0, b: 1 })
  })

  it('joins actions with the same key from withHistory, whatever their type and pause', () => {
    const editor = createMover({}).move(1, 0, 'a', { merge: 'k' })
    editor.dispatch(
      withHistory(
        edit((doc) => doc.b++),
        { merge: 'k', time: 1e9 },
      ),
    )
    expect(editor.move(1, 1e9, 'a', { merge: 'other' }).sizes()).toEqual([2, 1])
  })

  it('keeps an action apart that withHistory says must not merge', () => {
    const editor = createMover({ merge: true }).move(1).move(1, 0, 'a', { merge: false }).move(1)
    expect(editor.sizes()).toEqual([1, 1, 1])
  })
})
