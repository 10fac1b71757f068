// On the built package, as the middleware imports the rest by the package's name.
import { checkpoint, checkpoints, collaboration, command, discardSince } from '@backstitch/core'
import { effects, exportHistory, flushEffects, importHistory, persistence } from '@backstitch/core'
import { markSaved, redo, runEffects, runWithHistory, saveWith, scopes } from '@backstitch/core'
import { selectEntries, selectIsDirty, selectStatus, subscribeToHistory } from '@backstitch/core'
import { transaction, transactions, undo, withHistory } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createStore } from 'zustand/vanilla'

beforeEach(() => void vi.spyOn(console, 'warn').mockClear())
afterEach(() => expect(console.warn).not.toHaveBeenCalled())

const createTodos = (options?) =>
  createStore(
    undoable(
      (set) => ({
        todos: [],
        filter: 'all',
        add: (todo) => set(({ todos }) => ({ todos: [...todos, todo] }), false, 'todos/added'),
        show: (filter) => set({ filter }),
      }),
      options,
    ),
  )

const labelsOf = ({ history }) => selectEntries(history.getState()).map(({ label }) => label)

describe('set', () => {
  it('is recorded, and named by its third argument', () => {
    const store = createTodos()
    store.getState().add('Pack')
    store.getState().show('done')
    store.setState({ todos: [] }, false, 'clearAll')
    expect(labelsOf(store)).toEqual(['Added', 'Edit', 'Clear all'])

    store.history.dispatch(undo())
    store.history.dispatch(undo())
    expect(store.getState()).toMatchObject({ todos: ['Pack'], filter: 'all' })
    store.history.dispatch(redo())
    expect(store.getState()).toMatchObject({ todos: ['Pack'], filter: 'done' })
  })

  it('makes no entry if it changes nothing that is tracked', () => {
    const store = createTodos({ track: ['todos'] })
    store.getState().add('Pack')
    store.getState().show('done')
    store.setState(({ todos }) => ({ todos }))
    store.setState((state) => state)
    store.history.dispatch(undo())
    expect(labelsOf(store)).toEqual(['Added'])
    expect(store.getState()).toMatchObject({ todos: [], filter: 'done' })
  })

  it("gives rules its action's fields and the state before it", () => {
    const rule = {
      label: ({ by }, { filter }) => `${by} left ${filter}`,
      merge: { by: (a) => a.by },
    }
    const store = createTodos({ commands: [command('filtered', rule)] })
    for (const [filter, by] of ['aA', 'bA', 'cB']) {
      store.setState({ filter }, false, { type: 'filtered', by })
    }
    expect(labelsOf(store)).toEqual(['A left all', 'B left b'])
  })

  it('takes the overrides of withHistory and runWithHistory', () => {
    const store = createTodos({ plugins: [collaboration()] })
    store.setState({ filter: 'done' }, false, withHistory({ type: 'x' }, { label: 'Filter' }))
    store.getState().add('Mine')
    runWithHistory(store.history, { record: false }, () => store.getState().add('Theirs'))
    store.history.dispatch(undo())
    expect(labelsOf(store)).toEqual(['Filter', 'Added'])
    expect(store.getState().todos).toEqual(['Theirs'])
  })

  it('may add and remove keys', () => {
    const store = createStore(undoable(() => ({ a: 1 })))
    store.setState({ b: undefined })
    store.setState({ c: 3 }, true)
    store.history.dispatch(undo())
    expect(store.getState()).toStrictEqual({ a: 1, b: undefined })
    store.history.dispatch(undo())
    expect(store.getState()).toStrictEqual({ a: 1 })
  })

  it('keeps its name and its place when a listener or an updater sets too', () => {
    const store = createTodos()
    store.subscribe(({ todos, filter }) => {
      if (todos.length && filter !== 'open') store.setState({ filter: 'open' }, false, 'listener')
    })
    store.setState(
      () => (store.setState({ filter: 'done' }, false, 'updater'), { todos: ['Pack'] }),
      false,
      'outer',
    )
    expect(labelsOf(store)).toEqual(['Updater', 'Outer', 'Listener'])
  })

  it('keeps a change whose rule has thrown', () => {
    const label = () => JSON.parse('{')
    const commands = [command('todos/added', { label })]
    const store = createTodos({ commands, plugins: [collaboration()] })
    store.setState({ todos: ['Buy'] })
    expect(() => store.getState().add('Pack')).toThrow(SyntaxError)
    store.history.dispatch(undo())
    expect(store.getState()).toMatchObject({ todos: ['Pack'] })
  })
})

describe("the store's functions", () => {
  it('stay as they are through an undo, and are no part of the history', () => {
    const [first, second] = [() => 1, () => 2]
    const store = createStore(
      undoable(() => ({ n: 0, run: first, actions: { first }, onEnd: null })),
    )
    store.setState({ n: 1, run: second, actions: { second }, onEnd: second })
    store.setState({ run: null })
    store.history.dispatch(undo())
    expect(store.getState()).toEqual({ n: 0, run: null, actions: { second }, onEnd: second })
    expect(labelsOf(store)).toHaveLength(1)
    expect(store.history.getState()).not.toHaveProperty('run')
    expect(store.history.getState()).not.toHaveProperty('actions')
  })

  it('may use store.history', () => {
    const store = createStore(
      undoable((set, _get, { history }) => ({
        n: 0,
        add: () => set({ n: 1 }),
        undo: () => history.dispatch(undo()),
      })),
    )
    store.getState().add()
    store.getState().undo()
    expect(store.getState().n).toBe(0)
  })
})

