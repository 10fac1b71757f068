import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { combineReducers } from '@reduxjs/toolkit'
import { describe, expect, it, vi } from 'vitest'
import { persistHistory, undo } from '../../../../src'
import { fire, hidePage, withFakePage } from '../../effects/table'
import { added, createListStore, labelsOf, list } from '../../../support/list'
import { createStorage, delayed } from '../../../support/storage'

const { commit, importState, jumpToState, pauseRecording, reset, rollback, sweep, toggleAction } =
  ActionCreators

withFakePage()

const tab = (name = 'none', { type, payload }) => (type === 'opened' ? payload : name)
const reducers = { list: list.reducer, tab }
const makeStore = (after = []) =>
  createListStore({ reducer: combineReducers(reducers), track: ['list', 'lazy?'], after })
const pause = () => vi.advanceTimersByTimeAsync(5000)

function visit(storage, after = [instrument()]) {
  const [store, errors] = [makeStore(after), []]
  const onError = ({ message }) => errors.push(message)
  return {
    ...persistHistory(store, { storage, key: 'k', include: ['tab'], onError }),
    store,
    errors,
    add: (items) => [...items].forEach((item) => store.dispatch(added(item))),
    devTools: (...actions) => actions.forEach((action) => store.liftedStore.dispatch(action)),
  }
}

/** What a new page would load from a stored text. */
function loaded(text) {
  const { store, forget } = visit(createStorage({ k: text }), [])
  void forget()
  return store
}

const contentsOf = ({ items }) =>
  Object.fromEntries(
    Object.entries(items).map(([key, text]) => [key, loaded(text).getState().list.join('')]),
  )

/** `a` is from an earlier visit. The DevTools list the load as 1, `b` as 2 and `c` as 3. */
async function withWork() {
  const storage = createStorage()
  const earlier = visit(storage)
  earlier.add('a')
  await earlier.stop()
  const page = visit(storage)
  await page.ready
  page.add('bc')
  return { ...page, storage, stored: () => contentsOf(storage) }
}

describe('a look back', () => {
  it('writes nothing, and nor does the way back to the present', async () => {
    const page = await withWork()
    await pause()
    page.storage.setItem.mockClear()
    for (const index of [2, 0, 3]) {
      page.devTools(jumpToState(index))
      await pause()
    }
    expect(page.storage.setItem).not.toHaveBeenCalled()
  })

  it.each([
    ['a pause', () => {}],
    ['a flush', (page) => page.flush()],
    ['a stop', (page) => page.stop()],
    ['hiding the page', hidePage],
    ['closing the page', () => fire('pagehide')],
  ])(
    'has the present stored at %s, with the edits that were still to be written',
    async (_, end) => {
      const page = await withWork()
      page.devTools(jumpToState(0))
      await end(page)
      await pause()
      expect(page.stored()).toEqual({ k: 'abc' })
      expect(labelsOf(loaded(page.storage.items.k))).toHaveLength(3)
    },
  )

  it('has what is dispatched meanwhile stored, on top of the present', async () => {
    const page = await withWork()
    page.devTools(jumpToState(1))
    page.add('d')
    page.store.dispatch({ type: 'opened', payload: 'second' })
    await pause()
    expect(page.store.getState().list).toEqual(['a'])
    expect([page.stored(), page.errors]).toEqual([{ k: 'abcd' }, []])
    expect(loaded(page.storage.items.k).getState().tab).toBe('second')
  })

  it('that begins before the load loses neither the stored copy nor the early edits', async () => {
    const { storage, stop } = await withWork()
    await stop()
    const slow = delayed(storage)
    const page = visit(slow)
    page.add('d')
    page.devTools(jumpToState(0))
    slow.answer()
    await page.stop()
    expect(contentsOf(storage)).toEqual({ k: 'abcd' })
  })
})

describe.each([
  ['a skipped action', [toggleAction(2)], 'ac'],
  ['a skipped last action', [toggleAction(3)], 'ab'],
  ['a skipped load', [toggleAction(1)], 'bc'],
  ['a sweep', [toggleAction(2), sweep()], 'ac'],
  ['a reset', [reset()], ''],
  ['a revert', [rollback()], ''],
  ['a commit in the past', [jumpToState(2), commit()], 'ab'],
  ['a pause in the past', [jumpToState(2), pauseRecording(true)], 'ab'],
  ['an import', [importState([added('x')])], 'x'],
])('after %s', (_, actions, shown) => {
  it('the work stays stored, even while the app dispatches what is no edit', async () => {
    const page = await withWork()
    page.devTools(...actions)
    await pause()
    page.store.dispatch({ type: 'opened', payload: 'second' })
    await page.stop()
    expect(page.store.getState().list.join('')).toBe(shown)
    expect([page.stored(), page.errors]).toEqual([{ k: 'abc' }, []])
  })

  it('an edit is stored as it is shown, and the work before it is set aside once', async () => {
    const page = await withWork()
    page.devTools(...actions)
    for (const item of 'de') {
      page.add(item)
      await pause()
    }
    expect(page.stored()).toEqual({ k: `${shown}de`, 'k.unreadable': 'abc' })
    expect(page.errors).toEqual([expect.stringMatching(/DevTools.*set aside under "k.unreadable"/)])
  })
})

it('keeps the work through an import whose states are not computed again', async () => {
  const page = await withWork()
  page.devTools(toggleAction(2))
  page.devTools(importState(JSON.parse(JSON.stringify(page.store.liftedStore.getState())), true))
  await page.stop()
  expect([page.stored(), page.errors]).toEqual([{ k: 'abc' }, []])
})

it('counts entries that can only be redone as work', async () => {
  const storage = createStorage()
  const page = visit(storage)
  page.add('a')
  page.store.dispatch(undo())
  page.devTools(reset())
  await page.stop()
  expect(labelsOf(loaded(storage.items.k))).toEqual(['Added'])
})

it('does not take what a subscriber dispatches at a skip for a reason to store that', async () => {
  const [store, storage] = [makeStore([instrument()]), createStorage()]
  let answers = 0
  store.subscribe(() => answers-- > 0 && store.dispatch({ type: 'seen' }))
  const { stop } = persistHistory(store, { storage, key: 'k' })
  for (const item of 'ab') store.dispatch(added(item))
  answers = 1
  store.liftedStore.dispatch(toggleAction(1))
  await stop()
  expect(contentsOf(storage)).toEqual({ k: 'ab' })
})

it.each([
  ['a skip that is taken back', (page) => page.devTools(toggleAction(2), toggleAction(2))],
  ['a commit', (page) => page.devTools(commit())],
  ['a pause', (page) => page.devTools(pauseRecording(true))],
  [
    'a new reducer, with another slice',
    ({ store }) => store.replaceReducer(combineReducers({ ...reducers, lazy: (n = 1) => n })),
  ],
])('goes on storing after %s, and sets nothing aside', async (_, act) => {
  const page = await withWork()
  act(page)
  page.store.dispatch({ type: 'opened', payload: 'second' })
  await pause()
  expect(page.storage.items.k).toContain('second')
  page.add('d')
  await pause()
  expect([Object.keys(page.storage.items), page.errors]).toEqual([['k'], []])
  expect(page.stored().k).toBe('abcd')
})

it('stores what an enhancer beneath the history dispatches', async () => {
  let beneath
  const keepStore = (createStore) => (reducer, state) => (beneath = createStore(reducer, state))
  const storage = createStorage()
  const page = visit(storage, [keepStore, instrument()])
  beneath.dispatch(added('a'))
  await page.stop()
  expect(contentsOf(storage)).toEqual({ k: 'a' })
})
