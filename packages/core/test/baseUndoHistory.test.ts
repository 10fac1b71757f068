import { combineSlices, configureStore, createNextState } from '@reduxjs/toolkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as history from '../src'
import { runs } from './support/arbitraries'
import { edit, theirs } from './support/editor'
import { added, labelsOf, list, watchConsole } from './support/list'

const { baseUndoHistory, command, withHistory } = history

function createBase(options = {}, initial = { doc: { items: [] }, ui: { zoom: 1 } }) {
  const store = configureStore({
    reducer: (state = initial, { recipe }) =>
      recipe ? createNextState(state, (draft) => void recipe(draft.doc, draft)) : state,
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults().concat(baseUndoHistory({ track: ['doc'], ...options })),
  })
  const events = []
  history.subscribeToHistory(store, (event) => events.push(event))
  const send = (...actions) => (
    actions.forEach((action) => store.dispatch(action)),
    store.getState()
  )
  return { store, events, send, status: () => history.selectStatus(store.getState()) }
}
const add = (item) => edit((doc) => doc.items.push(item))

it('puts back the very values that it tracks, and leaves the others', () => {
  const { send } = createBase(
    { track: ['doc.items', 'doc.rows.1'] },
    { doc: { items: [], rows: [{}, {}] }, ui: {} },
  )
  const { doc } = send(add('a'))
  const changed = edit((draft, { ui }) => {
    draft.items.push('b')
    draft.rows[0].n = draft.rows[1].n = ui.zoom = 2
  })
  const undone = send(changed, history.undo())
  expect(undone).toMatchObject({ doc: { rows: [{ n: 2 }, {}] }, ui: { zoom: 2 } })
  expect(undone.doc.items).toBe(doc.items)
  expect(undone.doc.rows[1]).toBe(doc.rows[1])
})

it('never reads inside what it tracks', () => {
  const sealed = () =>
    new Proxy({}, { get: () => expect.unreachable(), ownKeys: () => expect.unreachable() })
  const [first, second] = [sealed(), sealed()]
  const store = configureStore({
    reducer: (state = { doc: first }, { type }) => (type === 'set' ? { doc: second } : state),
    middleware: () => [],
    enhancers: (defaults) => defaults().concat(baseUndoHistory({ track: ['doc'] })),
  })
  for (const action of [{ type: 'set' }, history.undo()]) store.dispatch(action)
  expect(store.getState().doc === first).toBe(true)
})

describe('a slice that is injected', () => {
  function afterInjection(options) {
    const root = combineSlices(list)
    const store = configureStore({
      reducer: root,
      enhancers: (defaults) => defaults().concat(baseUndoHistory(options)),
    })
    store.dispatch(added('a'))
    root.inject({ reducerPath: 'late', reducer: (state = []) => state })
    store.dispatch({ type: 'ui/hovered' })
    return store
  }

  it.each([[['*']], [['list', 'late?']]])(
    'is no entry and costs none, with integrations and %j',
    (track) => {
      const printed = watchConsole()
      const store = afterInjection({ track, plugins: [history.integrations()] })
      store.dispatch(history.undo())
      expect([store.getState().list, labelsOf(store), printed()]).toEqual([[], ['Added'], []])
    },
  )

  it('names the plugin that it lacks', () => {
    const printed = watchConsole()
    afterInjection({ track: ['*'] })
    expect(printed()).toEqual([[expect.stringMatching(/"late".*import \{ integrations \}/)]])
  })
})

describe('an unrecorded change', () => {
  it.each([[[]], [[history.diffs()]], [[history.branches(), history.transactions()]]])(
    'stays, and the entries go with a warning, with the plugins %j',
    (plugins) => {
      const printed = watchConsole()
      const { send, status, events, store } = createBase({ plugins })
      send(add('a'), add('left'), history.undo(), add('b'), add('c'), history.undo())
      send(theirs((doc) => doc.items.push('theirs')))
      expect([status().length, status().isDirty, events.at(-1).kind]).toEqual([0, true, 'clear'])
      expect(history.selectBranches(store.getState())).toEqual([])
      expect(send(add('d'), history.undo(), history.undo()).doc.items).toEqual(['a', 'b', 'theirs'])
      expect(printed()).toEqual([
        [expect.stringMatching(/"doc\/edited".*import \{ collaboration \}/)],
      ])
    },
  )

  it('costs nothing where it is not tracked, or where there are no entries', () => {
    const printed = watchConsole()
    const { send } = createBase()
    send(
      theirs((doc) => doc.items.push('loaded')),
      add('a'),
      theirs((_, { ui }) => ui.zoom++),
    )
    expect([send(history.undo()).doc.items, printed()]).toEqual([['loaded'], []])
  })

  it('is never rolled back over', () => {
    const printed = watchConsole()
    const { send, events } = createBase({ plugins: [history.transactions()] })
    send(
      history.beginTransaction('Drag'),
      add('a'),
      theirs((doc) => doc.items.push('theirs')),
    )
    expect(send(history.cancelTransaction()).doc.items).toEqual(['a', 'theirs'])
    expect(events.at(-1)).toMatchObject({ kind: 'rollback', conflicts: ['doc'] })
    expect(printed().at(-1)[0]).toMatch(/a transaction stays.*collaboration/)
  })
})

