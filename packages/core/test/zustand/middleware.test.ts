// Beside zustand's own middleware, in every order.
import { collaboration, jump, redo, selectEntries, selectStatus } from '@backstitch/core'
import { transaction, transactions, undo } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { combine, createJSONStorage, devtools, persist } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { version } from 'zustand/package.json'
import { createStore } from 'zustand/vanilla'
import { runs } from '../support/arbitraries'

/** The extension's side of zustand's `devtools`. */
let extension
beforeEach(() => {
  extension = { sent: [] }
  const connection = {
    init() {},
    send: ({ type }) => extension.sent.push(type),
    subscribe: (listener) => void (extension.tell = listener),
  }
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } })
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => void (vi.unstubAllGlobals(), vi.restoreAllMocks()))

/** Early releases of zustand 5 lack two things, and the oldest peers have one of those. */
const [major, minor, patch] = version.split('.').map(Number)
const isAtLeast = (least) => major > 5 || minor > 0 || patch >= least
const [showsDevtools, persistHandsOnNames] = [isAtLeast(5), isAtLeast(16)]

const ordersOf = (names) =>
  names.length
    ? names.flatMap((name) => ordersOf(names.filter((n) => n !== name)).map((o) => [name, ...o]))
    : [[]]
const ORDERS = ordersOf(['devtools', 'persist', 'immer', 'undoable']).filter(
  (order) => order.indexOf('devtools') < order.indexOf('undoable'),
)

/** `order` starts with the outermost. */
function createBoard(order, { stored = { tags: ['a'] }, isAsync = false, ...options } = {}) {
  let text = JSON.stringify({ state: stored, version: 0 })
  const storage = createJSONStorage(() => ({
    getItem: () => (isAsync ? Promise.resolve(text) : text),
    setItem: (_, value) => void (text = value),
  }))
  const wrappers = {
    devtools,
    immer,
    persist: (inner) => persist(inner, { name: 'board', storage }),
    undoable: (inner) => undoable(inner, options),
  }
  const initializer = (set) => ({
    tags: [],
    count: 0,
    tag: (tag) => set((draft) => void draft.tags.push(tag), false, 'tagged'),
  })
  const store = createStore(order.reduceRight((inner, name) => wrappers[name](inner), initializer))
  return {
    store,
    stored: () => JSON.parse(text).state,
    storeElsewhere: (state) => (text = JSON.stringify({ state, version: 0 })),
    status: () => selectStatus(store.history.getState()),
  }
}

describe.each(ORDERS.map((order) => [order.join('('), order]))('%s', (_, order) => {
  it.each([false, true])('loads, edits, undoes and stores (async storage: %s)', async (isAsync) => {
    const { store, stored, status } = createBoard(order, { isAsync })
    expect(status().length).toBe(0)
    await vi.waitUntil(store.persist.hasHydrated, { interval: 0 })
    expect(status()).toMatchObject({ length: 0, isDirty: false })

    extension.sent = []
    store.getState().tag('b')
    expect([stored().tags, status().undoLabel]).toEqual([['a', 'b'], 'Tagged'])
    store.history.dispatch(undo())
    expect([store.getState().tags, stored().tags]).toEqual([['a'], ['a']])
    expect(extension.sent).toEqual([
      'tagged',
      persistHandsOnNames ? 'undoHistory/undo' : expect.any(String),
    ])
    expect(console.warn).not.toHaveBeenCalled()
  })

  it('undoes around what another tab has stored, with collaboration()', async () => {
    const { store, storeElsewhere, status } = createBoard(order, { plugins: [collaboration()] })
    store.getState().tag('b')
    storeElsewhere({ tags: ['a', 'b', 'c'] })
    await store.persist.rehydrate()
    store.history.dispatch(undo())
    expect([store.getState().tags, status().length]).toEqual([['a', 'c'], 1])
  })
})

it('keeps a state that the DevTools went to, and makes no entry of it', () => {
  const { store, status } = createBoard(['devtools', 'undoable', 'immer'])
  store.getState().tag('a')
  extension.tell({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE' }, state: '{"tags":["x"]}' })
  store.history.dispatch(undo())
  expect([store.getState().tags, status().length]).toEqual([['x'], 0])
  expect(console.warn).toHaveBeenCalledWith(expect.stringMatching(/dropped.*collaboration\(\)/))
})

it.runIf(showsDevtools)('says that devtools belongs outside', () => {
  createBoard(['undoable', 'devtools'])
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('devtools(undoable(…))'))
})

it('tracks what `combine` adds from outside', () => {
  const inner = undoable((set) => ({ add: () => set({ n: 1 }) }))
  const store = createStore(combine({ n: 0 }, inner))
  store.getState().add()
  store.history.dispatch(undo())
  expect(store.getState().n).toBe(0)
})

describe('against a list of snapshots', () => {
  const tag = fc.constantFrom('a', 'ab', 'count')
  const step = fc.oneof(
    fc.tuple(fc.constant('tag'), tag),
    fc.tuple(fc.constant('count'), fc.nat(2)),
    fc.tuple(fc.constantFrom('both', 'failing'), tag),
    fc.tuple(fc.constantFrom('undo', 'redo', 'jump'), fc.nat(9)),
  )

  function play(order, steps) {
    const { store, stored, status } = createBoard(order, { plugins: [transactions()], limit: 4 })
    const { dispatch } = store.history
    let [states, at] = [[{ tags: ['a'], count: 0 }], 0]
    function expectEntry(change) {
      states = [...states.slice(0, at + 1), { ...states[at], ...change }].slice(-5)
      at = states.length - 1
    }
    const addTwice = (value) => [value, value].forEach((each) => store.getState().tag(each))
    const STEPS = {
      tag(value) {
        store.getState().tag(value)
        expectEntry({ tags: [...states[at].tags, value] })
      },
      count(count) {
        store.setState({ count })
        if (count !== states[at].count) expectEntry({ count })
      },
      both(value) {
        dispatch(transaction('Both', () => addTwice(value)))
        expectEntry({ tags: [...states[at].tags, value, value] })
      },
      failing(value) {
        const failing = transaction('Failing', () => (addTwice(value), JSON.parse('{')))
        expect(() => dispatch(failing)).toThrow(SyntaxError)
      },
      undo: () => (dispatch(undo()), (at = Math.max(at - 1, 0))),
      redo: () => (dispatch(redo()), (at = Math.min(at + 1, states.length - 1))),
      jump: (to) => dispatch(jump((at = to % states.length))),
    }
    for (const [name, value] of steps) {
      STEPS[name](value)
      expect(store.getState()).toEqual({ ...states[at], tag: expect.any(Function) })
      expect({ count: 0, ...stored() }).toEqual(states[at])
      expect(status().position).toBe(at)
      expect(selectEntries(store.history.getState())).toHaveLength(states.length - 1)
    }
  }

  it('agrees after every step, and so does the storage', () => {
    fc.assert(
      fc.property(fc.constantFrom(...ORDERS), fc.array(step, { size: 'medium' }), play),
      runs(100),
    )
  })
})
