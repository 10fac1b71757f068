import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { command, parseMacro, playMacro, recordMacro, transaction, withHistory } from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, deferred } from '../../support/editor'
import { createServedTally, createTally, refusal } from '../../support/stored'

const add = (key, by = 1) => ({ type: 'tally/added', payload: { key, by } })
const set = (key, to) => ({ type: 'tally/set', payload: { key, to } })
const macroOf = (...actions) => ({ version: 1, name: 'Macro', actions })
const sum = (previous, next) => add(next.payload.key, previous.payload.by + next.payload.by)
const byKey = { by: ({ payload }) => payload.key, within: Infinity }

function recorded(work, editor = createTally(), options = undefined) {
  const recording = recordMacro(editor.store, options)
  work(editor)
  return recording.stop('Macro').actions
}

describe('recording a macro', () => {
  it('holds the recorded commands, as plain JSON with a version', () => {
    const editor = createTally().dispatch(add('before'))
    const recording = recordMacro(editor.store)
    editor.dispatch(add('a')).dispatch({ type: 'idle' }).dispatch(set('a', 1))
    editor.dispatch(withHistory(add('theirs'), { record: false })).save()
    editor.dispatch({ ...add('b'), error: undefined })
    const macro = recording.stop('Two')
    editor.dispatch(add('after'))
    expect(macro).toStrictEqual({ version: 1, name: 'Two', actions: [add('a'), add('b')] })
    expect(parseMacro(JSON.stringify(macro))).toStrictEqual(macro)
  })

  it('keeps each merged command, and compresses where the rule says so', () => {
    const work = (editor) => [1, 2, 3].forEach((by) => editor.dispatch(add(by < 3 ? 'a' : 'b', by)))
    const under = (rule) => createTally({ commands: [command('tally/added', rule)] })
    expect(recorded(work, under({ merge: byKey }))).toHaveLength(3)
    expect(recorded(work, under({ merge: byKey, compress: true }))).toEqual([
      add('a', 2),
      add('b', 3),
    ])
    expect(recorded(work, under({ merge: byKey, compress: sum }))).toEqual([
      add('a', 3),
      add('b', 3),
    ])
  })

  it('compresses only what came after the recording began', () => {
    const editor = createTally({
      commands: [command('tally/added', { merge: byKey, compress: sum })],
    })
    editor.dispatch(add('a', 100))
    expect(recorded(() => editor.dispatch(add('a')).dispatch(add('a')), editor)).toEqual([
      add('a', 2),
    ])
  })

  it('leaves out what was undone, and takes back what was redone', () => {
    const three = (editor) => editor.dispatch(add('a')).dispatch(add('b')).dispatch(add('c'))
    expect(recorded((editor) => three(editor).undo())).toEqual([add('a'), add('b')])
    expect(recorded((editor) => three(editor).jump(0).redo())).toEqual([add('a')])
    expect(recorded((editor) => three(editor).jump(1).dispatch(add('d')))).toEqual([
      add('a'),
      add('d'),
    ])
  })

  it('leaves out a run that ended where it began', () => {
    const editor = createTally({ commands: [command('tally/set', { merge: byKey })] })
    editor.dispatch(add('a'))
    expect(recorded(() => editor.dispatch(set('a', 5)).dispatch(set('a', 1)), editor)).toEqual([])
  })

  it('leaves out what was reverted, unless the revert is taken back', () => {
    const reverted = (editor) => editor.dispatch(add('a')).dispatch(add('b')).revert(0)
    const both = [add('a'), add('b')]
    expect(recorded(reverted)).toEqual([add('b')])
    expect(recorded((editor) => reverted(editor).undo())).toEqual(both)
    expect(recorded((editor) => reverted(editor).revert(2))).toEqual(both)
  })

  it('leaves out just the level that was rolled back', () => {
    const actions = recorded((editor) => {
      editor.begin('Outer').dispatch(add('a'))
      editor.begin('Inner').dispatch(add('b')).cancel().dispatch(add('c')).commit()
    })
    expect(actions).toEqual([add('a'), add('c')])
  })

  it('keeps what the user did while a transaction that failed was waiting', async () => {
    const [editor, request] = [createTally(), deferred()]
    const recording = recordMacro(editor.store)
    const running = editor.store.dispatch(
      transaction('Slow', (dispatch) => (dispatch(add('a')), request.promise)),
    )
    editor.dispatch(add('b'))
    request.reject(new Error('offline'))
    await expect(running).rejects.toThrow('offline')
    expect(recording.stop('Macro').actions).toEqual([add('b')])
  })

  it('leaves out what the server refused, and keeps what it would not undo', async () => {
    const editor = createServedTally()
    const recording = recordMacro(editor.store)
    editor.dispatch(add('a')).dispatch(add('b')).dispatch(add('c')).undo()
    await editor.answer([false, false, true, false])
    expect(editor.doc()).toEqual({ c: 1 })
    expect(recording.stop('Macro').actions).toEqual([add('c')])
  })

  it.each([0, 2])('outlasts a limit of %i and a cleared history', (limit) => {
    const actions = [...'abcde'].map((key) => add(key))
    const work = (editor) => {
      actions.forEach(editor.dispatch)
      editor.dispatch(history.clearHistory())
    }
    expect(recorded(work, createTally({ limit }))).toEqual(actions)
  })

  it('leaves out follow-ups, which their cause will dispatch again', () => {
    const followUp = withHistory(add('total'), { record: 'append' })
    expect(recorded((editor) => editor.dispatch(add('a')).dispatch(followUp))).toEqual([add('a')])
  })

  it('stores no times or overrides, and keeps the rest of `meta`', () => {
    const actions = recorded((editor) => {
      editor.dispatch(withHistory(add('a'), { time: 5, label: 'Mine' }))
      editor.dispatch(withHistory({ ...add('b'), meta: { document: 7 } }, { time: 6 }))
    })
    expect(actions).toStrictEqual([add('a'), { ...add('b'), meta: { document: 7 } }])
  })

  it('covers every scope or the named ones, and holds an action that changes two once', () => {
    const both = { type: 'tally/doubled' }
    const work = (editor) => editor.dispatch(add('a')).dispatch(add('b')).dispatch(both)
    const inScope = (scope) => {
      const options = { track: undefined, scopes: { keys: { each: 'doc' } } }
      return recorded(work, createTally(options, { a: 1, b: 1 }), { scope })
    }
    expect(inScope(undefined)).toEqual([add('a'), add('b'), both])
    expect(inScope('keys')).toEqual([add('a'), add('b'), both])
    expect(inScope('keys/b')).toEqual([add('b'), both])
    expect(() => inScope('other')).toThrow('no scope "other"')
  })

  it.each([new Date(0), NaN, new Map(), [undefined], 1n])('will not turn %o into JSON', (to) => {
    expect(() => recorded((editor) => editor.dispatch(set('a', to)))).toThrow(
      /plain JSON, but "(to|0)" in "tally\/set"/,
    )
  })

  it('cannot be stopped once it has ended', () => {
    const recording = recordMacro(createEditor().store)
    recording.cancel()
    expect(() => recording.stop('Late')).toThrow('has ended')
  })

  it('always leads from the state at its start to the state at its end', () => {
    const key = fc.constantFrom('a', 'b')
    const edits = fc.array(fc.tuple(key, fc.constantFrom(-1, 1, 2)), { maxLength: 3 })
    const verb = fc.constantFrom('add', 'add', 'undo', 'undo', 'redo', 'commit', 'cancel')
    const commands = [command('tally/added', { merge: byKey, compress: sum })]
    const start = () => createTally({ commands, limit: 3 }, { a: 0, b: 0 })
    const property = fc.property(
      fc.array(fc.tuple(verb, edits), { maxLength: 20, size: 'max' }),
      (steps) => {
        const editor = start()
        const recording = recordMacro(editor.store)
        for (const [name, list] of steps) {
          const inGesture = name === 'commit' || name === 'cancel'
          if (inGesture) editor.begin('Gesture')
          if (inGesture || name === 'add') list.forEach((each) => editor.dispatch(add(...each)))
          if (name !== 'add') editor[name]()
        }
        const played = start().dispatch(playMacro(recording.stop('Macro')))
        expect(played.doc()).toEqual(editor.doc())
      },
    )
    fc.assert(property, runs(200))
  })
})

