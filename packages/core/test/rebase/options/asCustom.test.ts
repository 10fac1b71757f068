import { fromJS, is, List, Map } from 'immutable'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { asCustom } from '../../../src'
import { createEditor } from '../../support/editor'
import { afterBoth, createNotes, push, tree } from '../support/examples'

const immutable = { toPlain: (value) => value.toJS(), fromPlain: (plain) => fromJS(plain) }
const declared = (path, functions = immutable) => ({ schema: { [path]: asCustom(functions) } })

afterEach(() => vi.restoreAllMocks())

describe('asCustom, with Immutable.js', () => {
  it('undoes entry by entry over their key, without a warning', () => {
    const warn = vi.spyOn(console, 'warn')
    const editor = createEditor(Map(), declared('doc'))
    for (const key of ['a', 'b', 'c']) editor.replace(editor.doc().set(key, 1))
    editor.dispatch(push(editor.doc().set('hover', 1)))
    expect(editor.undo().doc().toJS()).toEqual({ a: 1, b: 1, hover: 1 })
    expect(editor.undo().doc().toJS()).toEqual({ a: 1, hover: 1 })
    expect(editor.jump(3).doc().toJS()).toEqual({ a: 1, b: 1, c: 1, hover: 1 })
    expect(warn).not.toHaveBeenCalled()
  })

  it('gives back an instance when nobody else has edited', () => {
    const editor = createEditor({ list: List([1]) }, declared('doc.list'))
    expect(
      is(
        editor
          .replace({ list: List([1, 2]) })
          .undo()
          .doc().list,
        List([1]),
      ),
    ).toBe(true)
    expect(is(editor.redo().doc().list, List([1, 2]))).toBe(true)
  })

  it('follows the items inside it', () => {
    const states = ['A[c] B', 'A B[c]', 'A B[c=9]'].map((line) => fromJS(tree(line)))
    const editor = afterBoth(...states, declared('doc'))
    expect(editor.undo().doc().toJS()).toEqual(tree('A[c=9] B'))
  })

  it('reports a conflict by its path inside', () => {
    const states = [
      [0, 0],
      [1, 1],
      [1, 2],
    ].map(([x, y]) => ({ layer: Map({ x, y }) }))
    const editor = afterBoth(...states, declared('doc.*'))
    expect(editor.undo().doc().layer.toJS()).toEqual({ x: 0, y: 2 })
    expect(editor.conflicts()).toEqual(['doc.layer.y'])
  })

  it('keeps an instance that the undo leaves alone', () => {
    const theirs = Map({ x: 9 })
    const map = Map({ x: 0 })
    const editor = afterBoth(
      { map, n: 0 },
      { map, n: 1 },
      { map: theirs, n: 1 },
      declared('doc.map'),
    )
    expect(editor.undo().doc().map).toBe(theirs)
  })

  it('has a path that starts at the child in an each scope', () => {
    const notes = createNotes({ tags: Map() }, declared('tags'))
      .edit((note) => (note.tags = note.tags.set('yours', 1)))
      .theirs((note) => (note.tags = note.tags.set('theirs', 1)))
    expect(notes.undo().note().tags.toJS()).toEqual({ theirs: 1 })
  })

  it.each(['toPlain', 'fromPlain'])(
    'leaves state and history as they were if %s throws',
    (name) => {
      const failing = vi.fn(immutable[name])
      const options = declared('doc', { ...immutable, [name]: failing })
      const editor = afterBoth(Map(), Map({ a: 1 }), Map({ a: 1, b: 1 }), options)
      const state = editor.store.getState()

      failing.mockImplementation(() => {
        throw new Error('Cannot convert')
      })
      expect(() => editor.undo()).toThrow('Cannot convert')
      expect(editor.store.getState()).toBe(state)

      failing.mockImplementation(immutable[name])
      expect(editor.undo().doc().toJS()).toEqual({ b: 1 })
    },
  )
})
