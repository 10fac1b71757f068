// Takes the cart of the merge options page back in every way, alone and around a colleague's edit.
import { beginTransaction, cancelTransaction, transaction, withHistory } from '@backstitch/core'
import { jump, redo, revert, subscribeToHistory, undo } from '@backstitch/core'
import { markSaved, selectEntries, selectStateAt, selectStatus } from '@backstitch/core'
import { describe, expect, it } from 'vitest'
import { openPage } from './openPage.js'

/** The page leaves tea at 3 in the cart. This adds jam at 10, and their row costs 100. */
async function openCart(isShared) {
  const { store, slice, totalOf } = await openPage('docs/merge-options.md', 'cart.ts')
  const added = (id, price) => slice.actions.added({ id, price })
  const theirRow = withHistory(added('theirs', 100), { record: false })
  const conflicts = []
  subscribeToHistory(store, (event) => conflicts.push(...event.conflicts))
  store.dispatch(added('jam', 10))
  return { ...store, added, totalOf, conflicts, theirs: () => isShared && store.dispatch(theirRow) }
}

const WAYS_BACK = {
  'an undo': [3, ({ dispatch, theirs }) => [theirs(), dispatch(undo())]],
  'a redo': [13, ({ dispatch, theirs }) => [dispatch(undo()), theirs(), dispatch(redo())]],
  'a jump': [0, ({ dispatch, theirs }) => [theirs(), dispatch(jump(0))]],
  'a revert': [10, revertTea],
  'a rollback': [13, failTransaction],
  'a cancelled gesture': [13, cancelGesture],
}

function revertTea({ dispatch, getState, theirs }) {
  theirs()
  dispatch(revert(selectEntries(getState())[0].id))
}

function failTransaction({ dispatch, added, theirs }) {
  const failing = transaction('Order', (dispatchInside) => {
    dispatchInside(added('bun', 20))
    theirs()
    throw new Error('Sold out')
  })
  expect(() => dispatch(failing)).toThrow('Sold out')
}

function cancelGesture({ dispatch, added, theirs }) {
  dispatch(beginTransaction('Drag'))
  dispatch(added('bun', 20))
  theirs()
  dispatch(cancelTransaction())
}

describe.each([
  ['alone', 0],
  ["with a colleague's row", 100],
])('the total, %s,', (_, theirPrice) => {
  it.each(Object.keys(WAYS_BACK))('is right after %s, with no conflict', async (way) => {
    const [ourTotal, goBack] = WAYS_BACK[way]
    const cart = await openCart(theirPrice > 0)
    goBack(cart)
    const { rows, total } = cart.getState().cart
    expect([total, cart.totalOf(rows)]).toEqual([ourTotal + theirPrice, ourTotal + theirPrice])
    expect(cart.conflicts).toEqual([])
  })

  it('costs neither the redo nor the saved point', async () => {
    const { dispatch, getState, theirs } = await openCart(theirPrice > 0)
    theirs()
    for (const action of [markSaved(), undo(), redo()]) dispatch(action)
    expect(selectStatus(getState())).toMatchObject({ position: 2, length: 2, isDirty: false })
  })

  it('is right in a preview only when it is computed from the rows', async () => {
    const { getState, theirs, totalOf } = await openCart(theirPrice > 0)
    theirs()
    const { rows, total } = selectStateAt(getState(), 1).cart
    expect([totalOf(rows), total]).toEqual([3 + theirPrice, 13 + theirPrice])
  })
})