describe('what lacks its plugin names the import', () => {
  const lacks = (name) => `Pass plugins: [${name}()] to the enhancer, with import { ${name} }`

  it.each([
    ['diffs', { idKey: 'key' }],
    ['collaboration', { ignore: ['doc.items'] }],
    ['collaboration', { text: ['doc.items.*'] }],
    ['collaboration', { schema: { 'doc.items': history.asTable() } }],
    ['collaboration', { repair() {} }],
    ['collaboration', { onConflict: 'stop' }],
    ['collaboration', { commands: [command('a', { caret: () => 0 })] }],
    ['restorePaths', { restore: ['ui.zoom'] }],
    ['scopes', { scopes: { ui: { track: ['ui'] } } }],
    ['scopes', { commands: [command('a', { reset: () => 'main' })] }],
    ['lateWork', { commands: [command('a', { replacesId: () => ({}) })] }],
    ['effects', { synced: true }],
    ['effects', { commands: [command('a', { effect() {}, delay: 5 })] }],
    ['integrations', { track: ['doc', 'comments?'] }],
    ['byteLimit', { maxBytes: 0 }],
  ])('%s, for the options %j', (name, options) => {
    expect(() => createBase(options)).toThrow(lacks(name))
    expect(createBase({ ...options, plugins: [history[name]()] }).send(add('a')).doc.items).toEqual(
      ['a'],
    )
  })

  const storage = { getItem: () => null, setItem() {}, removeItem() {} }
  const exported = () =>
    history.exportHistory(createBase({ plugins: [history.persistence()] }).send())
  it.each([
    ['collaboration', ({ dispatch }) => dispatch(history.pauseRecording())],
    ['transactions', ({ dispatch }) => dispatch(history.beginTransaction('Drag'))],
    ['transactions', ({ dispatch }) => dispatch(history.transaction('Both', () => {}))],
    [
      'transactions',
      ({ dispatch }) => dispatch(history.playMacro({ version: 1, name: '', actions: [] })),
    ],
    ['scopes', ({ dispatch }) => dispatch(history.setActiveScope('main'))],
    ['reverts', ({ dispatch }) => dispatch(history.revert(1))],
    ['reverts', ({ dispatch }) => dispatch(history.undoEntry(1))],
    ['lateWork', ({ dispatch }) => dispatch(withHistory(add('b'), { amend: 1 }))],
    ['effects', (store) => history.runEffects(store)],
    ['persistence', (store) => history.exportHistory(store.getState())],
    ['persistence', ({ dispatch }) => dispatch(history.importHistory(exported()))],
    ['persistence', (store) => history.persistHistory(store, { storage, key: 'k' }).stop()],
  ])('%s, for %s', async (name, use) => {
    const [without, with_] = [createBase(), createBase({ plugins: [history[name]()] })]
    for (const { send } of [without, with_]) send(add('a'))
    const state = without.store.getState()
    expect(() => use(without.store)).toThrow(lacks(name))
    expect(without.store.getState()).toBe(state)
    await use(with_.store)
  })

  it.each([{ type: 'persist/REHYDRATE' }, { type: 'BATCH', meta: { batch: true }, payload: [] }])(
    'integrations, in a warning of $type',
    (action) => {
      const printed = watchConsole()
      createBase().send(action)
      expect(printed()).toEqual([[expect.stringContaining(lacks('integrations'))]])
    },
  )
})

/** Every state that can be reached, oldest first. */
class Line {
  points = [{ items: [] }]
  position = 0
  saved = this.points[0]

  add(label) {
    const point = { label, items: [label, ...this.points[this.position].items.slice(0, 3)] }
    this.points.splice(++this.position, Infinity, point)
    this.keep(this.limit)
  }
  keep(limit) {
    this.limit = limit
    while (this.points.length > limit + 1) {
      if (this.position) [this.points, this.position] = [this.points.slice(1), this.position - 1]
      else this.points.pop()
    }
  }
  view() {
    const savedPosition = this.points.indexOf(this.saved)
    return {
      items: this.points[this.position].items,
      labels: this.points.slice(1).map(({ label }) => label),
      position: this.position,
      savedPosition: savedPosition < 0 ? null : savedPosition,
    }
  }
}

const first = (item) => (doc) => (doc.items = [item, ...doc.items.slice(0, 3)])
const VERBS = {
  add(send, line, count, step) {
    for (let i = 0; i < count; i++) {
      send(withHistory(edit(first(`${step}.${i}`)), { label: `${step}.${i}` }))
      line.add(`${step}.${i}`)
    }
  },
  jump: (send, line, count) => send(history.jump((line.position = count % line.points.length))),
  save: (send, line) => (send(history.markSaved()), (line.saved = line.points[line.position])),
  limit: (send, line, count) => (send(history.setLimit(count)), line.keep(count)),
  theirs(send, line, count, step) {
    if (count % 4) return
    send(theirs(first(`theirs ${step}`)))
    const here = line.points[line.position]
    first(`theirs ${step}`)(here)
    Object.assign(line, { points: [here], position: 0 })
  },
  cancel: (send) =>
    send(history.beginTransaction('Drag'), edit(first('ghost')), history.cancelTransaction()),
}

it.each([[[]], [[history.diffs()]]])(
  'a deep history agrees with a list of states, with the plugins %j',
  (more) => {
    watchConsole()
    console.warn.mockImplementation(() => {})
    const step = fc.tuple(fc.constantFrom(...Object.keys(VERBS), 'add', 'jump'), fc.nat(140))
    fc.assert(
      fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
        const { send, status } = createBase({ plugins: [history.transactions(), ...more] })
        const line = Object.assign(new Line(), { limit: 100 })
        steps.forEach(([verb, count], index) => {
          VERBS[verb](send, line, count, index)
          const { position, savedPosition } = status()
          const labels = history.selectEntries(send()).map(({ label }) => label)
          expect({ items: send().doc.items, labels, position, savedPosition }).toEqual(line.view())
        })
      }),
      runs(100),
    )
  },
)
