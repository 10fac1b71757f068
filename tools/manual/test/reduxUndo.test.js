// Runs the same random edits through the real redux-undo and through what the migration page puts
// in its place, and compares them after every action. The bridge is the page's own.
import { command, jump, redo, undo, undoHistory, withHistory } from '@backstitch/core'
import { selectCanRedo, selectCanUndo, selectStatus } from '@backstitch/core'
import { combineReducers, configureStore } from '@reduxjs/toolkit'
import fc from 'fast-check'
import undoable, { ActionCreators, combineFilters, excludeAction } from 'redux-undo'
import { groupByActionTypes, includeAction } from 'redux-undo'
import { describe, expect, it } from 'vitest'
import { writePage } from './examples.js'
import { pages } from './pages.js'

const examples = writePage(pages.find(({ path }) => path === 'docs/from-redux-undo.md'))
const fromPage = (name) => import(examples.find(({ file }) => file.endsWith(name)).file)
const { reduxUndoBridge, withPresent } = await fromPage('bridge.ts')
const { grouped, groupOf } = await fromPage('groups.ts')
const { convert } = await fromPage('convert.ts')

const START = { rows: [], x: 0, hover: 0 }

function doc(state = START, { type, n, payload }) {
  if (type === 'add') return { ...state, rows: [...state.rows, { id: n }] }
  if (type === 'drag' || type === 'nudge') return { ...state, x: n }
  if (type === 'hover') return { ...state, hover: n }
  if (type === 'load') return { ...START, x: n }
  if (type === 'init') return { ...START }
  return type === 'replace' ? payload : state
}

const ofType = (...types) => fc.constantFrom(...types).map((type) => ({ type }))
const index = fc.integer({ min: -4, max: 5 })
const EDITS = ofType('add', 'drag', 'nudge', 'unrelated')
const WITH_HOVER = ofType('add', 'drag', 'nudge', 'hover')
const TRAVEL = fc.oneof(
  fc.constantFrom(ActionCreators.undo(), ActionCreators.redo()),
  index.map(ActionCreators.jump),
  index.map(ActionCreators.jumpToPast),
  index.map(ActionCreators.jumpToFuture),
)
const CLEAR = fc.constant(ActionCreators.clearHistory())

/** Each action gets a number of its own to write, as one that writes an equal value is no step. */
function sessionsOf(edits, rare = CLEAR) {
  const action = fc.oneof({ arbitrary: edits, weight: 10 }, { arbitrary: TRAVEL, weight: 6 }, rare)
  return fc
    .array(action, { minLength: 20, maxLength: 50 })
    .map((actions) => actions.map((each, at) => ({ ...each, n: at + 1 })))
}

const check = (sessions, test) => fc.assert(fc.property(sessions, test), { seed: 1, numRuns: 100 })

const createTheirs = (reducer) => configureStore({ reducer, middleware: () => [] })
const createOurs = (reducer, options) =>
  configureStore({
    reducer,
    middleware: () => [reduxUndoBridge],
    enhancers: (defaults) => defaults().concat(undoHistory({ limit: Infinity, ...options })),
  })
const createBridged = (options) =>
  createOurs({ doc: withPresent(doc) }, { track: ['doc.present'], ...options })

/** The page's table of state, read from each side. */
function expectSameSteps(state, history, scope) {
  const { position, length } = selectStatus(state, scope)
  expect([position, position, length + 1]).toEqual([
    history.past.length,
    history.index,
    history.limit,
  ])
  expect(selectCanUndo(state, scope)).toBe(history.past.length > 0)
  expect(selectCanRedo(state, scope)).toBe(history.future.length > 0)
}

/** What is filtered out survives our undo and not theirs, so ours must have the newest `hover`. */
function compare(actions, theirOptions, ourOptions) {
  const theirs = createTheirs({ doc: undoable(doc, theirOptions) })
  const ours = createBridged(ourOptions)
  let hover = 0
  for (const action of actions) {
    theirs.dispatch(action)
    ours.dispatch(action)
    if (action.type === 'hover') hover = action.n
    expect(ours.getState().doc.present).toEqual({ ...theirs.getState().doc.present, hover })
    expectSameSteps(ours.getState(), theirs.getState().doc)
  }
}

const unrecorded = (matcher) => command(matcher, { record: false })
const merging = (type) => command(type, { merge: { within: Infinity } })
const GROUPED_EDITS = fc.record({
  type: fc.constantFrom('add', 'drag'),
  group: fc.constantFrom('a', 'b', null, undefined),
})

