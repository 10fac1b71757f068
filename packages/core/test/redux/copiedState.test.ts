import { describe, expect, it } from 'vitest'
import * as history from '../../src'
import { createEditor } from '../support/editor'

const { selectActiveScope, selectStatus } = history

describe.each([
  ['JSON', (value) => JSON.parse(JSON.stringify(value))],
  ['structuredClone', structuredClone],
])('after %s', (_, copy) => {
  it.each([3, Infinity])('the status is true at every step, with a limit of %d', (limit) => {
    const editor = createEditor(undefined, { limit })
    const seen = new Set()
    const check = () => {
      const state = copy(editor.store.getState())
      expect(selectStatus(state)).toEqual(editor.status())
      expect(selectStatus(state, 'main')).toBe(selectStatus(state))
      seen.add(JSON.stringify(editor.status()))
    }
    editor.store.subscribe(check)
    editor.add('a').add('b').save().undo().add('c').begin('Drag').add('d').cancel().jump(0)
    expect(seen.size).toBeGreaterThan(5)
  })

  it('the active scope is known, and any other reads as empty', () => {
    const editor = createEditor(undefined, { scopes: { ui: { track: ['ui'] } } })
    editor.add('a').edit((_, root) => (root.ui.selection = 1))
    editor.dispatch(history.setActiveScope('ui')).undo()
    const state = copy(editor.store.getState())
    expect([selectActiveScope(state), history.selectCanRedo(state)]).toEqual(['ui', true])
    expect(selectStatus(state, 'main').length).toBe(0)
  })

  it('every plain action does the same', () => {
    const [direct, copied] = [createEditor(), createEditor()]
    const actions = [
      history.revert(1, { label: 'Back', scope: 'main' }),
      history.setLimit(Infinity),
      history.undo(),
      history.redo(),
      history.toggleUndo(),
      history.jump(1),
      history.markSaved(),
      history.breakMerge(),
      history.beginTransaction('Kept'),
      history.commitTransaction(),
      history.beginTransaction('Dropped'),
      history.cancelTransaction(),
      history.setActiveScope('main'),
      history.clearHistory(),
    ]
    actions.forEach((action, index) => {
      direct.add(`${index}`).dispatch(action)
      copied.add(`${index}`).dispatch(copy(action))
      expect([copied.items(), copied.status()]).toEqual([direct.items(), direct.status()])
    })
  })
})

it('a copy from before the status was visible reads as empty', () => {
  expect(selectStatus({ undoHistory: { activeScope: 'main' } })).toEqual(createEditor().status())
})
