import { describe, expect, it } from 'vitest'
import { asCaret, asCounter, asCustom } from '../../../src'
import { createStore } from '../../support/editor'

const state = { doc: { likes: 0, body: '', caret: 0, notes: { a: { likes: 0 } } } }
const caret = (more) => ({ schema: { 'doc.caret': asCaret('doc.body') }, ...more })

// Each row is a name, the options, and the words that the message must hold.
const MISTAKES = [
  ['an unknown onConflict', () => ({ onConflict: 'merge' }), ['onConflict', 'merge', 'overwrite']],
  ['an idKey that is a number', () => ({ idKey: 42 }), ['idKey', '42']],
  ['an idKey that holds a number', () => ({ idKey: ['sku', 42] }), ['idKey', '42']],
  ['an empty idKey', () => ({ idKey: '' }), ['idKey']],
  ['a repair that is no function', () => ({ repair: 'edges' }), ['repair', 'function']],
  ['a schema that is no object', () => ({ schema: 'cells' }), ['schema', 'cells']],
  [
    'a kind that is a string',
    () => ({ schema: { 'doc.likes': 'counter' } }),
    ['schema', 'doc.likes', 'counter'],
  ],
  [
    'a kind that is not called',
    () => ({ schema: { 'doc.likes': asCounter } }),
    ['schema', 'doc.likes'],
  ],
  [
    'a malformed schema path',
    () => ({ schema: { 'doc..likes': asCounter() } }),
    ['schema', 'doc..likes'],
  ],
  [
    'a schema path that is not in the state',
    () => ({ schema: { 'doc.liks': asCounter() } }),
    ['schema', 'doc.liks'],
  ],
  [
    'a caret that is on no restore path',
    () => caret({ text: ['doc.body'] }),
    ['doc.caret', 'restore'],
  ],
  [
    'a caret into what is no text path',
    () => caret({ restore: ['doc.caret'] }),
    ['doc.body', 'text'],
  ],
  [
    'asCustom without fromPlain',
    () => ({ schema: { 'doc.likes': asCustom({ toPlain: Number }) } }),
    ['asCustom', 'fromPlain'],
  ],
]

describe.each([
  ['at the top level', (options) => ({ track: ['doc'], ...options })],
  ['in a scope', (options) => ({ scopes: { page: { track: ['doc'], ...options } } })],
])('a mistake %s is named when the store is made', (_, place) => {
  it.each(MISTAKES)('%s', (_, options, words) => {
    for (const word of words) expect(() => createStore(state, place(options()))).toThrow(word)
  })
})

describe('a schema path', () => {
  it('may be absent at the start if it ends in ?', () => {
    const options = { track: ['doc'], schema: { 'doc.views?': asCounter() } }
    expect(() => createStore(state, options)).not.toThrow()
  })

  it('is checked in an each scope too', () => {
    const scopes = { note: { each: 'doc.notes', schema: { likes: 'counter' } } }
    expect(() => createStore(state, { scopes })).toThrow(/likes.*counter|counter.*likes/s)
  })
})