describe('through the bridge, an app behaves as it did', () => {
  it.each([
    ['no options', sessionsOf(EDITS), {}, {}],
    ['limit', sessionsOf(EDITS), { limit: 4 }, { limit: 3 }],
    [
      'excludeAction',
      sessionsOf(WITH_HOVER),
      { filter: excludeAction('hover') },
      { commands: [unrecorded('hover')] },
    ],
    [
      'includeAction and syncFilter',
      sessionsOf(WITH_HOVER),
      { filter: includeAction(['add', 'drag', 'nudge']), syncFilter: true },
      { commands: [command(['add', 'drag', 'nudge']), unrecorded(() => true)] },
    ],
    [
      'combineFilters',
      sessionsOf(WITH_HOVER),
      { filter: combineFilters(excludeAction('unrelated'), ({ type }) => type !== 'hover') },
      { commands: [unrecorded(({ type }) => type === 'unrelated' || type === 'hover')] },
    ],
    [
      'groupByActionTypes',
      sessionsOf(EDITS),
      { groupBy: groupByActionTypes(['drag', 'nudge']) },
      { commands: [merging('drag'), merging('nudge')] },
    ],
    [
      'groupBy as a function',
      sessionsOf(GROUPED_EDITS),
      { groupBy: groupOf },
      { commands: [grouped] },
    ],
    [
      'initTypes',
      sessionsOf(EDITS, ofType('init')),
      { initTypes: ['init'] },
      { commands: [command('init', { reset: true })] },
    ],
    [
      'ignoreInitialState',
      sessionsOf(EDITS, TRAVEL).map((actions) => [{ type: 'load', n: -1 }, ...actions]),
      { ignoreInitialState: true },
      { commands: [command('load', { reset: true })] },
    ],
  ])('with %s', (_, sessions, theirOptions, ourOptions) => {
    check(sessions, (actions) => compare(actions, theirOptions, ourOptions))
  })

  it('with a throttle, as a merge', () => {
    // A drag is three actions in quick succession, and a second passes before the next.
    const inBursts = (action) =>
      (action.type === 'drag' ? [0, 1, 2] : [0]).map((step) => {
        const time = action.n * 1000 + step * 10
        return withHistory({ ...action, n: time }, { time })
      })
    check(sessionsOf(EDITS), (actions) => {
      let allowedAt = -Infinity
      const throttle = ({ type, n: time }) => {
        if (type !== 'drag') return true
        if (time - allowedAt < 500) return false
        allowedAt = time
        return true
      }
      const commands = [command('drag', { merge: true })]
      compare(actions.flatMap(inBursts), { filter: throttle, syncFilter: true }, { commands })
    })
  })
})

describe('the wrong mappings that the page warns of do differ', () => {
  it('a merge.by that gives null', () => {
    const commands = [command(() => true, { merge: { by: groupOf, within: Infinity } })]
    const actions = [1, 2].map((n) => ({ type: 'add', n }))
    expect(() => compare(actions, { groupBy: groupOf }, { commands })).toThrow('expected')
  })

  it('the same number as limit', () => {
    const actions = [1, 2, 3].map((n) => ({ type: 'add', n }))
    expect(() => compare(actions, { limit: 3 }, { limit: 3 })).toThrow('expected')
  })
})

describe('with two slices', () => {
  const sliceOf = (name) => (state, action) => doc(state, action.slice === name ? action : {})
  const slices = { a: sliceOf('a'), b: sliceOf('b') }
  const inSlices = (...types) =>
    fc.record({ type: fc.constantFrom(...types), slice: fc.constantFrom('a', 'b') })

  it('one undoable is one track of two paths', () => {
    check(sessionsOf(inSlices('add', 'drag')), (actions) => {
      const theirs = createTheirs(undoable(combineReducers(slices)))
      const ours = createOurs(slices, { track: ['a', 'b'] })
      for (const action of actions) {
        theirs.dispatch(action)
        ours.dispatch(action)
        const { a, b } = ours.getState()
        expect({ a, b }).toEqual(theirs.getState().present)
        expectSameSteps(ours.getState(), theirs.getState())
      }
    })
  })

  it('action types of their own are scopes', () => {
    const undoableOf = (name) =>
      undoable(slices[name], { undoType: `undo ${name}`, redoType: `redo ${name}` })
    const steps = { undo, redo }
    check(fc.array(inSlices('add', 'drag', 'undo', 'redo'), { minLength: 20 }), (actions) => {
      const theirs = createTheirs({ a: undoableOf('a'), b: undoableOf('b') })
      const ours = createOurs(slices, { scopes: { a: { track: ['a'] }, b: { track: ['b'] } } })
      actions.forEach(({ type, slice }, at) => {
        const edit = { type, slice, n: at + 1 }
        theirs.dispatch(steps[type] ? { type: `${type} ${slice}` } : edit)
        ours.dispatch(steps[type]?.({ scope: slice }) ?? edit)
        for (const name of ['a', 'b']) {
          expect(ours.getState()[name]).toEqual(theirs.getState()[name].present)
          expectSameSteps(ours.getState(), theirs.getState()[name], name)
        }
      })
    })
  })
})

it('shows reducers an undo with the restored state, as neverSkipReducer does', () => {
  const seen = []
  const watching = (state, action) => {
    if (/undo$/i.test(action.type)) seen.push(state.x)
    return doc(state, action)
  }
  const stores = [
    createTheirs({ doc: undoable(watching, { neverSkipReducer: true }) }),
    createOurs({ doc: withPresent(watching) }, { track: ['doc.present'] }),
  ]
  for (const { dispatch } of stores) {
    for (const n of [1, 2]) dispatch({ type: 'drag', n })
    dispatch(ActionCreators.undo())
  }
  expect(seen).toEqual([1, 1])
})

it('converts a stored history, with each of its states', () => {
  check(sessionsOf(EDITS), (actions) => {
    const theirs = createTheirs(undoable(doc))
    actions.forEach(theirs.dispatch)
    const stored = JSON.parse(JSON.stringify(theirs.getState()))
    const ours = createBridged()
    convert(ours, stored, (payload) => ({ type: 'replace', payload }))

    expect(ours.getState().doc.present).toEqual(stored.present)
    expectSameSteps(ours.getState(), stored)
    for (const [position, state] of [...stored.past, stored.present, ...stored.future].entries()) {
      ours.dispatch(jump(position))
      expect(ours.getState().doc.present).toEqual(state)
    }
  })
})
