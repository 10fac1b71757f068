import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, edit } from '../../support/editor'

const { selectChanges, selectEntries, selectScopes, withHistory } = history

describe('selectors', () => {
  it('give the parts of the status', () => {
    const state = createEditor().add('a').add('b').undo().store.getState()
    const names = ['CanUndo', 'CanRedo', 'IsDirty', 'UndoLabel', 'RedoLabel']
    expect(names.map((name) => history[`select${name}`](state))).toEqual([
      true,
      true,
      true,
      'a',
      'b',
    ])
  })

  it('read a scope that does not exist as empty and clean', () => {
    const editor = createEditor().add('a')
    expect(editor.status('none')).toMatchObject({ canUndo: false, isDirty: false, length: 0 })
    expect(editor.entries('none')).toBe(editor.entries('none'))
  })

  it('read the status of a state that has been through JSON, and no entries', () => {
    const state = JSON.parse(JSON.stringify(createEditor().add('a').store.getState()))
    expect(history.selectStatus(state)).toMatchObject({ length: 1, isDirty: true })
    expect([selectEntries(state), selectChanges(state, 1), selectScopes(state)]).toEqual([
      [],
      [],
      [],
    ])
    expect(history.selectActiveScope(state)).toBe('main')
  })

  it('return the same reference until their answer changes', () => {
    const push = withHistory(
      edit((doc) => doc.items.push(1)),
      { merge: 'k' },
    )
    const editor = createEditor().add('a').dispatch(push)
    const read = () => {
      const state = editor.store.getState()
      const first = selectEntries(state, 'main', { to: 1 })
      return [editor.status(), selectScopes(state), first, selectChanges(state, first[0].id)]
    }
    const before = read()
    editor.dispatch(push).theirs((doc) => (doc.x = 1))
    read().forEach((answer, i) => expect(answer).toBe(before[i]))
    const entries = editor.entries()
    expect(editor.undo().entries()).toBe(entries)
    expect(editor.add('b').entries()).not.toBe(entries)
  })

  it('read a range of entries as slice does, across the present', () => {
    const editor = createEditor(undefined, { limit: 40 })
    for (let i = 0; i < 70; i++) editor.add(`${i}`)
    const state = editor.jump(25).store.getState()
    const bounds = [undefined, -50, -20, -1, 0, 1, 24, 25, 26, 39, 40, 50]
    expect(editor.labels()).toEqual(Array.from({ length: 40 }, (_, i) => `${i + 30}`))
    for (const from of bounds) {
      for (const to of bounds) {
        expect(selectEntries(state, 'main', { from, to })).toEqual(editor.entries().slice(from, to))
      }
    }
  })

  it("show an entry's changes the same way round, applied or undone", () => {
    const text = 'word '.repeat(30)
    const editor = createEditor({ text, gone: 1, items: [] }).replace({
      text: `${text}!`,
      items: [7],
    })
    editor.theirs((doc) => (doc.other = 1)).add('later')
    const changes = () => selectChanges(editor.store.getState(), editor.entries()[0].id)
    const expected = [
      { path: 'doc.gone', before: 1, after: undefined },
      { path: 'doc.items.0', before: undefined, after: 7 },
      { path: 'doc.text', before: text, after: `${text}!` },
    ]
    for (const position of [2, 0]) {
      editor.jump(position)
      expect(changes().toSorted((a, b) => a.path.localeCompare(b.path))).toEqual(expected)
    }
    expect(selectChanges(editor.store.getState(), 999)).toEqual([])
  })
})

describe('actions', () => {
  it('are plain, even when their creator is handed an event', () => {
    expect(history.undo(new Event('click'))).toEqual({ type: 'undoHistory/undo', payload: {} })
    expect(history.jump(2, { scope: 's' }).payload).toEqual({ position: 2, scope: 's' })
  })

  it('have a type and a matcher', () => {
    expect(history.redo.type).toBe('undoHistory/redo')
    expect([history.redo(), history.undo(), null].map(history.redo.match)).toEqual([
      true,
      false,
      false,
    ])
  })
})
