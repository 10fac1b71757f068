import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createTable, fire, Outage, retry, withFakePage } from './table'

withFakePage()
const create = (doc) => createTable(doc, { run: { retry } })

describe('a call that fails', () => {
  it('is made again after the wait, under its key, while edits and entries stay', async () => {
    const asked = vi.fn((_, attempt) => attempt * 1000)
    const table = await createTable({}, { run: { retry: asked } })
      .set('a', 1)
      .set('b', 2)
      .fail()
    vi.advanceTimersByTime(1000)
    await table.fail()
    vi.advanceTimersByTime(1999)
    expect(asked.mock.calls).toEqual([1, 2].map((attempt) => [expect.any(Outage), attempt]))
    expect([table.doc(), table.labels(), table.steps.length]).toEqual([
      { a: 1, b: 2 },
      ['a=1', 'b=2'],
      2,
    ])
    expect(table.status()).toMatchObject({ isRetrying: true, pendingEffects: 2 })
    vi.advanceTimersByTime(1)
    expect((await table.accept()).status()).toMatchObject({ isRetrying: false, pendingEffects: 1 })
    const keys = table.steps.map(({ key }) => key)
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 0, 3])
  })

  it('is refused once `retry` gives false', async () => {
    const table = await create().set('a', 1).fail()
    vi.runAllTimers()
    await table.refuse()
    expect([table.doc(), table.failures, table.status().isRetrying]).toEqual([{}, ['a=1'], false])
  })

  it('is refused if `retry` throws, which is logged', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    const table = await createTable({}, { run: { retry: (error) => error.response.status } })
      .set('a', 1)
      .fail()
    expect([table.failures, printed.mock.calls]).toEqual([['a=1'], [[expect.any(TypeError)]]])
    printed.mockRestore()
  })

  it.each([
    ['online', () => fire('online')],
    ['flushEffects', ({ store }) => void history.flushEffects(store)],
  ])('waits no longer after %s', async (_, end) => {
    const table = await createTable({}, { run: { retry: () => Infinity } })
      .set('a', 1)
      .fail()
    vi.advanceTimersByTime(86_400_000)
    end(table)
    expect(table.calls()).toEqual(['do a=1', 'do a=1'])
  })

  it('must be undone on the server, unlike those behind it', async () => {
    const table = await create().set('a', 1).set('b', 2).fail()
    table.undo().undo().redo().undo()
    vi.runAllTimers()
    expect((await table.acceptAll()).calls()).toEqual(['do a=1', 'do a=1', 'undo a=1'])
  })

  it("is told of a colleague's change that a refresh has brought meanwhile", async () => {
    const table = (await create({ a: 0 }).set('a', 1).fail()).poll({ a: 0, b: 2 })
    vi.runAllTimers()
    expect(table.steps[1].state.doc).toEqual({ a: 1, b: 2 })
  })
})

it('gives no two calls one key, in one store or in two', async () => {
  const tables = [create(), create()].map((table) => table.set('a', 1).set('b', 2))
  for (const table of tables) await (await table.acceptAll()).dispatch(history.jump(0)).acceptAll()
  const keys = tables.flatMap(({ steps }) => steps.map(({ key }) => key))
  expect(new Set(keys.filter((key) => /^[\w.-]+$/.test(key))).size).toBe(8)
})

describe('a logout', () => {
  const logOut = (table) => table.dispatch({ type: 'loggedOut', payload: {} })

  it('aborts the call under way, drops the others, and leaves the next user free', async () => {
    const table = logOut(create().set('a', 1).set('b', 2, 'held')).set('next', 1)
    await table.fail()
    vi.runAllTimers()
    expect(table.steps.map(({ signal }) => signal.aborted)).toEqual([true, false])
    expect([table.calls(), table.failures, table.doc()]).toEqual([
      ['do a=1', 'do next=1'],
      [],
      { next: 1 },
    ])
  })

  it('ends the retries', async () => {
    const table = logOut(await create().set('a', 1).fail())
    fire('online')
    expect([table.steps.length, vi.getTimerCount()]).toEqual([1, 0])
    expect(table.status()).toMatchObject({ isRetrying: false, pendingEffects: 0 })
  })

  it('only aborts the signals where there is no `retry`', async () => {
    const table = await logOut(createTable().set('a', 1).set('b', 2)).acceptAll()
    expect(table.steps.map(({ signal }) => signal.aborted)).toEqual([true, true])
  })

  it('is not what a load is', async () => {
    const table = await create()
      .set('a', 1)
      .set('b', 2)
      .dispatch({ type: 'loaded', payload: { c: 3 } })
      .fail()
    vi.runAllTimers()
    await (await table.refuse()).accept()
    expect([table.calls().at(-1), table.steps[2].state.doc, table.doc()]).toEqual([
      'do b=2',
      { b: 2 },
      { c: 3 },
    ])
  })
})

it('leaves calls pending when it is stopped, for the next runEffects', async () => {
  const table = create().set('a', 1).set('b', 2)
  table.stop()
  await table.fail()
  vi.runAllTimers()
  expect([table.steps[0].signal.aborted, table.steps.length, table.status().isDirty]).toEqual([
    true,
    1,
    true,
  ])
  history.runEffects(table.store, { retry })
  expect((await table.acceptAll()).calls()).toEqual(['do a=1', 'do a=1', 'do b=2'])
  expect(table.steps[1].key).toBe(table.steps[0].key)
})

it('names a mistake in its options', () => {
  expect(() => createTable({}, { run: { retry: 3 } })).toThrow('`retry` is 3. Give a function')
  expect(() => createTable({}, { run: { retries: 3 } })).toThrow('no option "retries"')
})
