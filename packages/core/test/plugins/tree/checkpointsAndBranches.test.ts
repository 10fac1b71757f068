import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { checkpoint, discardSince, jumpToCheckpoint, squashSince, switchBranch } = history
const plugins = [history.checkpoints(), history.branches()]
const create = (options = {}) => createEditor({ items: [] }, { plugins, ...options })
const checkpointsOf = ({ store }) => history.selectCheckpoints(store.getState())
const branchesOf = ({ store }) => history.selectBranches(store.getState())
const throughJson = (action) => JSON.parse(JSON.stringify(action))

describe('checkpoints', () => {
  const cropping = () => create().add('a').dispatch(checkpoint('crop')).add('b').add('c')

  it("squashes without taking a colleague's edit in", () => {
    const editor = cropping().theirs((doc) => doc.items.push('theirs'))
    editor.add('d').dispatch(throughJson(squashSince('crop', 'Crop')))
    expect(editor.labels()).toEqual(['a', 'Crop'])
    expect(editor.entries()[1].commands.map(({ label }) => label)).toEqual(['b', 'c', 'd'])
    expect(editor.undo().items()).toEqual(['a', 'theirs'])
    expect(editor.redo().items()).toEqual(['a', 'b', 'c', 'theirs', 'd'])
  })

  it("discards without taking a colleague's edit along, and leaves no redo or branch", () => {
    const editor = cropping().undo().add('d')
    editor.theirs((doc) => doc.items.push('theirs')).dispatch(discardSince('crop'))
    expect(editor.items()).toEqual(['a', 'theirs'])
    expect([editor.labels(), branchesOf(editor)]).toEqual([['a'], []])
  })

  it('leaves the redo stack that was there before, when nothing was done since', () => {
    const editor = create().add('a').undo().dispatch(checkpoint('crop'))
    expect(editor.dispatch(discardSince('crop')).redo().items()).toEqual(['a'])
  })

  it('lets a mode be closed after the user has undone past its start', () => {
    expect(cropping().jump(0).dispatch(squashSince('crop', 'Crop')).items()).toEqual([])
    const cancelled = cropping().jump(0).dispatch(discardSince('crop'))
    expect([cancelled.items(), cancelled.labels()]).toEqual([['a'], ['a']])
  })

  it('stops an undo that has found nothing left to take back since', () => {
    const editor = create().add('a').dispatch(checkpoint('crop')).add('b')
    editor.theirs((doc) => doc.items.pop())
    expect(editor.undo().items()).toEqual(['a'])
    expect(editor.undo().items()).toEqual([])
  })

  it('ends a run, so that the named point stays as it was', () => {
    const typed = (item) =>
      history.withHistory(
        edit((doc) => doc.items.push(item)),
        { merge: 'typing' },
      )
    const editor = create().dispatch(typed('a')).dispatch(checkpoint('here')).dispatch(typed('b'))
    expect(editor.dispatch(jumpToCheckpoint('here')).items()).toEqual(['a'])
  })

  it('tells the server of each discarded or squashed command', async () => {
    const editor = createSynced({}, { plugins })
    editor.dispatch(checkpoint('dialog')).set('a', 1).set('b', 2)
    editor.dispatch(squashSince('dialog', 'Both')).set('c', 3).dispatch(discardSince('dialog'))
    await editor.acceptAll()
    expect(editor.calls.slice(3)).toEqual(['undo c=3', 'undo b=2', 'undo a=1'])
    expect([editor.server, editor.status().isDirty]).toEqual([{}, false])
  })

  it('keeps its place when the server refuses an earlier command', async () => {
    const editor = createSynced({}, { plugins })
    await editor.set('a', 1).set('b', 2).dispatch(checkpoint('here')).set('c', 3).refuse()
    expect(checkpointsOf(editor)).toEqual([{ name: 'here', position: 1 }])
  })

  it('leaves a squashed entry that was undone out of a macro', () => {
    const editor = create()
    const recording = history.recordMacro(editor.store)
    editor.dispatch({ type: 'doc/replaced', doc: { items: ['a'] } }).dispatch(checkpoint('crop'))
    editor.replace({ items: ['b'] }).replace({ items: ['c'] })
    editor.dispatch(squashSince('crop', 'Crop')).undo()
    expect(recording.stop('Macro').actions).toHaveLength(1)
  })

  it.each([
    [jumpToCheckpoint('corp'), /no checkpoint "corp".*selectCheckpoints/],
    [discardSince('corp'), /no checkpoint "corp"/],
    [squashSince('crop'), /needs a label/],
    [checkpoint(), /needs a name/],
    [switchBranch(99), /no branch 99.*selectBranches/],
  ])('refuses %j, and loses nothing', (action, message) => {
    const { store } = cropping()
    const before = store.getState()
    expect(() => store.dispatch(action)).toThrow(message)
    expect(store.getState()).toBe(before)
  })
})

