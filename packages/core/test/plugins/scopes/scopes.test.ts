import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, edit } from '../../support/editor'

const { command, selectScopes, selectActiveScope, setActiveScope, setLimit, transaction } = history

const createPair = () =>
  createEditor(
    { a: 0, b: 0 },
    { track: ['doc.a'], scopes: { side: { track: ['doc.b'], limit: 2 } } },
  )

function createDocuments(options = {}, commands = []) {
  const doc = { one: { n: 0 }, 'two/2': { n: 0 } }
  return createEditor(doc, {
    track: undefined,
    commands,
    scopes: { docs: { each: 'doc', ...options } },
  })
}

describe('scopes', () => {
  it('each get an entry from an action that changes both, and undo alone', () => {
    const editor = createPair().replace({ a: 1, b: 1 })
    expect(editor.undo({ scope: 'side' }).doc()).toEqual({ a: 1, b: 0 })
    expect([editor.status().isDirty, editor.status('side').isDirty]).toEqual([true, false])
    expect([editor.status().limit, editor.status('side').limit]).toEqual([100, 2])
  })

  it('act on the active one when none is named', () => {
    const editor = createPair().replace({ a: 1, b: 1 }).dispatch(setActiveScope('side'))
    expect(selectActiveScope(editor.store.getState())).toBe('side')
    expect(editor.undo().doc()).toEqual({ a: 1, b: 0 })
    expect(editor.status().canRedo).toBe(true)
  })

  it('each get one entry from a transaction, and roll back together', () => {
    const editor = createPair()
    const body = (dispatch) => [1, 2].forEach(() => dispatch(edit((doc) => (doc.a++, doc.b++))))
    editor.dispatch(transaction('Both', body))
    expect(() => editor.dispatch(transaction('Fails', (dispatch) => body(dispatch).oops))).toThrow(
      TypeError,
    )
    expect([editor.doc(), editor.labels(), editor.labels('side')]).toEqual([
      { a: 2, b: 2 },
      ['Both'],
      ['Both'],
    ])
  })

  it('let a gesture end after another scope became active', () => {
    const editor = createPair()
      .begin('Drag')
      .replace({ a: 1, b: 1 })
      .dispatch(setActiveScope('side'))
    expect(editor.cancel().doc()).toEqual({ a: 0, b: 1 })
  })

  it("see what another scope's undo restores as someone else's change", () => {
    const editor = createEditor(
      { n: 0 },
      { restore: ['ui.selection'], scopes: { ui: { track: ['ui'] } } },
    )
    editor.edit((doc) => doc.n++).edit((_, root) => (root.ui.selection = ['a']))
    editor
      .edit((_, root) => root.ui.selection.push('b'))
      .undo()
      .undo({ scope: 'ui' })
    expect(editor.store.getState().ui).toEqual({ selection: null })
  })

  it('name the scopes that exist when given one that cannot', () => {
    const editor = createPair()
    for (const action of [setActiveScope('sid'), history.markSaved({ scope: 'sid' })]) {
      expect(() => editor.dispatch(action)).toThrow('no scope "sid". Name one of: main, side.')
    }
  })
})

describe('each', () => {
  it('gives every child a history, with paths relative to the child', () => {
    const editor = createDocuments({ ignore: ['hover'] }).edit(
      (doc) => (doc.one.n = doc['two/2'].n = 1),
    )
    editor.edit((doc) => (doc.one.hover = true)).undo({ scope: 'docs/two/2' })
    expect(selectScopes(editor.store.getState())).toEqual(['docs/one', 'docs/two/2'])
    expect(editor.doc()).toEqual({ one: { n: 1, hover: true }, 'two/2': { n: 0 } })
    expect(editor.status('docs/one').length).toBe(1)
  })

  it('starts a child empty and clean, and drops the history of one that goes', () => {
    const editor = createDocuments()
      .edit((doc) => doc.one.n++)
      .edit((doc) => delete doc.one)
    const state = editor.store.getState()
    expect(editor.undo({ scope: 'docs/one' }).store.getState()).toBe(state)
    expect(editor.edit((doc) => (doc.one = { n: 5 })).status('docs/one')).toMatchObject({
      length: 0,
      isDirty: false,
    })
  })

  it('lets the gesture of a child that went end quietly', () => {
    const scope = { scope: 'docs/one' }
    const editor = createDocuments()
      .begin('Drag', scope)
      .edit((doc) => doc.one.n++)
      .edit((doc) => delete doc.one)
    editor.edit((doc) => (doc.one = { n: 5 })).edit((doc) => doc.one.n++)
    expect(editor.cancel(scope).doc().one.n).toBe(6)
  })

  it('sets the limit of present and future children by its name', () => {
    const editor = createDocuments()
      .edit((doc) => doc.one.n++)
      .edit((doc) => doc.one.n++)
    editor.dispatch(setLimit(1, { scope: 'docs' })).edit((doc) => (doc.three = { n: 0 }))
    expect(editor.status('docs/one').length).toBe(1)
    expect(editor.status('docs/three').limit).toBe(1)
  })

  it('resets the child that a rule names, even if nothing changed', () => {
    const editor = createDocuments({}, [
      command('load', { reset: ({ payload }) => `docs/${payload}` }),
    ])
    editor
      .edit((doc) => (doc.one.n = doc['two/2'].n = 1))
      .dispatch({ type: 'load', payload: 'one' })
    expect([editor.status('docs/one').length, editor.status('docs/two/2').length]).toEqual([0, 1])
  })

  it('reports paths from the root', () => {
    const editor = createDocuments().edit((doc) => (doc.one.n = 1))
    const [{ id }] = editor.entries('docs/one')
    expect(history.selectChanges(editor.store.getState(), id, 'docs/one')[0].path).toBe('doc.one.n')
    expect(
      editor
        .theirs((doc) => (doc.one.n = 2))
        .undo({ scope: 'docs/one' })
        .conflicts(),
    ).toEqual(['doc.one.n'])
  })

  it('keeps many children apart', () => {
    const editor = createDocuments()
    const keys = Array.from({ length: 200 }, (_, i) => `k${i}`)
    for (const key of keys) {
      editor.edit((doc) => (doc[key] = { n: 0 })).edit((doc) => doc[key].n++, key)
    }
    expect(keys.map((key) => editor.labels(`docs/${key}`).join().toLowerCase())).toEqual(keys)
  })
})
