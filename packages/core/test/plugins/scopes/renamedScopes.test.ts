import { createNextState } from '@reduxjs/toolkit'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, deferred } from '../../support/editor'
import { after, delayed, open } from '../../support/storage'

const renamed = (from, to) => ({ type: 'renamed', payload: { from, to } })
const wrote = (id, line) => ({ type: 'wrote', payload: { id, line } })
const file = (id, ...lines) => ({ id, lines })
const request = (requestStatus) => ({ requestId: 'r', requestStatus })
const settled = () => new Promise((resolve) => setImmediate(resolve))
const RENAMING = history.command('renamed', { replacesId: ({ payload }) => payload })

function reducer(state, { type, payload, recipe }) {
  return createNextState(state, (draft) => {
    recipe?.(draft.doc, draft)
    if (type === 'wrote') draft.doc[payload.id].lines.push(payload.line)
    if (type !== 'renamed') return
    for (const table of [draft.doc, draft.notes ?? {}]) {
      if (!table[payload.from]) continue
      table[payload.to] = { ...table[payload.from], id: payload.to }
      delete table[payload.from]
    }
  })
}

function createFiles({ commands = [], ...options } = {}, files = { a: file('a') }) {
  const editor = createEditor(files, {
    track: undefined,
    scopes: { files: { each: 'doc' } },
    commands: [RENAMING, ...commands],
    ...options,
  })
  editor.store.replaceReducer(reducer)
  const drops = []
  const onEvent = ({ kind, scope, entry }) => kind === 'drop' && drops.push([scope, entry.label])
  history.subscribeToHistory(editor.store, onEvent, { drops: true })
  return Object.assign(editor, {
    drops,
    write: (id, line) => editor.dispatch(history.withHistory(wrote(id, line), { label: line })),
    rename: (from, to) => editor.dispatch(renamed(from, to)),
    select: (selector, ...args) => selector(editor.store.getState(), ...args),
  })
}

const [A, B] = [{ scope: 'files/a' }, { scope: 'files/b' }]

