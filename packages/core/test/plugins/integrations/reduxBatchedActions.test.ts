import { batchActions, batchDispatchMiddleware, enableBatching } from 'redux-batched-actions'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { added, broken, createListStore, labelsOf, list, listReducer } from '../../support/list'

const { command, undo, withHistory } = history
const named = command(added, { label: ({ payload }) => payload })
const theirs = (item) => withHistory(added(item), { record: false })
const batching = (options) =>
  createListStore({ reducer: enableBatching(listReducer), commands: [named], ...options })

describe.each([
  ['enableBatching at the root', {}],
  ['enableBatching on a slice', { reducer: { list: enableBatching(list.reducer) } }],
  ['batchDispatchMiddleware', { reducer: listReducer, middleware: [batchDispatchMiddleware] }],
])('with %s', (_, setUp) => {
  it.each([undefined, 'SYNC'])('each action in a batch of type %s counts as itself', (type) => {
    const store = batching(setUp)
    const events = []
    history.subscribeToHistory(store, ({ kind, action }) => events.push([kind, action]))
    const nested = batchActions([added('b'), added('c'), undo()])
    store.dispatch(batchActions([added('a'), theirs('x'), nested], type))
    expect(store.getState().list).toEqual(['a', 'x', 'b'])
    expect(labelsOf(store)).toEqual(['a', 'b', 'c'])
    expect(events).toEqual(
      [...'abc'].map((item) => ['record', added(item)]).concat([['undo', undo()]]),
    )
    store.dispatch(history.jump(0))
    expect(store.getState().list).toEqual(['x'])
  })

  it('a batch belongs to its transaction', () => {
    const store = batching(setUp)
    const both = (dispatch) => dispatch(batchActions([added('a'), added('b')]))
    store.dispatch(history.transaction('Both', both))
    expect(labelsOf(store)).toEqual(['Both'])
  })
})

it('notifies subscribers once, and keeps the state if nothing happens', () => {
  const store = batching()
  const states = [store.getState()]
  store.subscribe(() => states.push(store.getState()))
  store.dispatch(batchActions([undo(), { type: 'unknown' }]))
  store.dispatch(batchActions([added('a'), added('b')]))
  expect(states).toHaveLength(3)
  expect(states[1]).toBe(states[0])
})

it('does and reports nothing if one action throws', () => {
  const store = batching()
  const kinds = []
  history.subscribeToHistory(store, ({ kind }) => kinds.push(kind))
  expect(() => store.dispatch(batchActions([added('a'), broken()]))).toThrow('broken')
  store.dispatch(history.markSaved())
  expect([store.getState().list, labelsOf(store), kinds]).toEqual([[], [], ['save']])
})

it('gives each effect the states around its own action', () => {
  const calls = []
  const effect = ({ previousState, state }) => calls.push([previousState.list, state.list])
  const store = batching({ commands: [command(added, { effect })] })
  history.runEffects(store)
  store.dispatch(batchActions([added('a'), added('b')]))
  expect(calls).toEqual([
    [[], ['a']],
    [['a'], ['a', 'b']],
  ])
  expect(history.selectStatus(store.getState()).pendingEffects).toBe(0)
})

it('applies `withHistory` on a batch to all of it', () => {
  const store = batching()
  const both = batchActions([added('a'), added('b')])
  for (const overrides of [{ label: 'One' }, { label: 'Two' }, { record: false }]) {
    store.dispatch(withHistory(both, overrides))
  }
  expect(labelsOf(store)).toEqual(['One', 'Two'])
})

it('makes one command of a batch whose type a rule names, but not of one that a predicate fits', () => {
  const others = command((action) => !added.match(action), { record: false })
  const store = batching({ commands: [named, command('PASTE', { label: 'Paste' }), others] })
  store.dispatch(batchActions([added('a'), added('b')], 'PASTE'))
  store.dispatch(batchActions([added('c')]))
  expect(labelsOf(store)).toEqual(['Paste', 'c'])
})

it("leaves whole an app's own action that only looks like a batch", () => {
  const reducer = { list: (items = [], { type, payload }) => (type === 'set' ? payload : items) }
  const store = createListStore({ reducer })
  const shapes = [{ type: 'circle' }, { type: 'square' }]
  store.dispatch({ type: 'set', payload: shapes, meta: { batch: true } })
  expect([store.getState().list, labelsOf(store)]).toEqual([shapes, ['Set']])
})

it('lets no history action into a macro by way of a batch', () => {
  const store = batching()
  store.dispatch(added('a'))
  const macro = { version: 1, name: 'Tidy', actions: [batchActions([history.clearHistory()])] }
  expect(() => store.dispatch(history.playMacro(macro))).toThrow('is not a command')
  expect(labelsOf(store)).toEqual(['a'])
})

it('has redux-persist see an undo inside a batch', () => {
  const reducer = history.forReduxPersist(enableBatching(listReducer))
  const state = { list: [] }
  expect(reducer(state, batchActions([undo()]))).not.toBe(state)
  expect(reducer(state, batchActions([history.markSaved()]))).toBe(state)
})
