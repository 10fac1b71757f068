import { configureStore, createSlice } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createEditor, edit } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { command, effectFailed, runEffects, selectStatus, undo, undoHistory } = history

describe('effects', () => {
  it('run one at a time, in order, while the store goes ahead', async () => {
    const editor = createSynced().set('a', 1).set('b', 2).undo().redo()
    expect([editor.doc(), editor.calls]).toEqual([{ a: 1, b: 2 }, ['do a=1']])
    expect(editor.status()).toMatchObject({ pendingEffects: 4, isDirty: true })
    await editor.acceptAll()
    expect(editor.calls).toEqual(['do a=1', 'do b=2', 'undo b=2', 'redo b=2'])
    expect(editor.status()).toMatchObject({ pendingEffects: 0, isDirty: false })
  })

  it('get the states around the dispatch, and its conflicts', () => {
    const effect = vi.fn()
    const editor = createEditor({ a: 0, b: 0 }, { commands: [command('doc/replaced', { effect })] })
    runEffects(editor.store)
    const before = editor.store.getState()
    editor.replace({ a: 1, b: 1 })
    expect(effect.mock.lastCall[0].previousState).toBe(before)
    expect(effect.mock.lastCall[0].state.doc).toBe(editor.doc())
    editor.theirs((doc) => (doc.a = 2)).undo()
    expect(effect.mock.lastCall[0]).toMatchObject({
      direction: 'undo',
      conflicts: ['doc.a'],
      state: { doc: { a: 2, b: 0 } },
    })
  })

  it("undo an entry's commands newest first, and redo them oldest first", async () => {
    const editor = createSynced().begin('Both').set('a', 1).set('a', 2).commit().undo().redo()
    await editor.acceptAll()
    expect(editor.calls.slice(2)).toEqual(['undo a=2', 'undo a=1', 'redo a=1', 'redo a=2'])
  })

  it('collapse the waiting calls of a compressed run', async () => {
    const editor = createSynced({ compress: true })
      .set('a', 1)
      .set('a', 2)
      .set('a', 3)
      .set('a', 4)
      .undo()
    await editor.acceptAll()
    expect(editor.calls).toEqual(['do a=1', 'do a=4', 'undo a=4'])
    expect([editor.server, editor.status().pendingEffects]).toEqual([{}, 0])
  })

  it('follow a merged run that ends where it began, which leaves no entry', async () => {
    const editor = createSynced({ merge: true }).set('a', 1).set('a', undefined)
    await editor.acceptAll()
    expect([editor.calls.length, editor.server, editor.labels()]).toEqual([2, {}, []])
  })

  it('do not run for an unrecorded change, nor for an entry with nothing left to undo', async () => {
    const editor = createSynced().set('a', 1).set('a', 2, { record: false }).undo()
    await editor.acceptAll()
    expect(editor.calls).toEqual(['do a=1'])
  })

  it('undo what is rolled back or reverted', async () => {
    const editor = createSynced()
      .set('a', 1)
      .begin('Gesture')
      .set('b', 2)
      .set('c', 3)
      .cancel()
      .revert(0)
      .undo()
    await editor.acceptAll()
    expect(editor.calls.slice(3)).toEqual(['undo c=3', 'undo b=2', 'undo a=1', 'redo a=1'])
  })

  it('run side by side in two scopes, and outlive a scope that goes', async () => {
    const effect = vi.fn(({ action }) =>
      action.payload ? Promise.reject(new Error('no')) : Promise.resolve(),
    )
    const options = {
      track: undefined,
      scopes: { docs: { each: 'doc' } },
      commands: [command('set', { effect })],
    }
    const editor = createEditor({ one: { n: 0 }, two: { n: 0 } }, options)
    runEffects(editor.store)
    editor.edit((doc) => doc.one.n++, 'set', 'fails').edit((doc) => (doc.one.m = 1), 'set')
    editor
      .edit((doc) => doc.two.n++, 'set')
      .edit((doc) => delete doc.one)
      .edit((doc) => (doc.one = { n: 9 }))
    expect(effect).toHaveBeenCalledTimes(2)
    await vi.waitFor(() => expect(effect).toHaveBeenCalledTimes(3))
    expect(editor.doc()).toEqual({ one: { n: 9 }, two: { n: 1 } })
  })

  it('are told their scope, for an undo too', async () => {
    const told = []
    const effect = ({ direction, scope }) => told.push(`${direction} ${scope}`)
    const options = {
      track: undefined,
      scopes: { docs: { each: 'doc' } },
      commands: [command('set', { effect })],
    }
    const editor = createEditor({ one: { n: 0 }, two: { n: 0 } }, options)
    runEffects(editor.store)
    editor.edit((doc) => doc.one.n++, 'set').edit((doc) => doc.two.n++, 'set')
    editor.dispatch(undo({ scope: 'docs/one' }))
    await vi.waitFor(() => expect(told).toEqual(['do docs/one', 'do docs/two', 'undo docs/one']))
  })

  it('are an error without runEffects, with it twice, and once it is stopped', () => {
    const editor = createEditor({ n: 0 }, { commands: [command('set', { effect() {} })] })
    const set = () => editor.dispatch(edit((doc) => doc.n++, 'set'))
    expect(set).toThrow('Call runEffects(store)')
    const stop = runEffects(editor.store)
    expect(() => runEffects(editor.store)).toThrow('already running')
    set()
    stop()
    expect(set).toThrow('Call runEffects(store)')
    expect(editor.doc().n).toBe(1)
  })
})