describe('playing a macro', () => {
  it('makes one entry each time, however quickly it is repeated', () => {
    const editor = createTally({ commands: [command('tally/added', { merge: true })] })
    const macro = macroOf(add('a'), add('b'))
    editor.dispatch(add('a')).dispatch(playMacro(macro)).dispatch(playMacro(macro))
    expect(editor.labels()).toEqual(['Added', 'Macro', 'Macro'])
    expect(editor.undo().doc()).toEqual({ a: 2, b: 1 })
  })

  it('retargets each action with `map`', () => {
    const map = ({ payload }) => add('z', payload.by)
    const editor = createTally().dispatch(playMacro(macroOf(add('a', 2), add('b', 3)), { map }))
    expect(editor.doc()).toEqual({ z: 5 })
  })

  it('is all or nothing, even for actions that are, or claim to be, unrecorded', () => {
    const editor = createTally({ commands: [command('tally/set', { record: false })] })
    editor.dispatch(add('a')).undo()
    const sly = withHistory(add('b'), { record: false })
    const macro = macroOf(add('a'), sly, set('c', 1), { type: 'tally/added' })
    expect(() => editor.dispatch(playMacro(macro))).toThrow(TypeError)
    expect(editor.doc()).toEqual({})
    expect(editor.status()).toMatchObject({ length: 1, canRedo: true, isDirty: false })
  })

  it.each([
    ['is not allowed', macroOf(add('a'), set('a', 1)), { allow: 'tally/added' }],
    ['is not allowed', macroOf(add('a')), { allow: [] }],
    ['"Tidy" holds "tally/added"', { ...macroOf(add('a')), name: 'Tidy' }, { allow: [] }],
    ['is not allowed', macroOf(add('a')), { allow: 'tally/added', map: () => set('a', 1) }],
    ['would reset the history', macroOf(add('a'), { type: 'opened' }), {}],
    ['is not a command', macroOf(add('a'), { type: 'undoHistory/clearHistory' }), {}],
    ['action 2 has no type', macroOf(add('a'), () => {}), {}],
    ['newer format', { ...macroOf(add('a')), version: 2 }, {}],
  ])('dispatches nothing if an action %s', (cause, macro, options) => {
    const editor = createTally({ commands: [command('opened', { reset: true })] })
    const before = editor.store.getState()
    expect(refusal(() => editor.dispatch(playMacro(macro, options))).message).toContain(cause)
    expect(editor.store.getState()).toBe(before)
  })
})

