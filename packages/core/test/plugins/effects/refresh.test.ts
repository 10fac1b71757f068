import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createEditor, deferred, replace } from '../../support/editor'
import { createTable, fetchDoc, retry, set, settled, withFakePage } from './table'

withFakePage()

describe('a refresh', () => {
  it('keeps the pending edits on top, and the history', async () => {
    const table = createTable({ a: 0, b: 0 }).set('a', 1).set('b', 2).poll({ a: 0, b: 0, c: 3 })
    expect([table.doc(), table.labels()]).toEqual([{ a: 1, b: 2, c: 3 }, ['a=1', 'b=2']])
    await table.acceptAll()
    expect(table.steps[1].state.doc).toEqual({ a: 1, b: 2, c: 3 })
    expect(table.undo().undo().doc()).toEqual({ a: 0, b: 0, c: 3 })
  })

  it('is reduced on the confirmed state', () => {
    const table = createTable({ a: 0 }).set('a', 1)
    table.dispatch(history.withHistory(set('a', 5), { record: 'refresh' }))
    expect([table.doc(), table.status().pendingEffects]).toEqual([{ a: 1 }, 1])
  })

  it.each([
    ['under way', (table) => table.set('a', 1).poll({ a: 5 }).refuse()],
    [
      'waiting',
      async (table) => (await table.set('b', 1).set('a', 1).poll({ a: 5 }).accept()).refuse(),
    ],
  ])('shows through once an edit that was %s is refused', async (_, act) => {
    expect((await act(createTable({ a: 0 }))).doc().a).toBe(5)
  })

  it('does not bring back what a refused call and a colleague have both deleted', async () => {
    const table = await createTable({ a: 0 }).set('a', undefined).poll({}).refuse()
    expect(table.doc()).toEqual({})
  })

  it('is what the undo of a waiting edit goes back to, and that sends nothing', () => {
    const table = createTable({ a: 0 }).set('a', 1, 'held').poll({ a: 5 }).undo()
    vi.runAllTimers()
    expect([table.doc(), table.calls()]).toEqual([{ a: 5 }, []])
  })

  it('that already holds the call under way neither doubles it nor costs its entry', async () => {
    const options = { text: ['doc.note'], schema: { 'doc.likes': history.asCounter() } }
    const table = createTable({ note: 'a cat', likes: 1 }, options)
    table.set('note', 'a cat sat').poll({ note: 'a cat sat', likes: 1 })
    await table.accept()
    table.set('likes', 2).poll({ note: 'a cat sat', likes: 2 })
    expect(table.doc()).toEqual({ note: 'a cat sat', likes: 2 })
    await table.accept()
    expect(table.undo().undo().doc()).toEqual({ note: 'a cat', likes: 1 })
  })

  it("merges a colleague's typing with typing that waits", () => {
    const table = createTable({ note: 'a cat' }, { text: ['doc.note'] })
    expect(table.set('note', 'a cat sat', 'held').poll({ note: 'oh, a cat' }).doc().note).toBe(
      'oh, a cat sat',
    )
  })

  it('drops a waiting edit of an item that is gone, and says so', () => {
    const table = createTable({ row: { id: 1, n: 0 } })
      .set('row', { id: 1, n: 1 }, 'held')
      .poll({})
    vi.runAllTimers()
    expect([table.doc(), table.labels(), table.calls()]).toEqual([{}, [], []])
    expect(table.events.at(-1).kind).toBe('rollback')
  })

  it('wins over an older unrecorded change', async () => {
    const table = createTable({ a: 0, b: 0 }).set('a', 1)
    table.dispatch(history.withHistory(set('b', 1), { record: false })).poll({ a: 0, b: 2 })
    expect((await table.refuse()).doc()).toEqual({ a: 0, b: 2 })
  })

  it('is merely unrecorded where nothing runs effects', () => {
    const table = createTable({ a: 0 }, { run: null }).set('a', 1, 'local').poll({ a: 1, b: 2 })
    expect(table.undo().doc()).toEqual({ a: 0, b: 2 })
  })

  it('keeps the pending edits of each document apart', async () => {
    const options = { scopes: { docs: { each: 'doc' } } }
    const table = createTable({ x: { n: 0 }, y: { n: 0 } }, options)
      .set('x', { n: 1 })
      .set('y', { n: 2 })
    table.poll({ x: { n: 0, m: 1 }, y: { n: 7 } })
    expect(table.doc()).toEqual({ x: { n: 1, m: 1 }, y: { n: 2 } })
    await (await table.accept()).refuse()
    expect(table.doc()).toEqual({ x: { n: 1, m: 1 }, y: { n: 7 } })
  })
})