describe('a failed effect', () => {
  it('takes its command back, leaves later edits, and is dispatched', async () => {
    const editor = createSynced().set('a', 1).set('b', 2)
    await editor.refuse()
    expect([editor.doc(), editor.labels()]).toEqual([{ b: 2 }, ['b=2']])
    expect(editor.failures).toEqual([
      {
        scope: 'main',
        direction: 'do',
        label: 'a=1',
        error: expect.objectContaining({ message: 'refused' }),
      },
    ])
    expect(editor.events.at(-1)).toMatchObject({ kind: 'rollback', entry: { label: 'a=1' } })
  })

  it('never comes back with the undo of a later edit', async () => {
    const editor = createSynced().set('a', 1).set('a', 2)
    await editor.refuse()
    expect(editor.doc()).toEqual({ a: 2 })
    await editor.undo().acceptAll()
    expect([editor.doc(), editor.server]).toEqual([{}, {}])
  })

  it('cancels its own undo, and gives back the redo stack that it dropped', async () => {
    const editor = createSynced().set('a', 1).undo()
    await editor.acceptAll()
    await editor.set('b', 2).undo().refuse()
    expect([editor.calls.at(-1), editor.labels(), editor.status().pendingEffects]).toEqual([
      'do b=2',
      ['a=1'],
      0,
    ])
  })

  it.each([
    ['undo', (editor) => editor, { a: 1 }],
    ['redo', (editor) => editor.undo(), {}],
  ])('leaves the entry where the server has it when it is an %s', async (verb, prepare, doc) => {
    const editor = prepare(createSynced().set('a', 1))
    await editor.acceptAll()
    await editor[verb]().refuse()
    expect([editor.doc(), editor.labels(), editor.failures[0].direction]).toEqual([
      doc,
      ['a=1'],
      verb,
    ])
    await editor[verb]().acceptAll()
    expect([editor.doc(), editor.server]).toEqual(verb === 'undo' ? [{}, {}] : [{ a: 1 }, { a: 1 }])
  })

  it('splits an entry that the server undid in part', async () => {
    const editor = createSynced().begin('Both').set('a', 1).set('b', 2).commit()
    await editor.acceptAll()
    await editor.undo().accept()
    await editor.refuse()
    expect([editor.doc(), editor.server]).toEqual([{ a: 1 }, { a: 1 }])
    expect(editor.status()).toMatchObject({ position: 1, length: 2 })
  })

  it('makes an entry of what a rollback could not undo', async () => {
    const editor = createSynced().begin('Gesture').set('a', 1).set('b', 2)
    await editor.acceptAll()
    await editor.cancel().accept()
    await editor.refuse()
    expect([editor.doc(), editor.server, editor.labels()]).toEqual([
      { a: 1 },
      { a: 1 },
      ['Gesture'],
    ])
  })
})

describe('against a REST server', () => {
  const rows = new Map()
  const server = setupServer(
    http.put('http://api.test/rows/:id', ({ params }) => {
      if (params.id === 'bad') return HttpResponse.json({ message: 'Not allowed' }, { status: 403 })
      rows.set(params.id, true)
      return HttpResponse.json({})
    }),
    http.delete('http://api.test/rows/:id', ({ params }) =>
      HttpResponse.json(rows.delete(params.id)),
    ),
  )
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
  afterAll(() => server.close())

  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: 'http://api.test' }),
    endpoints: (build) => ({ send: build.mutation({ query: (request) => request }) }),
  })
  const slice = createSlice({
    name: 'list',
    initialState: { ids: [], error: null },
    reducers: { added: (state, { payload }) => void state.ids.push(payload) },
    extraReducers: (builder) =>
      builder.addCase(
        effectFailed,
        (state, { payload }) => void (state.error = payload.error.message),
      ),
  })
  const requestOf = ({ direction, action }) => ({
    url: `rows/${action.payload}`,
    method: direction === 'undo' ? 'DELETE' : 'PUT',
  })
  const effects = {
    'RTK Query': (step) => step.dispatch(api.endpoints.send.initiate(requestOf(step))),
    async fetch(step) {
      const { url, method } = requestOf(step)
      const response = await fetch(`http://api.test/${url}`, { method })
      if (!response.ok) throw new Error((await response.json()).message)
    },
  }

  function createList(effect, ...enhancers) {
    const options = {
      track: ['list.ids'],
      synced: true,
      commands: [command(slice.actions.added, { effect })],
    }
    const store = configureStore({
      reducer: { list: slice.reducer, api: api.reducer },
      middleware: (defaults) => defaults().concat(api.middleware),
      enhancers: (defaults) => defaults().concat(undoHistory(options), ...enhancers),
    })
    runEffects(store)
    return store
  }

  it.each(Object.keys(effects))('store and server agree through %s', async (name) => {
    rows.clear()
    const store = createList(effects[name])
    for (const id of ['a', 'bad', 'b', 'c']) store.dispatch(slice.actions.added(id))
    store.dispatch(undo())
    await vi.waitFor(() => expect(selectStatus(store.getState()).isDirty).toBe(false), 60_000)
    expect(store.getState().list).toEqual({ ids: ['a', 'b'], error: 'Not allowed' })
    expect([...rows.keys()]).toEqual(['a', 'b'])
  })

  it('a DevTools replay runs no effect', () => {
    const effect = vi.fn()
    const store = createList(effect, instrument())
    for (const action of [slice.actions.added('a'), undo()]) store.dispatch(action)
    for (const id of [1, 1]) store.liftedStore.dispatch(ActionCreators.toggleAction(id))
    expect(effect).toHaveBeenCalledTimes(2)
    expect(selectStatus(store.getState())).toMatchObject({ canRedo: true, pendingEffects: 0 })
  })
})
