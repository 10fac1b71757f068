import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'

const { selectUndoEntry, undoEntry } = history
const newest = ({ store }) => selectUndoEntry(store.getState())

describe('undoEntry', () => {
  it('undoes the newest entry, and does no more when it is clicked twice', () => {
    const editor = createEditor().add('a').add('b')
    const action = undoEntry(newest(editor).id)
    expect(editor.dispatch(action).dispatch(action).items()).toEqual(['a'])
    expect(editor.status().redoLabel).toBe('b')
  })

  it('reverts an older one, once', () => {
    const editor = createEditor().add('a')
    const action = undoEntry(newest(editor).id)
    expect(editor.add('b').dispatch(action).dispatch(action).items()).toEqual(['b'])
    expect(editor.labels()).toEqual(['a', 'b', 'Revert a'])
    expect(editor.events[2].kind).toBe('revert')
  })

  it('does not go on to another entry when a colleague has left nothing of this one', () => {
    const editor = createEditor().add('a').add('b')
    const action = undoEntry(newest(editor).id)
    editor.theirs((doc) => doc.items.pop())
    expect(editor.dispatch(action).items()).toEqual(['a'])
  })

  it('finds the entry after the user has gone to another scope', () => {
    const store = createStore({ doc: { a: [], b: [] } }, { scopes: { docs: { each: 'doc' } } })
    store.dispatch(edit((doc) => doc.a.push(1)))
    store.dispatch(history.setActiveScope('docs/b'))
    expect(selectUndoEntry(store.getState())).toBe(null)
    store.dispatch(undoEntry(selectUndoEntry(store.getState(), 'docs/a').id))
    expect(store.getState().doc.a).toEqual([])
  })

  it('says so when the limit has dropped the entry', () => {
    const editor = createEditor(undefined, { limit: 1 }).add('a')
    const { id } = newest(editor)
    expect(() => editor.add('b').dispatch(undoEntry(id))).toThrow(/no entry 1.*selectUndoEntry/)
    expect(editor.items()).toEqual(['a', 'b'])
  })
})
