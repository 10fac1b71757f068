import { combineSlices, createSlice } from '@reduxjs/toolkit'
import { describe, expect, it } from 'vitest'
import * as history from '../../src'
import { createEditor, createStore, edit } from '../support/editor'
import { added, createListStore, labelsOf, list } from '../support/list'

const { command, selectStatus, undo } = history
const logOut = { type: 'loggedOut' }

function createOffice(commands, scopeCommands = {}) {
  const store = createStore(
    { doc: { n: 0 }, ui: { n: 0 }, notes: { a: { n: 0 }, b: { n: 0 } } },
    {
      track: ['doc'],
      commands,
      scopes: {
        ui: { track: ['ui'], commands: scopeCommands.ui },
        note: { each: 'notes', commands: scopeCommands.note },
      },
    },
  )
  store.dispatch(
    edit((doc, { ui, notes }) => [doc, ui, notes.a, notes.b].forEach((part) => part.n++)),
  )
  const each = (read) =>
    history.selectScopes(store.getState()).map((id) => read(selectStatus(store.getState(), id)))
  return {
    ...store,
    lengths: () => each(({ length }) => length),
    labels: () => each(({ undoLabel }) => undoLabel),
  }
}

describe('a logout', () => {
  it.each([true, 'all'])('with reset: %s leaves no text to bring back', (reset) => {
    const editor = createEditor({ text: '' }, { commands: [command(logOut.type, { reset })] })
    editor.edit((doc) => (doc.text = 'secret')).edit((doc) => (doc.text = ''))
    expect(editor.dispatch(logOut).undo().doc().text).toBe('')
    expect(editor.status()).toMatchObject({ length: 0, isDirty: false })
    expect(editor.events.at(-1).kind).toBe('clear')
  })

  it.each([
    [true, [0, 1, 1, 1]],
    ['all', [0, 0, 0, 0]],
  ])('with several scopes and reset: %s leaves %j entries', (reset, lengths) => {
    const office = createOffice([command(logOut.type, { reset })])
    office.dispatch(edit((doc) => (doc.n = 0), logOut.type))
    expect(office.lengths()).toEqual(lengths)
  })

  it('leaves nothing for an open gesture to roll back to', () => {
    const editor = createEditor(
      { text: 'secret' },
      { commands: [command(logOut.type, { reset: true })] },
    )
    editor.begin('Erase').edit((doc) => (doc.text = ''))
    expect(editor.dispatch(logOut).cancel().doc().text).toBe('')
  })

  it('is not what the rehydration of another slice is', () => {
    const editor = createEditor().add('a').dispatch({ type: 'persist/REHYDRATE' })
    expect(editor.labels()).toEqual(['a'])
  })

  it('cannot be a scope name', () => {
    expect(() => command(logOut.type, { reset: 'main' })).toThrow(/`reset` is "main".*'all'/)
  })
})

describe("a scope's own commands", () => {
  it('come before the shared ones, in that scope alone', () => {
    const office = createOffice([command('doc/edited', { label: 'Shared' })], {
      ui: [command('doc/edited', { record: false })],
      note: [command('other', { label: 'Other' }), command('doc/edited', { label: 'Own' })],
    })
    expect(office.labels()).toEqual(['Shared', null, 'Own', 'Own'])
  })

  it('reset that scope alone', () => {
    const office = createOffice([], {
      ui: [command('ui', { reset: true })],
      note: [command('notes', { reset: 'all' })],
    })
    office.dispatch({ type: 'ui' })
    expect(office.lengths()).toEqual([1, 0, 1, 1])
    office.dispatch({ type: 'notes' })
    expect(office.lengths()).toEqual([1, 0, 0, 0])
  })

  it('run their effects, also once the history has been stored', () => {
    const calls = []
    const commands = [command(added, { effect: ({ direction }) => calls.push(direction) })]
    const [from, to] = [1, 2].map(() =>
      createListStore({ track: undefined, scopes: { main: { track: ['list'], commands } } }),
    )
    for (const store of [from, to]) history.runEffects(store)
    from.dispatch(added('a'))
    to.dispatch(history.importHistory(history.exportHistory(from.getState())))
    to.dispatch(undo())
    expect(calls).toEqual(['do', 'undo'])
  })

  it('are checked', () => {
    expect(() => createOffice([], { ui: [{ label: 'x' }] })).toThrow('Make each with command(')
  })
})

