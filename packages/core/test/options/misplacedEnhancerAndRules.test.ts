import { configureStore, createAction } from '@reduxjs/toolkit'
import { applyMiddleware, legacy_createStore } from 'redux'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { baseUndoHistory, command, undoHistory } from '../../src'
import { added, createListStore, labelsOf, listReducer } from '../support/list'

describe.each([
  ['undoHistory', undoHistory],
  ['baseUndoHistory', baseUndoHistory],
])('%s says where it belongs', (_, create) => {
  const reducer = listReducer
  it.each([
    ['middleware', (it) => configureStore({ reducer, middleware: (all) => all().concat(it) })],
    ['plain Redux middleware', (it) => legacy_createStore(reducer, applyMiddleware(it))],
  ])('when it is given as %s', (_, makeStore) => {
    const enhancer = create({ track: ['list'] })
    expect(() => makeStore(enhancer)).toThrow(/is a store enhancer.*enhancers: \(defaults\)/)
  })
})

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.flat()
}

const [a, b] = [createAction('a'), createAction('b')]
const isRemote = (action) => !!action.remote
const rules = (...matchers) => matchers.map((matcher) => command(matcher, { label: 'Label' }))
const shared = (...matchers) => ({ track: ['doc'], commands: rules(...matchers) })
const scope = (path, ...matchers) => ({ track: [path], commands: rules(...matchers) })

function warningsOf(options) {
  const warnings = watchWarnings()
  undoHistory(options)
  return warnings()
}

describe('a rule that is never used', () => {
  it.each([
    ['the same creator', shared(a, b, a), 'commands[2], for "a", is never used: commands[0]'],
    ['a creator and its type', shared(a, 'a'), 'commands[1], for "a", is never'],
    ['an earlier list', shared([a, b], b), 'commands[1], for "b", is never'],
    ['earlier rules together', shared(a, b, [b, a]), 'used: commands[1] and commands[0]'],
    ['the same predicate', shared(isRemote, isRemote), 'commands[1], for a predicate, is never'],
    [
      'a rule of the same scope',
      { scopes: { one: scope('x', a, a) } },
      'scopes.one.commands[1], for "a", is never used: scopes.one.commands[0]',
    ],
    [
      "every scope's own rules",
      { commands: rules(a), scopes: { one: scope('x', a), two: scope('y', b, [a]) } },
      'commands[0], for "a", is never used: scopes.one.commands[0] and scopes.two.commands[1]',
    ],
    [
      'shared and own rules together',
      { commands: rules(a, [a, b]), scopes: { one: scope('x', b) } },
      'commands[1], for "a" and "b", is never used: commands[0] and scopes.one.commands[0]',
    ],
  ])('is named once, with what hides it: %s', (_, options, message) => {
    expect(warningsOf(options)).toEqual([expect.stringContaining(message)])
  })

  it('stops nothing, and the warning has the cure', () => {
    const warnings = watchWarnings()
    const commands = [command(added, { label: 'First' }), command(added, { label: 'Second' })]
    const store = createListStore({ commands })
    store.dispatch(added('a'))
    expect(labelsOf(store)).toEqual(['First'])
    expect(warnings()).toEqual([expect.stringContaining('Join them in one command()')])
  })
})

describe('a rule that may be used gets no warning', () => {
  const [twice] = rules(a)
  it.each([
    ['a list after one of its members', shared(a, [a, b])],
    ['a list that repeats itself', shared([a, a])],
    ['an empty list', shared(a, [])],
    ['a type after a predicate, which is not called', shared(() => expect.unreachable(), a)],
    ['a list with a predicate', shared(a, [a, isRemote])],
    ['one rule that is listed twice', { track: ['doc'], commands: [twice, twice] }],
    ['a shared rule that the main scope uses', { ...shared(a), scopes: { one: scope('x', a) } }],
    [
      'a shared rule that another scope uses',
      { commands: rules(a), scopes: { one: scope('x', a), two: scope('y', b) } },
    ],
    ['the same action in two scopes', { scopes: { one: scope('x', a), two: scope('y', a) } }],
  ])('%s', (_, options) => {
    expect(warningsOf(options)).toEqual([])
  })
})