describe('the answer to a request', () => {
  it('takes away no edit that was confirmed since that began', async () => {
    const table = createTable({ a: 0 })
    const answer = table.fetch()
    await table.set('a', 1).set('a', 0).set('b', 1).acceptAll()
    await answer({ a: 1, c: 3 })
    expect(table.doc()).toEqual({ a: 0, b: 1, c: 3 })
  })

  it('is believed if that began afterwards', async () => {
    const table = createTable({ a: 0 })
    table.fetch()
    await table.set('a', 1).acceptAll()
    await table.fetch()({ a: 7 })
    expect(table.doc()).toEqual({ a: 7 })
  })

  it('does not undo that to a later request', async () => {
    const table = createTable({ a: 0 })
    const [first, second] = [table.fetch(), table.fetch()]
    await second({ a: 2 })
    await first({ a: 0 })
    expect(table.doc()).toEqual({ a: 2 })
  })

  it('keeps hundreds of edits that were confirmed meanwhile', async () => {
    const table = createTable()
    const answer = table.fetch()
    for (let n = 0; n < 250; n++) table.set(`k${n}`, n)
    await table.acceptAll()
    await answer({})
    expect(Object.keys(table.doc())).toHaveLength(250)
  })

  it('counts as up to date if it has no id', async () => {
    const table = createTable({ a: 0 })
    await table.store.dispatch(fetchDoc(() => Promise.reject(new Error())))
    await table.set('a', 1).acceptAll()
    await settled()
    expect(table.poll({ a: 7 }).doc()).toEqual({ a: 7 })
  })
})

it('names the values of `record` when it is given another', () => {
  const message = `\`record\` is "refesh". Give true, false, 'append' or 'refresh'.`
  expect(() => history.command('a', { record: 'refesh' })).toThrow(message)
  expect(() => history.withHistory(set('a', 1), { record: 'refesh' })).toThrow(message)
})

it('leaves a document clean that was saved with calls pending', () => {
  const table = createTable({ a: 0 }, { synced: false })
    .set('a', 1)
    .set('b', 2)
    .dispatch(history.markSaved())
  expect([table.poll({ a: 0, c: 3 }).doc(), table.status().isDirty]).toEqual([
    { a: 1, b: 2, c: 3 },
    false,
  ])
})

describe('a call that is being retried', () => {
  const failed = (doc, options, work) =>
    work(createTable(doc, { run: { retry }, ...options })).fail()
  const retried = (table) => (vi.runAllTimers(), table.acceptAll())

  it("is undone to a colleague's value", async () => {
    const table = await failed({ a: 0 }, {}, (first) => first.set('a', 1))
    await retried(table.undo().poll({ a: 7 }))
    expect([table.doc(), table.steps.at(-1).state.doc]).toEqual([{ a: 7 }, { a: 7 }])
  })

  it.each(['Oh, hello world', 'Oh, hello world!'])('keeps their words from %j', async (note) => {
    const first = { note: 'hello world' }
    const table = await failed(first, { text: ['doc.note'] }, (t) => t.set('note', 'hello world!'))
    await retried(table.poll({ note }))
    expect(table.steps[1].state.doc).toEqual({ note: 'Oh, hello world!' })
  })

  it('is dropped once its item is gone', async () => {
    const table = await failed({ row: { id: 1, n: 0 } }, {}, (t) => t.set('row', { id: 1, n: 1 }))
    await retried(table.poll({}))
    expect([table.steps.length, table.doc(), table.status().isRetrying]).toEqual([1, {}, false])
  })
})

it('keeps one item, with its waiting edit, where a refresh has come before the new id', async () => {
  const sent = []
  const effect = ({ state }) => (sent.push(state.doc), sent.length > 1 || created.promise)
  const created = deferred()
  const commands = [
    history.command('edit', { effect }),
    history.command('created', { replacesId: () => ({ from: 'new', to: 't9' }) }),
  ]
  const editor = createEditor([], { commands })
  history.runEffects(editor.store)
  editor
    .edit((rows) => rows.push({ id: 'new', v: 1 }), 'edit')
    .edit((rows) => (rows[0].v = 2), 'edit')
  editor.dispatch(
    history.withHistory(replace([{ id: 't9', v: 1 }, { id: 'theirs' }]), { record: 'refresh' }),
  )
  editor.edit((rows) => (rows.find(({ id }) => id === 'new').id = 't9'), 'created')
  created.resolve()
  await settled()
  const byId = (rows) => rows.toSorted((a, b) => a.id.localeCompare(b.id))
  expect([editor.doc(), sent[1]].map(byId)).toEqual(
    Array(2).fill([{ id: 't9', v: 2 }, { id: 'theirs' }]),
  )
})

it('does not bring back the follow-up of an undone command that it leaves with nothing to do', async () => {
  const table = createTable({ a: 0 }).set('first', 1).set('a', 1)
  table
    .dispatch(history.withHistory(set('total', 1), { record: 'append' }))
    .undo()
    .poll({ a: 1 })
  await table.acceptAll()
  expect([table.doc(), table.steps.at(-1).state.doc]).toEqual(Array(2).fill({ a: 1, first: 1 }))
})