describe('branches', () => {
  const forked = (options = {}) => create(options).add('a').add('b').undo().add('c')

  it("keeps a colleague's edits through a switch, and back", () => {
    const editor = forked().theirs((doc) => doc.items.unshift('theirs'))
    const goOver = () => editor.dispatch(throughJson(switchBranch(branchesOf(editor)[0].id)))
    expect(goOver().items()).toEqual(['theirs', 'a', 'b'])
    expect(goOver().items()).toEqual(['theirs', 'a', 'c'])
  })

  it('gives the state at the tip of a branch, however deep, and moves nothing', () => {
    const editor = forked().jump(0).add('d')
    const { store } = editor.theirs((doc) => doc.items.unshift('theirs'))
    const state = store.getState()
    const tips = branchesOf(editor).map(({ id }) => history.selectStateAtBranch(state, id))
    expect(tips.map(({ doc }) => doc.items.join(' '))).toEqual(['a b theirs', 'a c theirs'])
    expect(history.selectStateAtBranch(state, branchesOf(editor)[0].id)).toBe(tips[0])
    expect(() => history.selectStateAtBranch(state, 99)).toThrow(/no branch 99/)
    expect([editor.items(), editor.labels()]).toEqual([['theirs', 'd'], ['d']])
    expect(editor.dispatch(switchBranch(branchesOf(editor)[0].id)).doc()).toEqual(tips[0].doc)
  })

  it("keeps a colleague's typing through a switch", () => {
    const editor = createEditor({ text: 'the boat' }, { plugins, text: ['doc.text'] })
    editor.replace({ text: 'the red boat' }).undo().replace({ text: 'the boat sails' })
    editor.theirs((doc) => (doc.text = `See ${doc.text}`))
    editor.dispatch(switchBranch(branchesOf(editor)[0].id))
    expect(editor.doc().text).toBe('See the red boat')
    expect(editor.undo().doc().text).toBe('See the boat')
  })

  it('switches in one dispatch, and tells the server of each step', async () => {
    const editor = createSynced({}, { plugins })
    await editor.set('a', 1).undo().set('b', 2).acceptAll()
    const states = []
    const unsubscribe = editor.store.subscribe(() => states.push(editor.doc()))
    editor.dispatch(switchBranch(branchesOf(editor)[0].id))
    unsubscribe()
    await editor.acceptAll()
    expect([states, editor.server]).toEqual([[{ a: 1 }], { a: 1 }])
  })

  it('gives the redo stack back when the server refuses the edit that left it', async () => {
    const editor = createSynced({}, { plugins })
    await editor.set('a', 1).undo().acceptAll()
    await editor.set('b', 2).refuse()
    expect([editor.labels(), branchesOf(editor)]).toEqual([['a=1'], []])
  })

  it('shortens its branches with the limit', () => {
    const editor = create().add('a').add('b').add('c').jump(0).add('d')
    editor.dispatch(history.setLimit(2))
    expect(branchesOf(editor)[0].entries.map(({ label }) => label)).toEqual(['a', 'b'])
    expect(branchesOf(editor.dispatch(history.setLimit(0)))).toEqual([])
  })

  it('answers with the same lists until they change', () => {
    const editor = forked().dispatch(checkpoint('here'))
    const [branches, checkpoints] = [branchesOf(editor), checkpointsOf(editor)]
    editor.add('d').undo()
    expect(branchesOf(editor)).toBe(branches)
    expect(checkpointsOf(editor)).toBe(checkpoints)
  })
})

it('keeps checkpoints and branches for each scope, until a reset', () => {
  const commands = [history.command('logout', { reset: 'all' })]
  const store = createStore(
    { doc: { a: [], b: [] } },
    { scopes: { docs: { each: 'doc' } }, plugins, commands },
  )
  const scope = { scope: 'docs/a' }
  const add = (item) => edit((doc) => doc.a.push(item))
  for (const action of [checkpoint('start', scope), add(1), history.undo(scope), add(2)]) {
    store.dispatch(action)
  }
  const counts = (id) =>
    [history.selectCheckpoints, history.selectBranches].map(
      (select) => select(store.getState(), id).length,
    )
  expect([counts('docs/a'), counts('docs/b')]).toEqual([
    [1, 1],
    [0, 0],
  ])
  store.dispatch({ type: 'logout' })
  expect(counts('docs/a')).toEqual([0, 0])
})

it.each([
  [checkpoint('a'), 'checkpoints'],
  [jumpToCheckpoint('a'), 'checkpoints'],
  [squashSince('a', 'A'), 'checkpoints'],
  [discardSince('a'), 'checkpoints'],
  [switchBranch(1), 'branches'],
])('names the plugin that %j needs', (action, name) => {
  expect(() => createEditor().dispatch(action)).toThrow(`Pass plugins: [${name}()]`)
})

it('refuses plugins that are not called, are given twice, or have a bad option', () => {
  expect(() => create({ plugins: [history.branches] })).toThrow(/Call each one/)
  expect(() => create({ plugins: [...plugins, history.branches()] })).toThrow(/twice/)
  expect(() => history.branches({ limit: -1 })).toThrow(/whole number/)
  expect(() => history.branches({ max: 1 })).toThrow(/no option "max"/)
})
