import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'

const { subscribeToHistory } = history

describe('the states of an event', () => {
  it('are those around each entry of a jump', () => {
    const editor = createEditor().add('a').add('b').add('c')
    const before = editor.store.getState()
    const events = editor.jump(0).events.slice(3)
    const around = ({ previousState, state }) => `${previousState.doc.items}>${state.doc.items}`
    expect(events.toReversed().map(around)).toEqual(['a>', 'a,b>a', 'a,b,c>a,b'])
    expect(events[0].previousState).toBe(before)
    expect(events[2].state).toBe(editor.store.getState())
  })

  it('lead from one scope to the next when an action changes both', () => {
    const store = createStore(
      { doc: { a: 0, b: 0 } },
      { scopes: { a: { track: ['doc.a'] }, b: { track: ['doc.b'] } } },
    )
    const seen = []
    subscribeToHistory(store, ({ previousState, state }) => seen.push(previousState.doc, state.doc))
    store.dispatch(edit((doc) => Object.assign(doc, { a: 1, b: 1 })))
    expect(seen.map(({ a, b }) => `${a}${b}`)).toEqual(['00', '10', '10', '11'])
  })

  it('stay out of its JSON', () => {
    const [event] = createEditor().add('a').events
    expect(Object.keys(event)).toEqual(['kind', 'scope', 'entry', 'action', 'conflicts'])
  })
})