describe('a child that gets another key', () => {
  it('keeps all of its history, and nobody hears of a loss', () => {
    const editor = createFiles({ plugins: [history.branches(), history.checkpoints()] })
    editor.dispatch(history.setLimit(7, A)).write('a', 'one').save(A)
    editor.dispatch(history.checkpoint('mark', A)).write('a', 'aside').undo(A)
    editor.write('a', 'two').write('a', 'three').undo(A)
    const selectors = [history.selectStatus, history.selectCheckpoints, history.selectBranches]
    const view = (scope) => selectors.map((selector) => editor.select(selector, scope))
    const [before, heard] = [view('files/a'), editor.events.length]
    editor.rename('a', 'b')
    expect(view('files/b')).toEqual(before)
    expect([editor.events.length, editor.drops, editor.labels('files/a')]).toEqual([heard, [], []])
    expect(editor.redo(B).doc()).toEqual({ b: file('b', 'one', 'two', 'three') })
    expect(editor.jump(0, B).doc()).toEqual({ b: file('b') })
  })

  it('leaves keys that start alike, and a new child under the old key, to themselves', () => {
    const editor = createFiles({}, { a: file('a'), ab: file('ab'), 'a/b': file('a/b') })
    editor.write('ab', 'one').write('a/b', 'two').write('a', 'three')
    editor.dispatch(history.setActiveScope('files/ab')).rename('a', 'b')
    editor.edit((doc) => (doc.a = file('a')))
    const labels = ['ab', 'a/b', 'b', 'a'].map((key) => editor.labels(`files/${key}`))
    expect(labels).toEqual([['one'], ['two'], ['three'], []])
    expect(editor.select(history.selectActiveScope)).toBe('files/ab')
  })

  it('may have a number for its key, and its own id in its entries', () => {
    const editor = createFiles({}, { [-1]: file(-1) })
    editor.edit((doc) => (doc[-1].parentId = -1)).edit((doc) => delete doc[-1].parentId)
    editor.rename(-1, 7).undo({ scope: 'files/7' })
    expect(editor.doc()).toEqual({ 7: { ...file(7), parentId: 7 } })
  })

  it('is followed in each definition whose child has moved', () => {
    const scopes = { files: { each: 'doc' }, notes: { each: 'notes?' }, tags: { each: 'tags?' } }
    const editor = createFiles({ scopes })
    editor.edit((_, root) => Object.assign(root, { notes: { a: file('a') }, tags: { a: [] } }))
    editor.edit((doc, { notes, tags }) =>
      [doc.a.lines, notes.a.lines, tags.a].map((l) => l.push(1)),
    )
    editor.rename('a', 'b')
    const ids = editor.select(history.selectScopes).filter((id) => editor.status(id).canUndo)
    expect(ids).toEqual(['files/b', 'notes/b', 'tags/a'])
  })

  it('takes the place of a child that it is written over', () => {
    const editor = createFiles({}, { a: file('a'), b: file('b') })
    editor.write('a', 'mine').write('b', 'lost').dispatch(history.pauseRecording(B))
    editor.rename('a', 'b')
    expect([editor.doc(), editor.labels('files/b')]).toEqual([{ b: file('b', 'mine') }, ['mine']])
    expect(editor.drops).toEqual([['files/b', 'lost']])
    expect(editor.select(history.selectIsPaused, 'files/b')).toBe(false)
  })

  it('does not take the history of a child that stays as it was', () => {
    const editor = createFiles({}, { a: file('a'), b: file('b') })
    editor.write('a', 'twin').write('b', 'kept')
    editor.dispatch({ ...renamed('a', 'b'), recipe: (doc) => delete doc.a })
    expect(editor.labels('files/b')).toEqual(['kept'])
  })

  it('stays active and paused', () => {
    const editor = createFiles().dispatch(history.setActiveScope('files/a'))
    editor.dispatch(history.pauseRecording()).rename('a', 'b')
    expect(editor.select(history.selectActiveScope)).toBe('files/b')
    const paused = ['files/a', 'files/b'].map((id) => editor.select(history.selectIsPaused, id))
    expect(paused).toEqual([false, true])
  })

  it.each([A, B])('has its gesture go on, to be closed as %o', (name) => {
    const drag = () =>
      createFiles().begin('Drag', A).write('a', '1').rename('a', 'b').write('b', '2')
    expect(drag().commit(name).write('b', '3').labels('files/b')).toEqual(['Drag', '3'])
    expect(drag().cancel(name).doc()).toEqual({ b: file('b') })
  })

  it('is rolled back under the new key', () => {
    const editor = createFiles().write('a', 'kept')
    const failing = history.transaction('Fail', (dispatch) => {
      for (const action of [wrote('a', '1'), renamed('a', 'b'), wrote('b', '2')]) dispatch(action)
      throw new Error('No')
    })
    expect(() => editor.dispatch(failing)).toThrow('No')
    expect([editor.doc(), editor.labels('files/b')]).toEqual([{ b: file('b', 'kept') }, ['kept']])
  })

  it('has a cancelled gesture left out of a macro', () => {
    const editor = createFiles()
    const recording = history.recordMacro(editor.store)
    editor.write('a', 'kept').begin('Drag', A).write('a', '1').rename('a', 'b').cancel(B)
    expect(JSON.stringify(recording.stop('Write')).match(/"wrote"/g)).toHaveLength(1)
  })

  it('has no entry taken for dropped that a rollback brings back', () => {
    const editor = createFiles().write('a', 'kept').write('a', 'undone').undo(A)
    editor.begin('Drag', A).write('a', '1').rename('a', 'b').cancel(B)
    expect(editor.labels('files/b')).toEqual(['kept', 'undone'])
    expect(editor.drops).toEqual([['files/b', 'Drag']])
  })

  it('has the entries that it let go in a gesture reported under the new id', () => {
    const editor = createFiles().write('a', 'undone').undo(A)
    editor.begin('Drag', A).write('a', '1').rename('a', 'b').commit(B)
    expect(editor.drops).toEqual([['files/b', 'undone']])
  })

  it('is marked by a save that was under way, as when the save itself gives the key', async () => {
    const editor = createFiles().write('a', 'saved')
    const save = async () => editor.rename('a', 'b').edit((doc) => (doc.a = file('a')))
    await editor.store.dispatch(history.saveWith(save, A))
    expect(editor.status('files/b')).toMatchObject({ isDirty: false, savedPosition: 1 })
  })

  it('ends as one that has had the last key all along', () => {
    const verbs = ['write', 'write', 'undo', 'redo', 'save', 'rename', 'begin', 'commit', 'cancel']
    const play = (steps, renames) => {
      let [key, open] = [renames ? 'k0' : 'last', 0]
      const editor = createFiles({ limit: 4 }, { [key]: file(key) })
      for (const [n, verb] of steps.entries()) {
        const scope = { scope: `files/${key}` }
        if (verb === 'write') editor.write(key, `line ${n}`)
        else if (verb === 'rename') void (renames && editor.rename(key, (key = `k${n + 1}`)))
        else if (verb === 'begin') void (++open && editor.begin('Drag', scope))
        else if (verb !== 'commit' && verb !== 'cancel') editor[verb](scope)
        else if (open) void (open-- && editor[verb](scope))
      }
      if (renames) editor.rename(key, 'last')
      return [
        editor.doc(),
        editor.status('files/last'),
        editor.jump(0, { scope: 'files/last' }).doc(),
      ]
    }
    const steps = fc.array(fc.constantFrom(...verbs), { maxLength: 25, size: 'max' })
    const agree = (all) => void expect(play(all, true)).toEqual(play(all, false))
    fc.assert(fc.property(steps, agree), runs(100))
  })
})

