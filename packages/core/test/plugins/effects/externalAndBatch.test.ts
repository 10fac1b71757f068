import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { deferred } from '../../support/editor'
import { createTable, retry, set, withFakePage } from './table'

withFakePage()
const inOne = (table, work) => table.dispatch(history.transaction('Several', () => void work()))

describe('an external command', () => {
  it('keeps its place among other entries, and is done, undone and redone by its effect', async () => {
    const table = createTable().set('a', 1, 'local').pin('x').set('b', 2, 'local')
    const { doc } = table.undo().store.getState()
    expect([table.undo().doc() === doc, table.undo().doc()]).toEqual([true, {}])
    await table.dispatch(history.jump(3)).acceptAll()
    expect([table.labels(), table.calls()]).toEqual([
      ['a=1', 'x=1', 'b=2'],
      ['do x=1', 'undo x=1', 'redo x=1'],
    ])
  })

  it("is undone over a colleague's change and a refresh", async () => {
    const table = createTable().set('a', 1).pin('x').poll({ b: 2 }).undo()
    expect([(await table.acceptAll()).calls().at(-1), table.doc()]).toEqual([
      'undo x=1',
      { a: 1, b: 2 },
    ])
  })

  it.each([
    [{ merge: true }, ['undo y=1', 'undo x=1']],
    [{ compress: true }, ['undo y=1']],
  ])('joins a run with %j', async (rule, undone) => {
    const table = await createTable({}, { rule }).pin('x').pin('y').undo().acceptAll()
    expect([table.status().length, table.calls().slice(2)]).toEqual([1, undone])
  })

  it('is an entry though the rest of its transaction comes to nothing', async () => {
    const table = createTable()
    inOne(table, () => table.pin('x').set('a', 1, 'local').set('a', undefined, 'local'))
    expect((await table.undo().acceptAll()).calls()).toEqual(['do x=1', 'undo x=1'])
  })

  it('is undone once, if it is both reverted and rolled back', async () => {
    const table = createTable()
    const failure = deferred()
    const outer = table.store.dispatch(
      history.transaction('Outer', () => (table.pin('x'), failure.promise)),
    )
    table.set('a', 1, 'local').toast(0)
    failure.reject(new Error('broken'))
    await expect(outer).rejects.toThrow('broken')
    expect((await table.acceptAll()).calls()).toEqual(['do x=1', 'undo x=1'])
  })

  it('loses its entry when it is refused, and is then not reverted', async () => {
    const table = await createTable().pin('x').set('a', 1, 'local').toast(0).refuse()
    expect([table.calls(), table.labels().includes('x=1')]).toEqual([['do x=1'], false])
  })

  it('is in force if its revert is undone, and a refusal stops the undos there', async () => {
    const table = await createTable({}, { run: { retry } })
      .pin('x')
      .set('a', 1)
      .toast(0)
      .acceptAll()
    await (await table.dispatch(history.jump(0)).accept()).refuse()
    expect([table.calls().slice(3), table.status().position]).toEqual([['redo x=1', 'undo a=1'], 2])
  })

  it("makes no entry while paused, and nothing at all as someone else's", async () => {
    const table = createTable().dispatch(
      history.withHistory(set('theirs', 1, 'pin'), { record: false }),
    )
    await table.dispatch(history.pauseRecording()).pin('x').acceptAll()
    expect([table.labels(), table.calls()]).toEqual([[], ['do x=1']])
  })

  it.each([[['doc']], [[]]])('is exported from a scope that tracks %j', async (track) => {
    const text = history.exportHistory(
      createTable({}, { track }).pin('x').pin('y').undo().store.getState(),
    )
    const table = createTable({}, { track }).dispatch(history.importHistory(text))
    await table.redo().dispatch(history.jump(0)).acceptAll()
    expect(table.calls()).toEqual(['redo y=1', 'undo y=1', 'undo x=1'])
  })

  it('goes into the scope whose rule it has, and else into the active one', () => {
    const own = [history.command('own', { external: true, effect: vi.fn() })]
    const scopes = { docs: { each: 'doc' }, editor: { track: [], commands: own } }
    const table = createTable({ a: 1, b: 2 }, { scopes })
    expect(() => table.pin('x')).toThrow(/"main" is no scope to hold its entry.*setActiveScope/)
    table.dispatch(history.setActiveScope('docs/b')).pin('x').dispatch({ type: 'own' })
    expect(['docs/a', 'docs/b', 'editor'].map((id) => table.labels(id))).toEqual([
      [],
      ['x=1'],
      ['Own'],
    ])
    expect(table.dispatch(history.undo()).doc()).toEqual({ a: 1, b: 2 })
  })

  it.each(['external', 'batch'])('needs an effect, as does any rule with %s', (name) => {
    expect(() => history.command('a', { [name]: true })).toThrow(`\`${name}\`, but nothing to call`)
  })
})

describe('`batch`', () => {
  const paste = (table, count = 200) => {
    for (let n = 0; n < count; n++) table.set(`c${n}`, n, 'cell')
  }
  const sizes = ({ steps }) =>
    steps.map(({ direction, actions }) => `${direction} ${actions.length}`)

  it('makes one call for a paste, one for its undo and one for its redo', async () => {
    const table = createTable()
    await inOne(table, () => paste(table)).acceptAll()
    await table.undo().redo().acceptAll()
    expect(sizes(table)).toEqual(['do 200', 'undo 200', 'redo 200'])
    const [done, undone] = table.steps
    expect([done.previousState.doc, done.state.doc, undone.state.doc]).toEqual([
      {},
      table.doc(),
      {},
    ])
    expect(undone.actions).toEqual(done.actions.toReversed())
  })

  it('gathers a merged run that a loop dispatches, and keeps entries apart', async () => {
    const table = createTable({}, { rule: { merge: true } })
    paste(table, 3)
    table.dispatch(history.breakMerge()).set('a', 1, 'cell')
    expect(sizes(await table.acceptAll())).toEqual(['do 3', 'do 1'])
  })

  it.each([
    [history.commitTransaction, ['do 2']],
    [history.cancelTransaction, []],
  ])('waits for the end of a gesture', async (end, expected) => {
    const table = await createTable()
      .dispatch(history.beginTransaction('Fill'))
      .set('a', 1, 'cell')
      .acceptAll()
    expect(sizes(await table.set('b', 1, 'cell').dispatch(end()).acceptAll())).toEqual(expected)
  })

  it('is refused whole', async () => {
    const table = createTable()
    await inOne(table, () => paste(table, 3)).acceptAll()
    await table.undo().refuse()
    expect([Object.keys(table.doc()).length, table.status().position, table.failures]).toEqual([
      3,
      1,
      ['Several'],
    ])
  })
})

it('lists the pending calls, and keeps the list while they stay the same', async () => {
  const table = createTable({}, { run: { retry } }).pin('x').pin('y')
  const pending = () => history.selectPendingCalls(table.store.getState())
  const before = pending()
  expect(before).toEqual(['x', 'y'].map((key) => ({ direction: 'do', action: set(key, 1, 'pin') })))
  await table.fail()
  expect(pending()).toBe(before)
  table.undo().undo()
  expect(pending().map(({ direction }) => direction)).toEqual(['do', 'undo'])
})
