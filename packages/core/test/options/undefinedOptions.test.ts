// An option that is `undefined` is as good as absent. tools/oldest checks that the types allow it.
import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import * as history from '../../src'
import { createEditor, createStore, edit } from '../support/editor'
import { added, createListStore, labelsOf, listReducer } from '../support/list'
import { createStorage } from '../support/storage'

const { command, withHistory } = history
const unset = (names) => Object.fromEntries(names.split(' ').map((name) => [name, undefined]))

const SCOPE = unset(
  'track ignore restore text idKey schema repair onConflict commands limit maxBytes synced each',
)
const ENHANCER = { ...SCOPE, ...unset('scopes plugins') }
const RULE = unset(
  'label merge compress record caret dirty reset effect delay batch external meta replacesId',
)
const OVERRIDES = unset('label record merge amend caret time')

/** Two edits, another's, and an undo. Gives all that shows of the outcome. */
function play(options, { scope = 'main', overrides = {} } = {}) {
  const store = createStore({ doc: { a: { n: 0 } } }, options)
  const count = edit((doc) => doc.a.n++)
  const theirs = edit((doc) => (doc.a.theirs = true))
  for (const time of [1, 2]) store.dispatch(withHistory(count, { ...overrides, time }))
  store.dispatch(withHistory(theirs, { ...overrides, record: false }))
  store.dispatch(history.undo({ scope }))
  const state = store.getState()
  return [state.doc, history.selectStatus(state, scope), history.selectEntries(state, scope)]
}

describe('undefined is as good as absent', () => {
  const track = ['doc']

  it('in the options of the enhancer', () => {
    expect(play({ ...ENHANCER, track })).toEqual(play({ track }))
  })

  it('in the options of the base, which asks for no plugin', () => {
    const options = { ...ENHANCER, track, commands: [command('any', RULE)] }
    expect(() => history.baseUndoHistory(options)).not.toThrow()
  })

  it.each([
    ['one', { track }],
    ['one/a', { each: 'doc' }],
  ])('in and beside the scope %s', (scope, one) => {
    const given = { ...ENHANCER, scopes: { one: { ...SCOPE, ...one } } }
    expect(play(given, { scope })).toEqual(play({ scopes: { one } }, { scope }))
  })

  it.each([
    ['a rule', RULE, {}],
    ['its merge options', { merge: unset('by within when') }, { merge: {} }],
  ])('in %s', (_, given, absent) => {
    const playWith = (rule) => play({ track, commands: [command('doc/edited', rule)] })
    expect(playWith(given)).toEqual(playWith(absent))
  })

  it('in withHistory', () => {
    const options = { track, commands: [command('doc/edited', { label: 'Count', merge: true })] }
    expect(play(options, { overrides: OVERRIDES })).toEqual(play(options))
  })

  it('in a withHistory around another', () => {
    const inner = withHistory(added('a'), { label: 'Inner', record: false, time: 5 })
    expect(withHistory(inner, OVERRIDES)).toStrictEqual(inner)
  })

  it('in a withHistory inside a batch that has its own', () => {
    const { batchActions, enableBatching } = createRequire(import.meta.url)('redux-batched-actions')
    const store = createListStore({ reducer: enableBatching(listReducer) })
    const actions = ['a', 'b'].map((item) => withHistory(added(item), OVERRIDES))
    store.dispatch(withHistory(batchActions(actions), { label: 'Both' }))
    expect(labelsOf(store)).toEqual(['Both'])
  })

  it('in the options of actions', () => {
    const options = unset('scope label only')
    for (const [name, ...args] of [['undo'], ['clearHistory'], ['revert', 1], ['undoEntry', 1]]) {
      expect(history[name](...args, options)).toStrictEqual(history[name](...args))
    }
  })

  it('in the options of functions', async () => {
    async function use(options) {
      const editor = createEditor(undefined, { plugins: [history.branches(options('limit'))] })
      const { store } = editor
      const [storage, kinds] = [createStorage(), []]
      const persisting = options('include pending version migrate validate onError')
      const { stop } = history.persistHistory(store, { ...persisting, storage, key: 'k' })
      const logbook = history.createLogbook(store, options('limit joinRuns'))
      const recording = history.recordMacro(store, options('scope'))
      history.runEffects(store, options('retry'))
      history.subscribeToHistory(store, ({ kind }) => kinds.push(kind), options('drops'))
      editor.replace({ items: ['a'] })
      const macro = recording.stop('Macro')
      editor.undo().dispatch(history.playMacro(macro, options('map allow')))
      await store.dispatch(history.saveWith(() => {}, options('scope')))
      const text = history.exportHistory(store.getState(), options('scope'))
      editor.dispatch(history.importHistory(text, options('scope keepState validate')))
      await stop()
      return [
        kinds,
        Object.keys(storage.items),
        logbook.lines().length,
        history.selectBranches(store.getState()).length,
        history.selectEntries(store.getState(), undefined, options('from to')).length,
        history.mergeChanges({ a: 0 }, { a: 1 }, { a: 0, b: 2 }, options('text idKey schema')),
      ]
    }
    expect(await use(unset)).toEqual(await use(() => ({})))
  })
})
