import { describe, expect, it, vi } from 'vitest'
import * as history from '../../src'
import { createEditor, createStore, edit } from '../support/editor'
import { createSynced } from '../support/synced'

const { command, selectStateAt, subscribeToHistory } = history

describe('the states of an event', () => {
  it('are those around each entry of a jump', () => {
    const editor = createEditor().add('a').add('b').add('c')
    const before = editor.store.getState()
    const events = editor.jump(0).events.slice(3)
    const around = ({ previousState, state }) => `${previousState.doc.items}>${state.doc.items}`
    expect(events.toReversed().map(around)).toEqual(['a>', 'a,b>a', 'a,b,c>a,b'])
    expect(events[0].previousState).toBe(before)
    expect(events[2].state).toBe(editor.store.getState())
  })

  it('lead from one scope to the next when an action changes both', () => {
    const store = createStore(
      { doc: { a: 0, b: 0 } },
      { scopes: { a: { track: ['doc.a'] }, b: { track: ['doc.b'] } } },
    )
    const seen = []
    subscribeToHistory(store, ({ previousState, state }) => seen.push(previousState.doc, state.doc))
    store.dispatch(edit((doc) => Object.assign(doc, { a: 1, b: 1 })))
    expect(seen.map(({ a, b }) => `${a}${b}`)).toEqual(['00', '10', '10', '11'])
  })

  it('stay out of its JSON', () => {
    const [event] = createEditor().add('a').events
    expect(Object.keys(event)).toEqual(['kind', 'scope', 'entry', 'action', 'conflicts'])
  })
})

describe('selectStateAt', () => {
  it("keeps others' changes, and disturbs nothing", () => {
    const editor = createEditor()
      .add('a')
      .add('b')
      .theirs((doc) => doc.items.push('theirs'))
    const [state, status] = [editor.store.getState(), editor.status()]
    const earlier = selectStateAt(state, 1)
    expect([earlier.doc.items, history.selectStatus(earlier).position]).toEqual([
      ['a', 'theirs'],
      1,
    ])
    expect(selectStateAt(state, 1)).toBe(earlier)
    expect(selectStateAt(state, 2)).toBe(state)
    expect(editor.status()).toBe(status)
    expect(editor.events).toHaveLength(2)
  })

  it('runs no effect, and leaves a gesture open', () => {
    const editor = createSynced().begin('Drag').set('a', 1)
    expect(selectStateAt(editor.store.getState(), 0).doc).toEqual({})
    expect(editor.status().pendingEffects).toBe(1)
    expect(editor.cancel().doc()).toEqual({})
  })

  it('names the positions that there are', () => {
    const { store } = createEditor().add('a')
    expect(() => selectStateAt(store.getState(), 2)).toThrow(/from 0 to 1/)
  })
})

describe('drops', () => {
  function watch(editor) {
    const dropped = []
    const listener = ({ kind, entry }) => kind === 'drop' && dropped.push(entry.label)
    subscribeToHistory(editor.store, listener, { drops: true })
    return dropped
  }

  it('are told only to those who ask', () => {
    const editor = createEditor(undefined, { limit: 1 })
    const dropped = watch(editor)
    editor.add('a').add('b').undo().add('c').dispatch(history.clearHistory())
    expect(dropped).toEqual(['a', 'b', 'c'])
    expect(editor.events.map(({ kind }) => kind)).not.toContain('drop')
  })

  it('include an entry that a limit of 0 never keeps, and one that others have emptied', () => {
    const [none, shared] = [createEditor(undefined, { limit: 0 }), createEditor()]
    const dropped = [watch(none), watch(shared)]
    none.add('a')
    shared
      .add('b')
      .theirs((doc) => doc.items.pop())
      .undo()
    expect(dropped).toEqual([['a'], ['b']])
  })

  it('wait while a rollback could bring the entry back', () => {
    const editor = createEditor().add('a').undo()
    const dropped = watch(editor)
    editor.begin('First').add('b').cancel().begin('Second').add('c')
    expect(dropped).toEqual(['First'])
    editor.commit()
    expect(dropped).toEqual(['First', 'a'])
  })

  it('wait while a failed effect could bring the entry back', async () => {
    const editor = createSynced()
    await editor.set('a', 1).undo().acceptAll()
    const dropped = watch(editor)
    await editor.set('b', 2).refuse()
    editor.set('c', 3)
    expect(dropped).toEqual(['b=2'])
    await editor.accept()
    expect(dropped).toEqual(['b=2', 'a=1'])
  })

  it('include the entries of a scope that is removed or reset', () => {
    const commands = [command('loaded', { reset: 'all' })]
    const store = createStore(
      { doc: { a: 0, b: 0 } },
      { scopes: { docs: { each: 'doc' } }, commands },
    )
    store.dispatch(edit((doc) => Object.assign(doc, { a: 1, b: 1 })))
    const listener = vi.fn()
    subscribeToHistory(store, ({ kind, scope }) => kind === 'drop' && listener(scope), {
      drops: true,
    })
    store.dispatch(edit((doc) => delete doc.a))
    store.dispatch({ type: 'loaded' })
    expect(listener.mock.calls).toEqual([['docs/a'], ['docs/b']])
  })
})

describe('pauseRecording', () => {
  it('pauses one scope, and ends its run', () => {
    const commands = [command('doc/edited', { merge: true })]
    const store = createStore(
      { doc: { a: 0, b: 0 } },
      { scopes: { docs: { each: 'doc' } }, commands },
    )
    const [scope, both] = [{ scope: 'docs/a' }, edit((doc) => (doc.a++, doc.b++))]
    const ids = ['docs/a', 'docs/b']
    for (const action of [both, history.pauseRecording(scope), both]) store.dispatch(action)
    expect(ids.map((id) => history.selectIsPaused(store.getState(), id))).toEqual([true, false])
    for (const action of [history.resumeRecording(scope), both]) store.dispatch(action)
    expect(ids.map((id) => history.selectStatus(store.getState(), id).length)).toEqual([2, 1])
  })

  it('still tells the server', async () => {
    const editor = createSynced().dispatch(history.pauseRecording())
    await editor.set('a', 1).set('b', 2).refuse()
    await editor.acceptAll()
    expect([editor.server, editor.doc(), editor.labels()]).toEqual([{ b: 2 }, { b: 2 }, []])
  })
})

it("shows the `meta` of an entry's first command", () => {
  const meta = (action, stateBefore) => ({ by: action.payload, had: stateBefore.doc.items.length })
  const editor = createEditor(undefined, { commands: [command('typed', { meta, merge: true })] })
  for (const by of ['first', 'second']) editor.edit((doc) => doc.items.push(by), 'typed', by)
  const [typed, other] = editor.add('other').jump(0).entries()
  expect(typed.meta).toEqual({ by: 'first', had: 0 })
  expect(other).not.toHaveProperty('meta')
})

it('refuses to clear a side that there is not', () => {
  const editor = createEditor().add('a')
  expect(() => editor.dispatch(history.clearHistory({ only: 'redo' }))).toThrow(
    /'past' or 'future'/,
  )
  expect(editor.labels()).toEqual(['a'])
})
