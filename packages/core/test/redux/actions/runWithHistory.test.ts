import { configureStore } from '@reduxjs/toolkit'
import { expect, it } from 'vitest'
import { baseUndoHistory, runWithHistory, undo, withHistory } from '../../../src'
import { added, broken, createListStore, labelsOf, listReducer } from '../../support/list'

it('overrides the rules of all that is dispatched until it returns', () => {
  const store = createListStore()
  const addTwo = (dispatch) => ['a', 'b'].map((item) => dispatch(added(item))).length
  expect(runWithHistory(store, { label: 'Two', merge: 'k' }, () => store.dispatch(addTwo))).toBe(2)
  store.dispatch(added('c'))
  expect(labelsOf(store)).toEqual(['Two', 'Added'])
})

it("puts an action's own overrides first, and then those of the innermost call", () => {
  const store = createListStore()
  runWithHistory(store, { label: 'Outer' }, () => {
    store.dispatch(withHistory(added('a'), { label: 'Own' }))
    runWithHistory(store, { label: 'Inner' }, () => store.dispatch(added('b')))
    runWithHistory(store, { label: undefined }, () => store.dispatch(added('c')))
    store.dispatch(added('d'))
  })
  expect(labelsOf(store)).toEqual(['Own', 'Inner', 'Outer', 'Outer'])
})

it('leaves other stores alone, and ends when its function throws', () => {
  const [store, other] = [createListStore(), createListStore()]
  const work = () => [other.dispatch(added('a')), store.dispatch(broken())]
  expect(() => runWithHistory(store, { label: 'Lost' }, work)).toThrow('broken')
  store.dispatch(added('a'))
  expect([labelsOf(store), labelsOf(other)]).toEqual([['Added'], ['Added']])
})

it('may tell the base of a caret, which has no use for it', () => {
  const store = configureStore({
    reducer: listReducer,
    enhancers: (defaults) => defaults().concat(baseUndoHistory({ track: ['list'] })),
  })
  runWithHistory(store, { caret: 1 }, () => store.dispatch(added('a')))
  store.dispatch(undo())
  expect(store.getState().list).toEqual([])
})

it('refuses a `record` that it does not know', () => {
  const run = () => runWithHistory(createListStore(), { record: 'never' }, () => {})
  expect(run).toThrow('`record` is "never"')
})