describe('parseMacro', () => {
  const fixture = readFileSync(new URL('../../fixtures/macro-v1.json', import.meta.url), 'utf8')

  it('opens version 1, also with a byte-order mark, CRLF or other indentation', () => {
    const editor = createTally().dispatch(playMacro(parseMacro(fixture)))
    expect([editor.doc(), editor.labels()]).toEqual([{ apples: 2, pêches: 7 }, ['Restock']])
    const resaved = JSON.stringify(JSON.parse(fixture), null, '\t').replaceAll('\n', '\r\n')
    expect(parseMacro(`\uFEFF${resaved}\r\n`)).toEqual(parseMacro(fixture))
  })

  it('tells a file read in the wrong encoding from a macro that holds U+FFFD', () => {
    const misread = Buffer.from(fixture, 'latin1').toString()
    expect(refusal(() => parseMacro(misread)).message).toContain('wrong encoding')
    const editor = createTally()
    const recording = recordMacro(editor.store)
    editor.dispatch(add('\uFFFD'))
    const saveAndOpen = (macro) => parseMacro(JSON.stringify(macro))
    expect(saveAndOpen(saveAndOpen(recording.stop('Odd'))).actions).toEqual([add('\uFFFD')])
  })

  it('refuses every truncation', () => {
    for (let end = 1; end < fixture.trim().length; end++) {
      expect(refusal(() => parseMacro(fixture.slice(0, end))).message).toContain('truncated')
    }
  })

  it.each([
    ['syntax', 'is empty', ''],
    ['foreign', 'not a macro', '{"name":"app","version":"1.0.0"}'],
    ['foreign', 'not a macro', history.exportHistory(createEditor().store.getState())],
    ['version', 'version 2', '{"version":2,"actions":{}}'],
    ['damaged', 'no valid version', '{"version":"1","name":"","actions":[]}'],
    ['damaged', 'name', '{"version":1,"actions":[]}'],
    ['damaged', 'not a list', '{"version":1,"name":"","actions":{}}'],
    ['damaged', 'no type', '{"version":1,"name":"","actions":[{"__proto__":{"type":"a"}}]}'],
    ['limit', '500 levels', '['.repeat(501)],
  ])('names the problem %s: %s', (problem, cause, text) => {
    const error = refusal(() => parseMacro(text))
    expect([error.problem, error.message]).toEqual([problem, expect.stringContaining(cause)])
  })

  it('keeps a `__proto__` key as data', () => {
    const action = '{"type":"a","__proto__":{"x":1},"meta":{"undoHistory":{},"__proto__":{"x":1}}}'
    const [parsed] = parseMacro(`{"version":1,"name":"","actions":[${action}]}`).actions
    expect([parsed.x, parsed.meta.x, {}.x]).toEqual([undefined, undefined, undefined])
  })
})