describe('the calls of a child that gets another key', () => {
  function createServed({ rule = {}, files = undefined, retry = undefined } = {}) {
    const [calls, requests, failures] = [[], [], []]
    const effect = ({ direction, action, state }) => {
      const { id, line } = action.payload
      calls.push(`${direction} ${line} in ${id}: ${Object.keys(state.doc)} ${state.doc[id].lines}`)
      requests.push(deferred())
      return requests.at(-1).promise
    }
    const editor = createFiles({ commands: [history.command('wrote', { effect, ...rule })] }, files)
    editor.store.replaceReducer((state, action) => {
      if (history.effectFailed.match(action)) failures.push(action.payload.scope)
      return reducer(state, action)
    })
    history.runEffects(editor.store, { retry })
    const answer = (index, how = 'resolve') => (requests[index][how](new Error('No')), settled())
    return Object.assign(editor, { calls, failures, answer })
  }

  it('are made once each, in order, and under the new key', async () => {
    const editor = createServed().write('a', '1').write('a', '2').rename('a', 'b').write('b', '3')
    expect([editor.status('files/b').pendingEffects, editor.calls.length]).toEqual([3, 1])
    for (const index of [0, 1, 2]) await editor.answer(index)
    expect(editor.calls).toEqual(['do 1 in a: a 1', 'do 2 in b: b 1,2', 'do 3 in b: b 1,2,3'])
    await history.flushEffects(editor.store)
    expect(editor.status('files/b').pendingEffects).toBe(0)
  })

  it('are taken back there if they are refused', async () => {
    const editor = createServed().write('a', '1').write('a', '2').rename('a', 'b')
    await editor.answer(0, 'reject')
    expect([editor.doc(), editor.labels('files/b')]).toEqual([{ b: file('b', '2') }, ['2']])
    await editor.answer(1)
    expect([editor.failures, editor.drops]).toEqual([['files/b'], [['files/b', '1']]])
    expect(editor.calls.at(-1)).toBe('do 2 in b: b 2')
  })

  it('are retried under the new key', async () => {
    const editor = createServed({ retry: () => 60_000 }).write('a', '1')
    await editor.answer(0, 'reject')
    const flushed = history.flushEffects(editor.rename('a', 'b').store)
    await editor.answer(1)
    await flushed
    expect(editor.calls).toEqual(['do 1 in a: a 1', 'do 1 in b: b 1'])
  })

  it('go on waiting for their delay, and can be withdrawn', async () => {
    const editor = createServed({ rule: { delay: 60_000 } })
    await history.flushEffects(editor.write('a', '1').rename('a', 'b').undo(B).store)
    expect(editor.calls).toEqual([])
  })

  it('do not mix with those of the child that was written over', async () => {
    const editor = createServed({ files: { a: file('a'), b: file('b') } })
    editor.write('a', '1').write('b', 'x').write('b', 'y').rename('a', 'b').write('b', '2')
    await editor.answer(1, 'reject')
    for (const index of [0, 2, 3]) await editor.answer(index)
    await history.flushEffects(editor.store)
    expect(editor.calls.map((call) => call[3])).toEqual(['1', 'x', 'y', '2'])
    expect([editor.doc(), editor.failures]).toEqual([{ b: file('b', '1', '2') }, ['files/b']])
  })

  it('are put on top of an answer that was asked for before they were accepted', async () => {
    const editor = createServed().dispatch({ type: 'get', meta: request('pending') })
    await editor.write('a', '1').answer(0)
    const answer = { type: 'get', meta: request('fulfilled'), recipe: (doc) => (doc.b = file('b')) }
    editor.rename('a', 'b').dispatch(history.withHistory(answer, { record: 'refresh' }))
    expect(editor.doc()).toEqual({ b: file('b', '1') })
  })

  it('go on after an effect that gives the key before it returns', () => {
    const effect = vi.fn(({ action: { payload }, dispatch }) => {
      if (payload.id === 'a') dispatch(renamed('a', 'b'))
    })
    const editor = createFiles({ commands: [history.command('wrote', { effect })] })
    history.runEffects(editor.store)
    editor.write('a', '1').write('b', '2')
    expect([effect.mock.calls.length, editor.status('files/b').pendingEffects]).toEqual([2, 0])
  })
})

