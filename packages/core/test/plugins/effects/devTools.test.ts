import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { expect, it } from 'vitest'
import { createTable, retry, withFakePage } from './table'

withFakePage()
const create = (run) => createTable({ a: 0 }, { after: [instrument()], run })

function imported(from) {
  const to = create()
  const lifted = JSON.parse(JSON.stringify(from.store.liftedStore.getState()))
  to.store.liftedStore.dispatch(ActionCreators.importState(lifted))
  return to
}

it('replays a refusal, a refresh and a withdrawal from an export, and calls nothing', async () => {
  const from = create({ retry }).set('a', 1).set('b', 2).set('c', 3).undo().poll({ a: 5 })
  await (await from.refuse()).accept()
  const to = imported(from)
  expect([to.doc(), to.labels()]).toEqual([{ a: 5, b: 2 }, ['b=2', 'c=3']])
  expect([to.status(), to.calls()]).toEqual([from.status(), []])
})

it('does not make the calls that were pending in an export, even after an edit', async () => {
  const to = await imported(create().set('a', 1).set('b', 2)).set('c', 3).acceptAll()
  expect([to.calls(), to.status().pendingEffects]).toEqual([['do c=3'], 0])
})

it('makes each call once, while the past is shown and when all is computed again', async () => {
  const table = create().set('a', 1).set('b', 2).set('c', 3)
  table.store.liftedStore.dispatch(ActionCreators.jumpToState(1))
  await table.accept()
  for (const id of [1, 1]) table.store.liftedStore.dispatch(ActionCreators.toggleAction(id))
  expect((await table.acceptAll()).calls()).toEqual(['do a=1', 'do b=2', 'do c=3'])
})
