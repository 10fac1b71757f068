import { combineSlices } from '@reduxjs/toolkit'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import * as history from '../../../../src'
import { createEditor, createStore, deferred } from '../../../support/editor'
import { after, createStorage, delayed, open } from '../../../support/storage'
import { EACH, exported } from '../../../support/stored'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const ui = ({ store }) => store.getState().ui

describe('persistHistory', () => {
  it('has loaded from a synchronous storage by the time it returns', async () => {
    const storage = await after((editor) => editor.add('a').save().add('b').add('c').undo())
    const editor = open(storage)
    expect(editor.items()).toEqual(['a', 'b'])
    expect(editor.status()).toMatchObject({ position: 2, length: 3, savedPosition: 1 })
    await editor.undo().flush()
    expect(open(storage).items()).toEqual(['a'])
  })

  it('writes after a pause, and every few seconds while typing goes on', async () => {
    const storage = createStorage()
    const editor = open(storage, {}, createEditor(0))
    for (let i = 1; i <= 70; i++) {
      editor.replace(i)
      await vi.advanceTimersByTimeAsync(100)
    }
    expect(storage.setItem).toHaveBeenCalledTimes(2)
    await vi.advanceTimersByTimeAsync(300)
    expect(open(storage).doc()).toBe(70)
  })

  it('serialises nothing per action, and only the scopes that changed', async () => {
    const dates = [new Date(0), new Date(0)].map((date) => (vi.spyOn(date, 'toISOString'), date))
    const docs = { a: { n: 0, date: dates[0] }, b: { date: dates[1] } }
    const editor = open(createStorage(), {}, createEditor(docs, EACH))
    const counts = () => dates.map((date) => date.toISOString.mock.calls.length)
    await editor.flush()
    editor.edit((doc) => doc.a.n++).edit((doc) => doc.a.n++)
    expect(counts()).toEqual([1, 1])
    await editor.flush()
    expect(counts()).toEqual([2, 1])
  })

  it("leaves another tab's work alone until something of its own changes", async () => {
    const storage = await after((editor) => editor.add('a'))
    const [first, second] = [open(storage), open(storage)]
    await first.add('first').flush()
    await second.edit((_, { ui }) => (ui.hover = 1)).flush()
    expect(open(storage).labels()).toEqual(['a', 'first'])
    await second.add('second').flush()
    expect(open(storage).labels()).toEqual(['a', 'second'])
  })

  it('has one write under way at a time, and ends with the latest state', async () => {
    const [storage, slow] = [createStorage(), deferred()]
    const setItem = vi.fn((...args) => slow.promise.then(() => storage.setItem(...args)))
    const editor = open({ ...storage, setItem })
    await editor.ready
    await vi.advanceTimersByTimeAsync(0)
    const flushes = ['a', 'b', 'c'].map((item) => editor.add(item).flush())
    expect(setItem).toHaveBeenCalledTimes(1)
    slow.resolve()
    await Promise.all(flushes)
    expect([setItem.mock.calls.length, open(storage).items()]).toEqual([2, ['a', 'b', 'c']])
  })

  it('writes nothing that comes after stop, and loads nothing once stopped', async () => {
    const storage = createStorage()
    const editor = open(storage).add('a')
    void editor.stop()
    await editor.add('b').flush()
    const slow = delayed(storage)
    const stopped = open(slow)
    slow.answer()
    await stopped.stop()
    expect([stopped.items(), open(storage).items()]).toEqual([[], ['a']])
  })

  it('keeps an edit that was made before both `ready` and stop', async () => {
    const storage = await after((editor) => editor.add('a'))
    const slow = delayed(storage)
    const stopped = open(slow).add('x')
    slow.answer()
    await stopped.stop()
    expect(open(storage).items()).toEqual(['a', 'x'])
  })

  it.each([
    ['of a slice that was renamed', {}, { track: ['ui'] }],
    ['that `migrate` returns at the wrong level', { version: 1, migrate: ({ doc }) => doc }, {}],
  ])('sets aside a copy %s', async (_, options, storeOptions) => {
    const storage = await after((editor) => editor.add('a'))
    const text = storage.items.k
    const editor = open(storage, options, createEditor(undefined, storeOptions))
    await editor.ready
    expect(editor.errors[0].message).toContain('does not fit the scope "main"')
    expect(storage.items['k.unreadable']).toBe(text)
  })

  it('stores the `include` paths and the active scope, and nothing else', async () => {
    const options = { include: ['ui.tabs', 'doc.*.title'] }
    const scopes = { docs: { each: 'doc', track: ['body'] } }
    const start = () => createEditor({}, { track: undefined, scopes })
    const work = (editor) =>
      editor
        .edit((doc) => (doc.a = { title: 'A', body: 1, scroll: 'secret' }))
        .edit((_, { ui }) => Object.assign(ui, { tabs: ['a'], token: 'secret' }))
        .dispatch(history.setActiveScope('docs/a'))
        .edit((doc) => doc.a.body++)
    const storage = await after(work, options, start())
    expect(storage.items.k).not.toContain('secret')
    const editor = open(storage, options, start())
    expect(ui(editor)).toEqual({ selection: null, tabs: ['a'] })
    expect(editor.undo().doc()).toEqual({ a: { title: 'A', body: 1 } })
  })

  it('does not bring back a child of the initial state that was deleted', async () => {
    const start = () => createEditor({ sample: 1, other: 1 }, EACH)
    const storage = await after((editor) => editor.edit((doc) => delete doc.sample), {}, start())
    expect(open(storage, {}, start()).doc()).toEqual({ other: 1 })
  })

  it.each([
    [{ storage: {} }, '`storage` has no getItem'],
    [{ key: undefined }, '`key` is missing'],
    [{ include: 'ui' }, '`include` is no array'],
    [{ version: '2' }, 'Give a number'],
  ])('names the bad option %o', (options, cause) => {
    expect(() => open(createStorage(), options)).toThrow(cause)
  })
})

