import { describe, expect, it } from 'vitest'
import { checkpoint, checkpoints, discardSince, exportHistory, importHistory } from '../../../src'
import { selectStatus, subscribeToHistory, transaction, undo } from '../../../src'
import { createStore, replace } from '../../support/editor'
import { after, delayed, open } from '../../support/storage'

/** Enough for the buckets to split twice. */
const COUNT = 1000
const KEYS = Array.from({ length: COUNT }, (_, index) => `n${index}`)
const ALL = { scope: 'note' }

const notes = (text, keys = KEYS) => Object.fromEntries(keys.map((key) => [key, { text, key }]))
const options = { scopes: { note: { each: 'doc' } }, plugins: [checkpoints()] }
const storeOf = (doc) => createStore({ doc }, options)
const positions = (store, keys = KEYS) =>
  new Set(keys.map((key) => selectStatus(store.getState(), `note/${key}`).position))

function edited(keys = KEYS) {
  const store = storeOf(notes('old', keys))
  store.dispatch(replace(notes('new', keys)))
  return store
}

describe('an import of many scopes', () => {
  const text = exportHistory(edited().getState())

  it('gives each its own state and history', () => {
    const store = storeOf({})
    store.dispatch(importHistory(text))
    expect(Object.entries(store.getState().doc)).toEqual(Object.entries(notes('new')))
    expect(positions(store)).toEqual(new Set([1]))
    store.dispatch(undo({ scope: 'note/n500' }))
    expect(store.getState().doc).toEqual({ ...notes('new'), ...notes('old', ['n500']) })
  })

  it('leaves other children and the earlier state alone, and keeps the parent frozen', () => {
    const doc = Object.freeze(notes('mine', ['other', 'n7']))
    const store = storeOf(doc)
    store.dispatch(importHistory(text))
    expect(doc).toEqual(notes('mine', ['other', 'n7']))
    expect(store.getState().doc.other).toBe(doc.other)
    expect(Object.isFrozen(store.getState().doc)).toBe(true)
  })

  it('keeps the very parent with `keepState`', () => {
    const doc = notes('mine')
    const store = storeOf(doc)
    store.dispatch(importHistory(text, { keepState: true }))
    expect(store.getState().doc).toBe(doc)
  })

  it('tells a listener of each, with the state after it', () => {
    const store = storeOf(notes('mine'))
    const events = []
    subscribeToHistory(store, (event) => events.push(event))
    store.dispatch(importHistory(text))
    expect(events.map(({ scope }) => scope)).toEqual(KEYS.map((key) => `note/${key}`))
    expect(events[1].state.doc).toEqual({ ...notes('mine'), ...notes('new', ['n0', 'n1']) })
  })

  it('takes `__proto__` for a key, and keeps a parent without a prototype so', () => {
    const keys = ['a', '__proto__', 'b']
    const store = storeOf(Object.create(null))
    store.dispatch(importHistory(exportHistory(edited(keys).getState())))
    expect(Object.keys(store.getState().doc)).toEqual(keys)
    expect(Object.getPrototypeOf(store.getState().doc)).toBe(null)
  })
})

it('loads many scopes beneath early edits, and without those that were deleted', async () => {
  const kept = KEYS.filter((_, index) => index % 2)
  const visit = () => ({ store: storeOf(notes('old')) })
  const work = ({ store }) => store.dispatch(replace(notes('new', kept)))
  const storage = delayed(await after(work, {}, visit()))
  const { store, ready } = open(storage, {}, visit())
  store.dispatch(replace({ ...notes('old'), ...notes('early', kept) }))
  storage.answer()
  await ready
  expect(store.getState().doc).toEqual(notes('early', kept))
  expect(positions(store, kept)).toEqual(new Set([2]))
})

it('discards the edits of many scopes', () => {
  const store = edited()
  store.dispatch(checkpoint('start', ALL))
  store.dispatch(replace(notes('newer')))
  store.dispatch(replace(notes('newest')))
  store.dispatch(discardSince('start', ALL))
  expect(store.getState().doc).toEqual(notes('new'))
  expect(positions(store)).toEqual(new Set([1]))
})

it('rolls back a transaction in many scopes', () => {
  const store = edited()
  const failing = transaction('Edit all', (dispatch) => {
    dispatch(replace(notes('newer')))
    throw new Error('Cancelled')
  })
  expect(() => store.dispatch(failing)).toThrow('Cancelled')
  expect(store.getState().doc).toEqual(notes('new'))
  expect(positions(store)).toEqual(new Set([1]))
})

it('forgets the histories of just those among many scopes that are removed', () => {
  const [gone, kept] = [KEYS.slice(0, 600), KEYS.slice(600)]
  const store = edited()
  const { doc } = store.getState()
  store.dispatch(replace(Object.fromEntries(kept.map((key) => [key, doc[key]]))))
  store.dispatch(replace(doc))
  expect([positions(store, gone), positions(store, kept)]).toEqual([new Set([0]), new Set([1])])
})