describe('a predicate', () => {
  it('gets the state before the action, also in a list', () => {
    const isFirst = (_, state) => state.list.length === 0
    const store = createListStore({ commands: [command(['other', isFirst], { label: 'First' })] })
    for (const item of 'ab') store.dispatch(added(item))
    expect(labelsOf(store)).toEqual(['First', 'Added'])
  })

  it('chooses the effect once, whatever the state is at the undo', () => {
    const calls = []
    const effect = ({ direction }) => calls.push(direction)
    const commands = [command((_, state) => state.ui.selection === null, { effect })]
    const editor = createEditor(undefined, { commands })
    history.runEffects(editor.store)
    editor.add('a').theirs((_, root) => (root.ui.selection = 1))
    editor.undo().redo()
    expect(calls).toEqual(['do', 'undo', 'redo'])
  })

  it('keeps its effect in a stored history', () => {
    const calls = []
    const isFirst = (action, state) => added.match(action) && state.list.length === 0
    const commands = [command(isFirst, { effect: ({ direction }) => calls.push(direction) })]
    const [from, to] = [1, 2].map(() => createListStore({ commands }))
    for (const store of [from, to]) history.runEffects(store)
    from.dispatch(added('a'))
    to.dispatch(history.importHistory(history.exportHistory(from.getState())))
    to.dispatch(undo())
    expect(calls).toEqual(['do', 'undo'])
  })
})

describe("track: ['*']", () => {
  const counter = (name) =>
    createSlice({ name, initialState: 0, reducers: { raised: (count) => count + 1 } })
  const [score, cache, lazy] = ['score', 'cache', 'lazy'].map(counter)
  const createAll = (options, reducer = combineSlices(list, score, cache)) =>
    createListStore({ reducer, track: ['*'], ignore: ['cache'], ...options })
  const edits = [added('a'), score.actions.raised(), cache.actions.raised()]

  it('covers every slice that is not ignored', () => {
    const store = createAll()
    for (const action of edits) store.dispatch(action)
    const [first] = history.selectEntries(store.getState())
    expect(history.selectChanges(store.getState(), first.id).map(({ path }) => path)).toEqual([
      'list.0',
    ])
    store.dispatch(history.jump(0))
    expect(store.getState()).toMatchObject({ list: [], score: 0, cache: 1 })
    expect(labelsOf(store)).toEqual(['Added', 'Raised'])
  })

  it('covers a slice that is injected, whose arrival is no entry', () => {
    const reducer = combineSlices(list, score, cache)
    const store = createAll({}, reducer)
    reducer.inject(lazy)
    for (const action of [lazy.actions.raised(), undo(), undo()]) store.dispatch(action)
    expect([store.getState().lazy, labelsOf(store)]).toEqual([0, ['Raised']])
  })

  it('is exported and imported without the history key', () => {
    const [from, to] = [createAll(), createAll()]
    for (const action of edits) from.dispatch(action)
    const text = history.exportHistory(from.getState())
    expect(text).not.toContain('activeScope')
    for (const action of [history.importHistory(text), undo()]) to.dispatch(action)
    expect(to.getState()).toMatchObject({ list: ['a'], score: 0, cache: 0 })
  })

  it('gives effects a state that selectors can read', () => {
    const lengths = []
    const effect = ({ state }) => lengths.push(selectStatus(state).length)
    const store = createAll({ commands: [command(added, { effect })] })
    history.runEffects(store)
    store.dispatch(added('a'))
    expect(lengths).toEqual([1])
  })

  it('must leave out what another scope tracks', () => {
    const scopes = { score: { track: ['score'] } }
    expect(() => createAll({ scopes })).toThrow(/overlap at "score".*`ignore`/)
    const store = createAll({ scopes, ignore: ['score'] })
    store.dispatch(score.actions.raised())
    expect([labelsOf(store), selectStatus(store.getState(), 'score').length]).toEqual([[], 1])
  })
})

it('a revert takes a label', () => {
  const editor = createEditor().add('a').add('b')
  editor.dispatch(history.revert(editor.entries()[0].id, { label: 'a zurück' }))
  expect([editor.items(), editor.labels()]).toEqual([['b'], ['a', 'b', 'a zurück']])
})