describe('edits made before `ready`', () => {
  async function resumed(storage, work, options = {}, start = undefined) {
    const slow = delayed(storage)
    const editor = open(slow, options, start)
    work(editor)
    await vi.advanceTimersByTimeAsync(10_000)
    expect(storage.setItem).not.toHaveBeenCalled()
    slow.answer()
    await editor.ready
    await vi.advanceTimersByTimeAsync(1000)
    return editor
  }

  it('become entries on top of the stored ones, and are stored in turn', async () => {
    const storage = await after((editor) => editor.add('a').add('b'))
    const editor = await resumed(storage, (early) => early.add('c').add('d').undo())
    expect([...editor.items()].sort()).toEqual(['a', 'b', 'c'])
    expect(open(storage).labels()).toEqual(['a', 'b', 'c', 'd'])
    expect(editor.undo().items()).toEqual(['a', 'b'])
  })

  it('win over a stored value, which an undo brings back', async () => {
    const storage = await after((editor) => editor.replace('stored'), {}, createEditor(''))
    const editor = await resumed(storage, (early) => early.replace('early'), {}, createEditor(''))
    expect([editor.doc(), editor.undo().doc()]).toEqual(['early', 'stored'])
  })

  it('may be a gesture that is still open', async () => {
    const storage = await after((editor) => editor.add('a'))
    const editor = await resumed(storage, (early) => early.begin('Drag').add('b'))
    expect(editor.add('c').labels()).toEqual(['a', 'Drag'])
    expect(editor.cancel().items()).toEqual(['a'])
  })

  it('may remove a child and make another under its key', async () => {
    const start = () => createEditor({ a: 1 }, EACH)
    const storage = await after((editor) => editor.edit((doc) => doc.a++), {}, start())
    const early = (editor) => editor.replace({}).replace({ a: 7 })
    expect((await resumed(storage, early, {}, start())).doc()).toEqual({ a: 7 })
  })

  it('may add and remove children, and change `include` paths', async () => {
    const options = { include: ['ui'] }
    const start = () => createEditor({ a: 1, b: 1 }, EACH)
    const first = (editor) => editor.edit((doc, { ui }) => (doc.a++, (ui.theme = 'dark')))
    const early = (editor) =>
      editor.edit((doc, { ui }) => (delete doc.b, (doc.c = 1), (ui.selection = 'c')))
    const editor = await resumed(await after(first, options, start()), early, options, start())
    expect([editor.doc(), ui(editor)]).toEqual([
      { a: 2, c: 1 },
      { selection: 'c', theme: 'dark' },
    ])
  })
})

describe('another version of the app', () => {
  const store = () =>
    after((editor) => editor.add('a').edit((_, { ui }) => (ui.selection = 'a')), {
      version: 1,
      include: ['ui'],
    })

  it('has the state migrated, loses the entries and stays dirty', async () => {
    const storage = await store()
    const migrate = vi.fn(async (state, from) => {
      state.doc = { list: state.doc.items, from }
      return state
    })
    const options = { version: 3, include: ['ui'], migrate }
    const editor = open(storage, options)
    await editor.flush()
    expect([editor.doc(), ui(editor)]).toEqual([{ list: ['a'], from: 1 }, { selection: 'a' }])
    expect(editor.status()).toMatchObject({ length: 0, isDirty: true })
    expect(open(storage, options).doc()).toEqual(editor.doc())
    expect(migrate).toHaveBeenCalledOnce()
  })

  it('may move state into other scopes', async () => {
    const migrate = ({ doc }) => ({ doc: { first: doc } })
    const editor = open(await store(), { version: 2, migrate }, createEditor({ sample: 1 }, EACH))
    await editor.ready
    expect(editor.doc()).toEqual({ first: { items: ['a'] } })
    expect(editor.status('docs/first').isDirty).toBe(true)
  })

  const fails = () => JSON.parse('{')
  it.each([
    [{ version: 2 }, 'version 2 has no `migrate`'],
    [{ version: 0, migrate: (state) => state }, 'version 0 is older'],
    [{ version: 2, migrate: fails }, 'JSON'],
    [{ version: 2, migrate: () => {} }, '`migrate` returned no state'],
    [{ version: 1, validate: fails }, 'was refused'],
  ])('sets the copy aside with %o', async (options, cause) => {
    const storage = await store()
    const text = storage.items.k
    const editor = open(storage, options)
    await editor.add('new').flush()
    expect(editor.errors.map(({ message }) => message)).toEqual([expect.stringContaining(cause)])
    expect([storage.items['k.unreadable'], editor.items()]).toEqual([text, ['new']])
  })
})

