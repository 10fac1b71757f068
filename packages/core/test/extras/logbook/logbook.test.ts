import { createStore as createPlainStore } from 'redux'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { clearHistory, createLogbook, formatHistory, withHistory } from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'

afterEach(() => vi.useRealTimers())

const summary = (logbook) => logbook.lines().map(({ kind, label }) => `${kind} ${label}`)
const typed = (item) =>
  withHistory(
    edit((doc) => doc.items.push(item)),
    { label: 'Type', merge: 'typing' },
  )

describe('the logbook', () => {
  it('keeps all that happened, even what the history has forgotten', () => {
    const editor = createEditor()
    const logbook = createLogbook(editor.store)
    editor.add('a').add('b').undo().redo().revert(0).save()
    editor.begin('Drag').add('c').add('d').cancel().dispatch(clearHistory())
    expect(summary(logbook)).toEqual([
      ...['record a', 'record b', 'undo b', 'redo b', 'revert Revert a', 'save null'],
      ...['record Drag', 'merge Drag', 'rollback Drag', 'clear null'],
    ])
  })

  it('gives each line the time of its own event, the action and the conflicts', () => {
    vi.useFakeTimers({ now: 1000 })
    const editor = createEditor({ x: 0, y: 0 })
    const logbook = createLogbook(editor.store)
    editor.replace({ x: 1, y: 1 }).theirs((doc) => (doc.x = 2))
    vi.setSystemTime(5000)
    editor.undo()
    const shared = { scope: 'main', label: 'Replaced' }
    expect(logbook.lines()).toEqual([
      { ...shared, time: 1000, kind: 'record', actionType: 'doc/replaced', conflicts: [] },
      { ...shared, time: 5000, kind: 'undo', actionType: 'undoHistory/undo', conflicts: ['doc.x'] },
    ])
  })

  it.each([0, 1, 3, Infinity])('keeps the latest %s lines', (limit) => {
    const editor = createEditor()
    const logbook = createLogbook(editor.store, { limit })
    const expected = []
    for (let i = 0; i < 20; i++) {
      editor.add(`${i}`)
      if (expected.push(`record ${i}`) > limit) expected.shift()
      expect(summary(logbook)).toEqual(expected)
    }
  })

  it('makes one line of a run when told to, so that typing pushes nothing out', () => {
    const editor = createEditor()
    const logbook = createLogbook(editor.store, { limit: 3, joinRuns: true })
    editor.add('a').dispatch(typed('b'))
    const early = logbook.lines()
    for (const letter of 'cdefghijk') editor.dispatch(typed(letter))
    editor.undo()
    expect(summary(logbook)).toEqual(['record a', 'record Type', 'undo Type'])
    expect(logbook.lines().map(({ count }) => count)).toEqual([undefined, 10, undefined])
    expect(early[1].count).toBeUndefined()
  })

  it('keeps 1000 lines unless told otherwise', () => {
    const editor = createEditor(0)
    const logbook = createLogbook(editor.store)
    for (let i = 1; i <= 1100; i++) editor.replace(i)
    expect(logbook.lines()).toHaveLength(1000)
  })

  it('gives the same array until a line is added, and never changes one that it gave', () => {
    const editor = createEditor()
    const logbook = createLogbook(editor.store)
    editor.add('a')
    const lines = logbook.lines()
    editor.dispatch({ type: 'unrelated' })
    expect(logbook.lines()).toBe(lines)
    editor.add('b')
    expect([lines.length, logbook.lines().length]).toEqual([1, 2])
  })

  it('goes on after clear, and keeps its lines after stop', () => {
    const editor = createEditor()
    const logbook = createLogbook(editor.store)
    editor.add('a')
    expect(summary(logbook)).toEqual(['record a'])
    logbook.clear()
    expect(summary(logbook)).toEqual([])
    editor.add('b')
    logbook.stop()
    editor.add('c')
    expect(summary(logbook)).toEqual(['record b'])
  })

  it('names a bad limit, and a store without the enhancer', () => {
    expect(() => createLogbook(createEditor().store, { limit: -1 })).toThrow('the limit is -1')
    expect(() => createLogbook(createPlainStore(() => ({})))).toThrow('no history')
  })
})

describe('formatHistory', () => {
  it('marks the current point, the saved one and what is undone', () => {
    const editor = createEditor().add('a').dispatch(typed('b')).dispatch(typed('c'))
    editor.add('d').save().undo()
    expect(formatHistory(editor.store.getState()).split('\n')).toEqual([
      'main: 3 entries, unsaved changes',
      '  0  Start',
      '  1  a',
      '> 2  Type (2 commands) [current]',
      '  3  d [undone, saved]',
    ])
  })

  it('shows the scope that it is given, and an empty history', () => {
    const store = createStore({ doc: { a: 1, b: 1 } }, { scopes: { docs: { each: 'doc' } } })
    store.dispatch(edit((doc) => doc.a++))
    expect(formatHistory(store.getState(), 'docs/a')).toMatch(/^docs\/a: 1 entry, unsaved/)
    expect(formatHistory(store.getState(), 'docs/b')).toBe(
      'docs/b: 0 entries\n> 0  Start [current, saved]',
    )
  })

  it('keeps each label on its own line, without terminal escapes', () => {
    const editor = createEditor().add('two\r\nlines\x1b[2J')
    expect(formatHistory(editor.store.getState()).split('\n')[2]).toBe(
      '> 1  two lines [2J [current]',
    )
  })
})
