// What holds a tracked path may itself come and go, as a document does that is opened and closed.
import { configureStore } from '@reduxjs/toolkit'
import { describe, expect, it, vi } from 'vitest'
import { baseUndoHistory, diffs, redo, undo, undoHistory, withHistory } from '../../src'
import { watchConsole } from '../support/list'

const set = (doc) => ({ type: 'set', doc })
const theirs = (doc) => withHistory(set(doc), { record: false })

describe.each([
  ['the base', baseUndoHistory],
  ['diffs', (options) => baseUndoHistory({ ...options, plugins: [diffs()] })],
  ['the preset', undoHistory],
])('with %s', (_, enhance) => {
  function docAfter(doc, ...actions) {
    watchConsole()
    vi.mocked(console.warn).mockImplementation(() => {})
    const store = configureStore({
      reducer: {
        editor: (state = { doc: { shapes: [] } }, action) =>
          'doc' in action ? { doc: action.doc } : state,
      },
      middleware: () => [],
      enhancers: (defaults) => defaults().concat(enhance({ track: ['editor.doc.shapes'] })),
    })
    for (const action of [theirs(doc), ...actions]) store.dispatch(action)
    return store.getState().editor.doc
  }
  const plan = { title: 'Plan', shapes: ['a'] }

  it.each([null, undefined, 'none'])(
    'a document that becomes %j comes back whole, and goes whole',
    (closed) => {
      expect(docAfter(plan, set(closed), undo())).toEqual(plan)
      expect(docAfter(plan, set(closed), undo(), redo())).toBe(closed)
      expect(docAfter(closed, set(plan), undo())).toBe(closed)
    },
  )

  it('an instance stays one', () => {
    const instance = Object.assign(new (class Doc {})(), plan)
    expect(docAfter(instance, set({ ...plan, shapes: [] }), undo())).toBe(instance)
  })

  it('a document that they open meanwhile is not replaced', () => {
    expect(docAfter(plan, set(null), theirs({ title: 'Theirs' }), undo()).title).toBe('Theirs')
  })

  it('a document that they close meanwhile stays closed', () => {
    expect(docAfter({ title: 'Plan' }, set(plan), undo(), theirs(null), redo())).toBe(null)
  })

  it('a redo makes the holder that the user has closed, and its undo closes that', () => {
    const redone = [{ title: 'Plan' }, set(plan), undo(), set(null), redo()]
    expect([docAfter(...redone), docAfter(...redone, undo())]).toEqual([{ shapes: ['a'] }, null])
  })
})
