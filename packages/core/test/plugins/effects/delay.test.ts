import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { command, flushEffects, selectUndoEntry, undoEntry } = history
const newest = ({ store }) => selectUndoEntry(store.getState())

describe('delay', () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))
  afterEach(() => (vi.useRealTimers(), vi.unstubAllGlobals()))
  const create = (rule = {}) => createSynced({ delay: 5000, ...rule })

  it('holds a call back, and counts it as pending meanwhile', async () => {
    const editor = create().set('a', 1)
    vi.advanceTimersByTime(4999)
    expect([editor.calls, editor.status().pendingEffects]).toEqual([[], 1])
    vi.advanceTimersByTime(1)
    await editor.acceptAll()
    expect([editor.server, editor.status().isDirty]).toEqual([{ a: 1 }, false])
  })

  it.each([
    ['an undo', (editor) => editor.set('a', 1).undo()],
    ['a rollback', (editor) => editor.begin('Drag').set('a', 1).set('b', 2).cancel()],
    ['the undo of a run', (editor) => editor.set('a', 1).set('a', 2).undo(), { compress: true }],
    [
      'the undo of a run with its own compress',
      (editor) => editor.set('a', 1).set('a', 2).undo(),
      { compress: (_, next) => ({ ...next }) },
    ],
    ['the undo of a redo', (editor) => editor.set('a', 1).undo().redo().undo()],
  ])('sends nothing after %s', (_, act, rule = {}) => {
    const editor = act(create(rule))
    expect(editor.status().pendingEffects).toBe(0)
    expect([editor.calls, vi.getTimerCount()]).toEqual([[], 0])
  })

  it('sends the undo at once if the command has been sent', async () => {
    const editor = create().set('a', 1)
    vi.advanceTimersByTime(5000)
    await editor.undo().acceptAll()
    expect([editor.calls, editor.server]).toEqual([['do a=1', 'undo a=1'], {}])
  })

  it('keeps the order, and shows later calls no trace of a command that was taken back', () => {
    const sent = []
    const effect = ({ state }) => void sent.push(state.doc.items)
    const commands = [command('slow', { effect, delay: 5000 }), command('quick', { effect })]
    const editor = createEditor(undefined, { commands })
    history.runEffects(editor.store)
    editor.edit((doc) => doc.items.push('slow'), 'slow')
    const { id } = newest(editor)
    editor.edit((doc) => doc.items.push('quick'), 'quick')
    expect(sent).toEqual([])
    editor.dispatch(undoEntry(id))
    expect(sent).toEqual([['quick']])
  })

  it('is ended by flushEffects, which waits for the answers', async () => {
    const editor = create().set('a', 1).set('b', 2)
    const onFlushed = vi.fn()
    void flushEffects(editor.store).then(onFlushed)
    await editor.accept()
    expect([editor.calls, onFlushed.mock.calls.length]).toEqual([['do a=1', 'do b=2'], 0])
    await editor.accept()
    expect(onFlushed).toHaveBeenCalledOnce()
    await expect(flushEffects(createEditor().store)).rejects.toThrow(/runEffects/)
  })

  it('is ended when the page is hidden', () => {
    vi.stubGlobal('document', Object.assign(new EventTarget(), { visibilityState: 'hidden' }))
    const editor = create().set('a', 1)
    document.dispatchEvent(new Event('visibilitychange'))
    expect(editor.calls).toEqual(['do a=1'])
  })

  it('sends every call when the page is left, and none twice if it comes back', async () => {
    vi.stubGlobal('window', new EventTarget())
    const sent = []
    const effect = async ({ state }) => void sent.push(state.doc.items.length)
    const commands = [command('doc/edited', { effect, delay: 5000 })]
    const editor = createEditor(undefined, { commands })
    history.runEffects(editor.store)
    editor.add('a').add('b').add('c')
    window.dispatchEvent(new Event('pagehide'))
    expect(sent).toEqual([1, 2, 3])
    await flushEffects(editor.store)
    expect([sent, editor.status().pendingEffects]).toEqual([[1, 2, 3], 0])
  })

  it('refuses a delay that is no time, or has no effect', () => {
    expect(() => command('a', { delay: 5 })).toThrow(/Give it an `effect`/)
    expect(() => command('a', { delay: '5s', effect() {} })).toThrow(/milliseconds/)
  })

  const verbs = {
    set: (editor, number, i) => editor.set('abc'[number % 3], i),
    pair: (editor, _, i) => editor.begin('Pair').set('a', i).set('b', i).commit(),
    cancelled: (editor, _, i) => editor.begin('Pair').set('c', i).cancel(),
    undo: (editor) => editor.undo(),
    redo: (editor) => editor.redo(),
    toast(editor, number) {
      const entries = editor.entries()
      if (entries.length) editor.dispatch(undoEntry(entries[number % entries.length].id))
    },
    wait: (_, number) => vi.advanceTimersByTime(number * 700),
    accept: (editor) => editor.accept(),
    refuse: (editor) => editor.refuse(),
  }
  const step = fc.tuple(fc.constantFrom(...Object.keys(verbs), 'set', 'undo'), fc.nat(9))

  it.each([{}, { compress: true, merge: { by: ({ payload }) => payload.key } }])(
    'leaves the server as the store is, whatever is taken back or refused, with %j',
    async (rule) => {
      const property = fc.asyncProperty(fc.array(step, { maxLength: 25 }), async (steps) => {
        const editor = create(rule)
        for (const [i, [verb, number]] of steps.entries()) await verbs[verb](editor, number, i)
        const flushed = flushEffects(editor.store)
        await editor.acceptAll()
        await flushed
        expect([editor.server, editor.status().pendingEffects]).toEqual([editor.doc(), 0])
      })
      await fc.assert(property, runs(300))
    },
  )
})
