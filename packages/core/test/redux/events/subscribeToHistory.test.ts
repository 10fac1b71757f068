import { afterEach, describe, expect, it, vi } from 'vitest'
import { clearHistory, saveWith, subscribeToHistory, undo, withHistory } from '../../../src'
import { createEditor, edit } from '../../support/editor'

const summary = (events) => events.map(({ kind, entry }) => `${kind} ${entry?.label ?? ''}`.trim())

afterEach(() => vi.restoreAllMocks())

describe('subscribeToHistory', () => {
  it('tells of each kind of event, and not of unrecorded changes', async () => {
    const push = withHistory(
      edit((doc) => doc.items.push(1)),
      { merge: 'k', label: 'b' },
    )
    const editor = createEditor()
      .add('a')
      .dispatch(push)
      .dispatch(push)
      .theirs((doc) => (doc.x = 1))
    editor.jump(0).redo().revert(0).begin('Drag').add('c').cancel().save().dispatch(clearHistory())
    await editor.store.dispatch(saveWith(async () => {}))
    expect(summary(editor.events)).toEqual([
      'record a',
      'record b',
      'merge b',
      'undo b',
      'undo a',
      'redo a',
      'revert Revert a',
      'record Drag',
      'rollback Drag',
      'save',
      'clear',
      'save',
    ])
    expect(editor.events[1].action).toBe(push)
    expect(editor.events[1].scope).toBe('main')
  })

  it('stops when it is unsubscribed', () => {
    const editor = createEditor().add('a').add('b')
    const listener = vi.fn(() => unsubscribe())
    const unsubscribe = subscribeToHistory(editor.store, listener)
    editor.jump(0).redo()
    expect(listener).toHaveBeenCalledOnce()
  })

  it('keeps the order for everyone when a listener throws or dispatches', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const editor = createEditor()
    const last = []
    subscribeToHistory(editor.store, ({ kind }) => kind === 'record' && editor.dispatch(undo()))
    subscribeToHistory(editor.store, (event) => event.nothing.here)
    subscribeToHistory(editor.store, (event) => last.push(event))
    expect(editor.add('a').redo().items()).toEqual(['a'])
    expect(summary(last)).toEqual(['record a', 'undo a', 'redo a'])
    expect(logged).toHaveBeenCalledTimes(3)
  })
})