describe.each([
  ['a path that ends in ?', ['doc', 'late?'], undefined],
  ['*', ['*'], undefined],
  ['include', ['doc'], ['late']],
])('a lazy slice that is stored through %s', (_, track, include) => {
  function visit(storage, injected) {
    const reducer = combineSlices({ doc: (doc = 0) => doc })
    const store = createStore(undefined, { track }, reducer)
    const late = (count = 0, { type }) => (type === 'counted' ? count + 1 : count)
    if (injected) reducer.inject({ reducerPath: 'late', reducer: late })
    return open(storage, { include }, { store })
  }

  it('costs nothing while it is not stored', async () => {
    const storage = createStorage({
      k: history.exportHistory(visit(createStorage()).store.getState()),
    })
    const again = visit(storage, false)
    await again.stop()
    expect([again.errors, Object.keys(storage.items)]).toEqual([[], ['k']])
  })

  it('is loaded once injected, and else kept in a copy that is set aside', async () => {
    const storage = createStorage()
    const first = visit(storage, true)
    first.store.dispatch({ type: 'counted' })
    await first.stop()
    expect(visit(storage, true).store.getState().late).toBe(1)

    const text = storage.items.k
    vi.spyOn(console, 'error').mockImplementationOnce(() => {}) // Redux names the unexpected key.
    const early = visit(storage, false)
    await early.stop()
    expect(early.errors[0].message).toContain('no reducer for "late"')
    expect(storage.items['k.unreadable']).toBe(text)
  })
})

describe('a storage in trouble', () => {
  const full = () => {
    throw new DOMException('The quota has been exceeded.', 'QuotaExceededError')
  }

  it('has each unreadable copy set aside under a key of its own', async () => {
    const storage = createStorage({ k: '{"form', 'k.unreadable': 'earlier' })
    const editor = open(storage)
    await editor.ready
    expect(storage.items).toEqual({ 'k.unreadable': 'earlier', 'k.unreadable.2': '{"form' })
    expect(editor.errors).toEqual([expect.any(history.HistoryFormatError)])
    expect(editor.errors[0].message).toMatch(/truncated.*set aside under "k.unreadable.2"/)
  })

  it('is not written to until the unreadable copy has been set aside', async () => {
    const storage = createStorage({ k: 'junk' })
    storage.setItem.mockImplementation(full)
    const editor = open(storage)
    await editor.add('a').flush()
    expect(storage.items).toEqual({ k: 'junk' })
    storage.setItem.mockReset()
    await editor.add('b').flush()
    expect([storage.items['k.unreadable'], open(storage).items()]).toEqual(['junk', ['a', 'b']])
  })

  it('keeps a copy that it failed to hand over', async () => {
    const text = exported(createEditor().add('a'))
    const storage = createStorage({ k: text })
    storage.getItem.mockRejectedValueOnce(new Error('The database is closed.'))
    const editor = open(storage)
    await editor.flush()
    expect([storage.items, editor.errors.length]).toEqual([{ k: text }, 1])
    await editor.add('b').flush()
    expect(storage.items['k.unreadable']).toBe(text)
  })

  it('is reported once when full, keeps the last good copy, and catches up later', async () => {
    const storage = await after((editor) => editor.add('a'))
    const editor = open(storage)
    storage.setItem.mockImplementation(full)
    await editor.add('b').flush()
    storage.setItem.mockImplementation(async () => full())
    await editor.add('c').flush()
    expect(editor.errors.map(({ name }) => name)).toEqual(['QuotaExceededError'])
    expect(open(storage).items()).toEqual(['a'])
    storage.setItem.mockReset()
    await editor.flush()
    expect(open(storage).items()).toEqual(['a', 'b', 'c'])
  })

  it('keeps the last good copy while the state cannot be serialised', async () => {
    const storage = await after((editor) => editor.add('a'))
    const editor = open(storage)
    await editor.replace({ draw() {} }).flush()
    expect(editor.errors[0].message).toContain('"doc.draw"')
    expect(open(storage).items()).toEqual(['a'])
  })
})
