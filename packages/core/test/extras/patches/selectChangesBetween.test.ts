import { expect, it } from 'vitest'
import { selectChangesBetween } from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'

const between = ({ store }, from, to) => selectChangesBetween(store.getState(), from, to)

it('gives the net difference, in either direction, and moves nothing', () => {
  const editor = createEditor({ x: 0, y: 0 })
  for (const fields of [{ x: 1 }, { y: 1 }, { x: 2, y: 0 }]) {
    editor.edit((doc) => Object.assign(doc, fields))
  }
  const state = editor.undo().store.getState()
  expect(between(editor, 0, 3)).toEqual([{ path: 'doc.x', before: 0, after: 2 }])
  expect(between(editor, 3, 1)).toEqual([{ path: 'doc.x', before: 2, after: 1 }])
  expect(between(editor, 1, 1)).toEqual([])
  expect(editor.store.getState()).toBe(state)
})

it("leaves out others' changes, and what is only restored", () => {
  const editor = createEditor({ items: [] }, { restore: ['ui.selection'] })
    .edit((doc, state) => [doc.items.push('a'), (state.ui.selection = 'a')])
    .theirs((doc) => (doc.title = 'Theirs'))
  expect(between(editor, 0, 1)).toEqual([{ path: 'doc.items.0', before: undefined, after: 'a' }])
})

it("gives a child scope's paths from the root, and nothing once it is closed", () => {
  const store = createStore({ doc: { a: { n: 0 } } }, { scopes: { docs: { each: 'doc' } } })
  const changes = () => selectChangesBetween(store.getState(), 0, 1, 'docs/a')
  store.dispatch(edit((doc) => doc.a.n++))
  expect(changes()).toEqual([{ path: 'doc.a.n', before: 0, after: 1 }])
  store.dispatch(edit((doc) => delete doc.a))
  expect(changes()).toEqual([])
})

it('keeps its answer while that holds', () => {
  const editor = createEditor().add('a')
  const first = between(editor, 0, 1)
  expect(between(editor.save(), 0, 1)).toBe(first)
})

it('says which positions there are', () => {
  expect(() => between(createEditor().add('a'), 0, 2)).toThrow('Give a position from 0 to 1')
})
