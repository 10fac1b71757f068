import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { command, subscribeToHistory } = history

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