it('tells each listener once of an edit and of an undo, with both stores up to date', () => {
  const store = createTodos()
  const heard = []
  const hear = (who) => () =>
    heard.push(
      `${who} ${store.getState().todos} ${selectStatus(store.history.getState()).position}`,
    )
  store.subscribe(hear('zustand'))
  store.history.subscribe(hear('history'))
  subscribeToHistory(store.history, hear('event'))
  store.getState().add('a')
  store.history.dispatch(undo())
  store.history.dispatch(markSaved())
  expect(heard).toEqual([
    ...['history a 1', 'event a 1', 'zustand a 1'],
    ...['zustand  0', 'history  0', 'event  0'],
    ...['history  0', 'event  0'],
  ])
})

it('keeps the history out of the state', () => {
  const store = createTodos()
  store.getState().add('Pack')
  store.history.dispatch(undo())
  expect(Object.keys(store.getState())).toEqual(['todos', 'filter', 'add', 'show'])
})

it('gives each store of one initializer a history of its own', () => {
  const initializer = undoable(() => ({ n: 0 }))
  const [a, b] = [createStore(initializer), createStore(initializer)]
  a.setState({ n: 1 })
  expect([labelsOf(a), labelsOf(b)]).toEqual([['Edit'], []])
})

describe('transaction', () => {
  const addTwo = (store, end) =>
    transaction('Add two', async (dispatch) => {
      store.getState().add('a')
      await Promise.resolve()
      dispatch(() => store.getState().add('b'))
      end?.()
    })

  it('makes one entry, also across an await', async () => {
    const store = createTodos({ plugins: [transactions()] })
    await store.history.dispatch(addTwo(store))
    expect(labelsOf(store)).toEqual(['Add two'])
    store.history.dispatch(undo())
    expect(store.getState().todos).toEqual([])
  })

  it('is rolled back if it throws', async () => {
    const store = createTodos({ plugins: [transactions()] })
    const failing = addTwo(store, () => JSON.parse('{'))
    await expect(store.history.dispatch(failing)).rejects.toThrow(SyntaxError)
    expect([store.getState().todos, labelsOf(store)]).toEqual([[], []])
  })
})

describe('with plugins', () => {
  it('saves, and discards since a checkpoint', async () => {
    const store = createTodos({ plugins: [checkpoints()] })
    store.getState().add('Pack')
    expect(await store.history.dispatch(saveWith(({ todos }) => todos))).toEqual(['Pack'])
    store.history.dispatch(checkpoint('dialog'))
    store.getState().add('Ship')
    store.history.dispatch(discardSince('dialog'))
    expect([store.getState().todos, selectIsDirty(store.history.getState())]).toEqual([
      ['Pack'],
      false,
    ])
  })

  it('keeps a history for each document', () => {
    const options = { scopes: { docs: { each: 'docs' } }, plugins: [scopes()] }
    const store = createStore(undoable(() => ({ docs: { a: 0, b: 0 } }), options))
    store.setState({ docs: { a: 1, b: 0 } })
    store.setState({ docs: { a: 1, b: 1 } })
    store.history.dispatch(undo({ scope: 'docs/a' }))
    expect(store.getState().docs).toEqual({ a: 0, b: 1 })
  })

  it('calls an effect once for each step, and takes back what it refuses', async () => {
    const effect = vi.fn(({ state }) => (state.todos.includes('Bad') ? Promise.reject('no') : null))
    const store = createTodos({
      plugins: [effects()],
      commands: [command('todos/added', { effect })],
    })
    runEffects(store.history)
    store.getState().add('Pack')
    await flushEffects(store.history)
    store.history.dispatch(undo())
    store.getState().add('Bad')
    await flushEffects(store.history)
    expect(effect.mock.calls.map(([{ direction }]) => direction)).toEqual(['do', 'undo', 'do'])
    expect(store.getState().todos).toEqual([])
  })

  it('exports its history for another store', () => {
    const [first, second] = [0, 1].map(() => createTodos({ plugins: [persistence()] }))
    first.getState().add('Pack')
    second.history.dispatch(importHistory(exportHistory(first.history.getState())))
    expect(second.getState().todos).toEqual(['Pack'])
    second.history.dispatch(undo())
    second.getState().add('Ship')
    expect(second.getState().todos).toEqual(['Ship'])
  })
})

it.each([
  ['a number as state', () => 0, undefined, /plain object as state\. Put your value under a key/],
  ['the key undoHistory', () => ({ undoHistory: 1 }), undefined, /Rename yours/],
  ['a wrong path', () => ({ n: 0 }), { track: ['m'] }, /"m" is not in the state/],
  ["zundo's options", () => ({ n: 0 }), { partialize: () => ({}) }, /no option "partialize"/],
  [
    'a use too early',
    (_set, _get, { history }) => history.getState(),
    {},
    /once the store is made/,
  ],
])('names the cure for %s', (_, initializer, options, message) => {
  expect(() => createStore(undoable(initializer, options)).setState({ n: 1 })).toThrow(message)
})

it('asks for store.history where it is given the store', () => {
  expect(() => selectStatus(createTodos().getState())).toThrow('pass store.history')
})
