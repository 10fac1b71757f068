import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createEditor, edit } from '../../support/editor'
import { createTable, fire, hidePage, set, withFakePage } from './table'

withFakePage()
const unrecorded = (action) => history.withHistory(action, { record: false })
const waitOut = (table) => (vi.runAllTimers(), table.acceptAll())

describe('a held delete that an unrecorded poll has brought back', () => {
  async function polled() {
    const table = await createTable({ row: { id: 1 }, a: 0 })
      .set('a', 1)
      .accept()
    return table.set('row', undefined, 'held').dispatch(unrecorded(set('row', { id: 1, n: 2 })))
  }

  it('is withdrawn by an undo, which ends there', async () => {
    const table = await waitOut((await polled()).undo())
    expect([table.calls(), table.doc()]).toEqual([['do a=1'], { row: { id: 1, n: 2 }, a: 1 }])
  })

  it('is withdrawn by its toast after a later edit', async () => {
    const table = await waitOut((await polled()).set('b', 1).toast(1))
    expect(table.calls()).toEqual(['do a=1', 'do b=1'])
  })
})

describe('held calls', () => {
  it('are all sent where the others would not lead to the present', () => {
    const sent = []
    const effect = ({ state }) => void sent.push(state.doc.picture?.src)
    const commands = [
      history.command('add', { effect }),
      history.command('delete', { effect, delay: 5000 }),
    ]
    const editor = createEditor({}, { commands })
    history.runEffects(editor.store)
    editor
      .edit((doc) => (doc.picture = { src: 'blob' }), 'add')
      .edit((doc) => delete doc.picture, 'delete')
    const arrive = edit(({ picture }) => picture && (picture.src = 'final'))
    editor.dispatch(history.withHistory(arrive, { amend: editor.entries()[0].id })).undo()
    vi.runAllTimers()
    expect(sent).toEqual(['blob', undefined, 'final'])
  })

  it('of a gesture that drags out and back all go with its undo', async () => {
    const table = createTable({ row: 1, x: 0 }).dispatch(history.beginTransaction('Both'))
    table
      .set('row', undefined, 'held')
      .set('x', 1)
      .set('x', 0)
      .dispatch(history.commitTransaction())
    expect((await waitOut(table.undo())).calls()).toEqual([])
  })

  it('stay if they take back a part of the gesture that has been sent', async () => {
    const table = createTable({ x: 0 }).dispatch(history.beginTransaction('Drag'))
    table.set('x', 1).set('x', 0, 'held').dispatch(history.commitTransaction()).undo()
    expect((await waitOut(await table.accept())).calls()).toEqual(['do x=1', 'do x=0'])
  })

  it('take along an edit of an item that was never sent', async () => {
    const table = createTable().set('row', { id: 1, n: 0 }, 'held').set('row', { id: 1, n: 1 })
    expect([(await waitOut(table.toast(0))).calls(), table.doc()]).toEqual([[], {}])
  })

  it('are told apart when one action is dispatched twice', async () => {
    const action = set('a', 1, 'held')
    const table = createTable().dispatch(action).set('a', 2).dispatch(action).undo()
    expect((await waitOut(table)).calls()).toEqual(['do a=1', 'do a=2'])
  })

  it('wait no longer and no shorter when the clock is set', () => {
    const table = createTable().set('a', 1, 'held')
    vi.setSystemTime(Date.now() + 3_600_000)
    expect(table.set('b', 1).calls()).toEqual([])
    vi.setSystemTime(Date.now() - 7_200_000)
    vi.advanceTimersByTime(5000)
    expect(table.calls()).toEqual(['do a=1'])
  })
})

describe('a page', () => {
  it('that is hidden holds no call, and its calls take turns', () => {
    const table = createTable()
    hidePage()
    expect(table.set('a', 1, 'held').set('b', 2, 'held').calls()).toEqual(['do a=1'])
  })

  it('that has been left makes each call as it becomes due', () => {
    const table = createTable().set('a', 1)
    document.addEventListener('visibilitychange', () => table.set('draft', 'x', 'held'))
    fire('pagehide')
    hidePage()
    expect(table.calls()).toEqual(['do a=1', 'do draft=x'])
  })

  it('that comes back holds calls again', () => {
    const table = createTable()
    for (const type of ['pagehide', 'pageshow']) fire(type)
    expect(table.set('a', 1, 'held').calls()).toEqual([])
  })

  it.each([
    ['pagehide', () => fire('pageshow')],
    ['beforeunload', () => vi.runAllTimers()],
  ])('takes no failure after %s for a refusal, and calls again if it stays', async (type, stay) => {
    const table = createTable().set('a', 1)
    fire(type)
    await table.refuse()
    expect([table.doc(), table.failures, table.calls()]).toEqual([{ a: 1 }, [], ['do a=1']])
    stay()
    expect([(await table.refuse()).doc(), table.failures]).toEqual([{}, ['a=1']])
  })
})

it('sends a follow-up that has no entry left to join', () => {
  const table = createTable().set('a', 1, 'local').undo()
  table.dispatch(history.withHistory(set('b', 1), { record: 'append' }))
  expect([table.calls(), table.labels()]).toEqual([['do b=1'], ['a=1']])
})

it('redoes an amendment with the command that made its placeholder', async () => {
  const table = createTable()
    .dispatch(history.beginTransaction('Both'))
    .set('src', 'blob')
    .set('b', 1)
  table.dispatch(history.commitTransaction())
  table.dispatch(history.withHistory(set('src', 'final'), { amend: table.entries()[0].id }))
  await table.undo().redo().acceptAll()
  expect(table.steps.slice(-2).map(({ state }) => state.doc)).toEqual([
    { src: 'final' },
    { src: 'final', b: 1 },
  ])
})

it('undoes a follow-up on the server that came in the middle of a compressed run', async () => {
  const table = createTable({}, { rule: { compress: true } }).set('x', 1)
  table
    .dispatch(history.withHistory(set('total', 1), { record: 'append' }))
    .set('x', 2)
    .undo()
  expect((await table.acceptAll()).calls().slice(3)).toEqual([
    'undo x=2',
    'undo total=1',
    'undo x=1',
  ])
})
