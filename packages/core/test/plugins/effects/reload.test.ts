import { readFileSync } from 'node:fs'
import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createStorage, delayed } from '../../support/storage'
import { createTable, fire, hidePage, newPage, retry, settled, withFakePage } from './table'

withFakePage()

function visit(storage, options = { pending: true }, tableOptions = {}) {
  newPage()
  const table = createTable({ a: 0 }, tableOptions)
  const errors = []
  const all = { storage, key: 'k', onError: (error) => errors.push(error), ...options }
  return Object.assign(table, { errors }, { persistence: history.persistHistory(table.store, all) })
}

/** A storage as a visit has left it, whose calls got no answer. */
async function left(work, options) {
  const storage = createStorage()
  const table = visit(storage, options)
  await settled()
  await work(table)
  await settled()
  await table.persistence.stop()
  return Object.assign(storage, { keys: table.steps.map(({ key }) => key) })
}

const three = (table) => table.set('a', 1).set('a', 2).set('b', 3, 'held')

describe('with `pending`', () => {
  it('makes the calls after a reload, in order and under their keys, and only once', async () => {
    const storage = await left(three)
    const table = visit(storage)
    expect(table.status()).toMatchObject({ isDirty: true, pendingEffects: 3 })
    await table.acceptAll()
    expect(table.steps.map(({ state }) => state.doc)).toEqual([{ a: 1 }, { a: 2 }, { a: 2, b: 3 }])
    expect([table.steps[0].key, table.status().isDirty]).toEqual([storage.keys[0], false])
    await table.persistence.stop()
    expect((await visit(storage).acceptAll()).calls()).toEqual([])
  })

  it('makes them if runEffects is called afterwards', async () => {
    const table = visit(await left(three), undefined, { run: null })
    await settled()
    history.runEffects(table.store)
    expect((await table.acceptAll()).calls()).toEqual(['do a=1', 'do a=2', 'do b=3'])
  })

  it('makes them before those of edits that came while the storage was read', async () => {
    const storage = delayed(await left((table) => table.set('a', 1)))
    const table = visit(storage).set('a', 2)
    storage.answer()
    await (await settled(), table).accept()
    await table.refuse()
    expect([table.calls(), table.doc(), table.labels()]).toEqual([
      ['do a=1', 'do a=2'],
      { a: 1 },
      ['a=1'],
    ])
  })

  it('keeps them on top of a refresh that came while the storage was read', async () => {
    const storage = delayed(await left((table) => table.set('a', 1)))
    const table = visit(storage).poll({ a: 7, b: 5 }).set('c', 3)
    storage.answer()
    await settled()
    expect([table.doc(), table.steps[0].state.doc]).toEqual([
      { a: 1, b: 5, c: 3 },
      { a: 1, b: 5 },
    ])
    expect((await (await table.refuse()).acceptAll()).doc()).toEqual({ a: 7, b: 5, c: 3 })
  })

  it.each([
    ['loggedOut', []],
    ['loaded', ['do a=1']],
  ])('follows a %s that came while the storage was read', async (type, calls) => {
    const storage = delayed(await left((table) => table.set('a', 1)))
    const table = visit(storage).dispatch({ type, payload: {} })
    storage.answer()
    expect([(await table.acceptAll()).calls(), table.doc()]).toEqual([calls, {}])
  })

  it('makes each once if a store is persisted a second time', async () => {
    const storage = createStorage()
    const table = visit(storage)
    await settled()
    await table.set('a', 1).set('a', 2).persistence.stop()
    history.persistHistory(table.store, { storage, key: 'k', pending: true })
    expect((await table.acceptAll()).calls()).toEqual(['do a=1', 'do a=2'])
  })

  it('makes them all as the page is left, if the storage has refused them', async () => {
    const storage = createStorage()
    storage.setItem.mockRejectedValue(new Error('full'))
    const table = three(visit(storage))
    await table.persistence.flush()
    fire('pagehide')
    expect(table.calls()).toEqual(['do a=1', 'do a=2', 'do b=3'])
  })

  it('takes a refused one out of the state and the history', async () => {
    const table = visit(await left(three))
    await settled()
    await (await table.refuse()).acceptAll()
    expect([table.failures, table.labels(), table.doc()]).toEqual([
      ['a=1'],
      ['a=2', 'b=3'],
      { a: 2, b: 3 },
    ])
    expect(table.undo().undo().doc()).toEqual({ a: 0 })
  })

  it('tells listeners of a refused one, with the state before it and after', async () => {
    const table = visit(await left((first) => first.set('a', 1)))
    await settled()
    const heard = []
    history.subscribeToHistory(table.store, ({ kind, previousState, state }) =>
      heard.push([kind, previousState.doc, state.doc]),
    )
    await table.refuse()
    expect(heard).toEqual([['rollback', { a: 1 }, { a: 0 }]])
  })

  it('puts back the entry of a refused undo', async () => {
    const table = visit(await left(async (first) => (await first.pin('x').accept()).undo()))
    await settled()
    expect((await table.refuse()).status()).toMatchObject({ position: 1, length: 1 })
  })

  it('keeps them on top of a refresh', async () => {
    const table = visit(await left(three)).poll({ a: 1, c: 4 })
    expect(table.doc()).toEqual({ a: 2, b: 3, c: 4 })
    await settled()
    await (await table.accept()).refuse()
    expect(table.doc()).toEqual({ a: 1, b: 3, c: 4 })
  })

  it('rushes none out of turn when the page is left', async () => {
    const table = three(visit(createStorage()))
    await settled()
    fire('pagehide')
    expect(table.calls()).toEqual(['do a=1'])
  })

  it('stores none that a logout has ended', async () => {
    const storage = await left((table) => three(table).dispatch({ type: 'loggedOut', payload: {} }))
    expect((await visit(storage, undefined, { run: { retry } }).acceptAll()).calls()).toEqual([])
  })

  it('opens what was stored with calls and external entries', async () => {
    const fixture = new URL('../../fixtures/history-v2-pending.json', import.meta.url)
    const table = visit(createStorage({ k: readFileSync(fixture, 'utf8') }))
    await table.acceptAll()
    expect(table.calls()).toEqual(['do a=1', 'do b=1,c=2'])
    await table.redo().dispatch(history.jump(0)).acceptAll()
    expect(table.calls().slice(2)).toEqual([
      'redo y=1',
      'undo y=1',
      'undo c=2,b=1',
      'undo a=1',
      'undo x=1',
    ])
  })

  it.each([
    ['a call has no direction', (call) => (call[1] = 'did')],
    ['a key is not a string', (call) => (call[0] = 7)],
    ['a call has no action', (call) => (call[3] = [])],
    ['a change does not fit the state', (call) => (call[6] = [['doc', [[5, 1, 'x']]]])],
  ])('sets a copy aside in which %s', async (flaw, damage) => {
    const json = JSON.parse((await left(three)).items.k)
    damage(json.scopes[0].pending[0].calls[1])
    const table = await visit(createStorage({ k: JSON.stringify(json) })).acceptAll()
    expect([table.calls(), table.errors[0].message]).toEqual([
      [],
      expect.stringContaining(`${flaw}, in the pending calls`),
    ])
  })
})