describe('a stored child that gets another key', () => {
  const stored = (work = (editor) => editor.write('a', 'old')) => after(work, {}, createFiles())

  async function early(storage, work) {
    const slow = delayed(storage)
    const editor = open(slow, {}, createFiles())
    work(editor)
    slow.answer()
    await editor.flush()
    expect(editor.errors).toEqual([])
    expect(open(storage, {}, createFiles()).doc()).toEqual(editor.doc())
    return editor
  }

  it('is stored under that', async () => {
    const storage = await stored((editor) => editor.write('a', 'old').rename('a', 'b'))
    const next = open(storage, {}, createFiles())
    expect([next.doc(), next.labels('files/b')]).toEqual([{ b: file('b', 'old') }, ['old']])
  })

  it('stays dirty if it was stored without its calls', async () => {
    const commands = [history.command('wrote', { effect: () => deferred().promise })]
    const scopes = { files: { each: 'doc', synced: true } }
    const first = createFiles({ commands, scopes })
    history.runEffects(first.store)
    const storage = await after((editor) => editor.write('a', 'unsent'), {}, first)
    const editor = open(storage, {}, createFiles({ commands, scopes })).rename('a', 'b')
    expect(editor.status('files/b').isDirty).toBe(true)
  })

  it('follows before its load has finished, with the edits on either side', async () => {
    const storage = await stored((editor) =>
      editor.write('a', 'old').dispatch(history.setActiveScope('files/a')),
    )
    const editor = await early(storage, (editor) =>
      editor.write('a', '1').rename('a', 'b').write('b', '2').rename('b', 'c'),
    )
    expect(editor.doc()).toEqual({ c: file('c', 'old', '1', '2') })
    expect(editor.labels()).toEqual(['old', '1', '2'])
    expect(editor.jump(0).doc()).toEqual({ c: file('c') })
  })

  it('has its stored calls made under the key that it got before the load', async () => {
    const visit = (effect) => {
      const editor = createFiles({ commands: [history.command('wrote', { effect })] })
      history.runEffects(editor.store)
      return editor
    }
    const offline = visit(() => deferred().promise)
    const slow = delayed(await after((each) => each.write('a', '1'), { pending: true }, offline))
    const sent = []
    const send = ({ action, state }) => void sent.push(state.doc[action.payload.id])
    const editor = open(slow, { pending: true }, visit(send)).rename('a', 'b')
    slow.answer()
    await editor.ready
    await history.flushEffects(editor.store)
    expect([sent, editor.doc()]).toEqual([[file('b', '1')], { b: file('b', '1') }])
  })

  it('leaves room for a new child under the old key', async () => {
    const editor = await early(await stored(), (editor) =>
      editor.rename('a', 'b').edit((doc) => (doc.a = file('a', 'new'))),
    )
    expect(editor.doc()).toEqual({ a: file('a', 'new'), b: file('b', 'old') })
  })

  it('is not mistaken for one that was made early under the same key', async () => {
    const make = (line) => (editor) => editor.edit((doc) => (doc.t = file('t'))).write('t', line)
    const editor = await early(await stored(make('old')), (each) =>
      make('new')(each).rename('t', 'b'),
    )
    expect(editor.doc()).toMatchObject({ t: file('t', 'old'), b: file('b', 'new') })
    expect([editor.labels('files/t'), editor.labels('files/b')]).toEqual([['old'], ['new']])
  })

  it('does not replace a stored child that the user could not yet see', async () => {
    const storage = await stored((editor) =>
      editor.write('a', 'old').edit((doc) => (doc.b = file('b', 'other'))),
    )
    const editor = await early(storage, (editor) => editor.write('a', '1').rename('a', 'b'))
    expect(editor.doc()).toEqual({ a: file('a', 'old', '1'), b: file('b', 'other') })
  })
})
