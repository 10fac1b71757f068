import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { describe, expect, it } from 'vitest'
import { command, selectCanUndo, subscribeToHistory, transaction, withHistory } from '../../src'
import { createStore } from '../support/editor'

const state = { doc: { items: [], byId: {} }, ui: {} }

describe('bad options', () => {
  it.each([
    [{}, /nothing to track.*Pass `track` or `scopes`/],
    [{ track: [] }, /"main" tracks nothing/],
    [{ track: 'doc' }, /no array.*track: \['doc'\]/],
    [{ track: ['dok'] }, /"dok" is not in the state.*doc, ui.*"dok\?"/],
    [{ track: ['doc'], ignore: ['doc.hover'] }, /"doc.hover" is not in the state/],
    [{ track: ['doc..items'] }, /malformed/],
    [{ track: ['doc'], text: ['doc.items[0]'] }, /malformed/],
    [{ track: ['doc.*'] }, /has a "\*".*`each`/],
    [{ track: ['doc'], limit: -1 }, /limit is -1.*whole number/],
    [{ track: ['doc'], limit: 1.5 }, /limit is 1.5/],
    [{ track: ['doc'], limt: 5 }, /no option "limt"/],
    [{ track: ['doc'], commands: [{ label: 'x' }] }, /Make each with command/],
    [{ scopes: { 'a/b': { track: ['doc'] } } }, /cannot be named "a\/b"/],
    [{ scopes: { a: { each: 'doc.items' } } }, /no plain object.*by key/],
    [{ ignore: ['doc'], scopes: { a: { track: ['doc'] } } }, /Move it into the scope/],
    [
      { track: ['doc'], scopes: { a: { track: ['doc.items'] } } },
      /"main" and "a" overlap at "doc.items"/,
    ],
    [{ track: ['doc'], scopes: { a: { each: 'doc.byId' } } }, /overlap at "doc.byId.\*"/],
    [{ scopes: { a: { each: 'doc.byId' }, b: { each: 'doc.byId' } } }, /overlap/],
  ])('%j throw when the store is made', (options, message) => {
    expect(() => createStore(state, options)).toThrow(message)
  })

  it.each([
    [[], /no plain object.*combineReducers/],
    [{ undoHistory: 1, length: 0 }, /already has a slice named "undoHistory".*Rename/],
  ])('include the root state %j', (root, message) => {
    expect(() => createStore(root, { track: ['length'] })).toThrow(message)
  })

  it('do not include scopes that an ignored path keeps apart', () => {
    const options = { track: ['doc'], ignore: ['doc.byId'], scopes: { a: { each: 'doc.byId' } } }
    expect(selectCanUndo(createStore(state, options).getState())).toBe(false)
  })

  it('include a matcher that cannot match', () => {
    expect(() => command(undefined, {})).toThrow('circular import')
    expect(() =>
      command(
        createAsyncThunk('load', () => 1),
        {},
      ),
    ).toThrow('.fulfilled')
    expect(() => command('a', { lable: 'x' })).toThrow('no option "lable"')
    expect(() => withHistory(() => {}, {})).toThrow('plain action')
  })
})

describe('a store without the enhancer', () => {
  it('makes selectors, thunks and functions say what to add', () => {
    const store = configureStore({ reducer: () => state })
    expect(() => selectCanUndo(store.getState())).toThrow('concat(undoHistory(')
    expect(() => store.dispatch(transaction('x', () => {}))).toThrow('concat(undoHistory(')
    expect(() => subscribeToHistory(store, () => {})).toThrow('concat(undoHistory(')
  })
})