describe('a scope that has lost calls', () => {
  it.each([
    ['they were not stored', {}, {}],
    ['they are not asked for', { pending: true }, {}],
    [
      'the state is migrated',
      { pending: true },
      { pending: true, version: 1, migrate: (state) => state },
    ],
  ])('loads as dirty where %s', async (_, before, after) => {
    const table = await visit(await left(three, before), after).acceptAll()
    expect([table.calls(), table.doc(), table.status().isDirty]).toEqual([[], { a: 2, b: 3 }, true])
  })

  it.each([
    ['a refresh', (table) => table.poll({ a: 1 })],
    ['markSaved', (table) => table.dispatch(history.markSaved())],
  ])('stays so through edits and reloads, until %s', async (_, clean) => {
    const storage = await left(three, {})
    await (await visit(storage, {}).set('c', 1).acceptAll()).persistence.stop()
    const table = visit(storage, {})
    expect([table.status().isDirty, clean(table).status().isDirty]).toEqual([true, false])
  })
})

it('writes at once what is edited while the page is hidden', async () => {
  const storage = createStorage()
  const table = visit(storage, {})
  await settled()
  document.addEventListener('visibilitychange', () => table.set('draft', 'Dear Ada', 'local'))
  fire('pagehide')
  hidePage()
  await settled()
  expect([storage.items.k, vi.getTimerCount()]).toEqual([expect.stringContaining('Dear Ada'), 0])
})
