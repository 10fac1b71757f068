import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { exactly, mutate, mutation, runs, value } from '../../support/arbitraries'
import { createEditor, replace } from '../../support/editor'
import { after, createStorage, delayed, open } from '../../support/storage'
import { copy, exported } from '../../support/stored'
import { branchesOf, checkpointsOf, createBlankTree, createTree } from '../../support/trees'
import { enter, outline, treeOptions } from '../../support/trees'

const { checkpoint, importHistory, withHistory } = history
const fixture = readFileSync(
  new URL('../../fixtures/history-v2-tree.json', import.meta.url),
  'utf8',
)
const labelsOnBranches = (editor) =>
  branchesOf(editor).map(({ entries }) => entries.map(({ label }) => label).join(''))

describe.each([
  ['an export', () => exported(createTree())],
  ['the fixture', () => fixture],
])('%s with branches', (_, text) => {
  const load = () => createBlankTree().dispatch(importHistory(text()))

  it("has them all, and each entry's meta", () => {
    const editor = load()
    expect(labelsOnBranches(editor)).toEqual(['d', 'bc'])
    expect(editor.entries()[1].meta).toEqual({ blob: 'blob:e' })
    expect(branchesOf(editor)[0].entries[0].meta).toEqual({ blob: 'blob:d' })
    expect(enter(editor, 'd').items()).toEqual(['x', 'a', 'b', 'd'])
    expect(enter(editor, 'e').items()).toEqual(['x', 'a', 'e'])
  })

  it('counts a saved point and a checkpoint on a branch again, once back on it', () => {
    const editor = load()
    const positions = () => checkpointsOf(editor).map(({ position }) => position)
    expect([editor.status().savedPosition, positions()]).toEqual([null, [1, null]])
    expect(enter(editor, 'b').status()).toMatchObject({ savedPosition: 3, isDirty: false })
    expect([enter(editor, 'd').status().savedPosition, positions()]).toEqual([null, [1, 3]])
  })
})

/** What each verb dispatches, if it can be done. `n` picks among what there is. */
const VERBS = {
  mine: (editor, change, n) => ({ ...replace(mutate(editor.doc(), change)), payload: n }),
  theirs: (editor, change) => withHistory(replace(mutate(editor.doc(), change)), { record: false }),
  undo: () => history.undo(),
  redo: () => history.redo(),
  jump: (editor, _, n) => history.jump(n % (editor.status().length + 1)),
  save: () => history.markSaved(),
  name: (_, __, n) => checkpoint(`point ${n % 3}`),
  switch(editor, _, n) {
    const branches = branchesOf(editor)
    return branches.length > 0 && history.switchBranch(branches[n % branches.length].id)
  },
  clear: (_, __, n) => history.clearHistory({ only: n % 2 ? 'past' : 'future' }),
  revert(editor, _, n) {
    const { position } = editor.status()
    return position > 0 && history.revert(editor.entries()[n % position].id)
  },
  squash(editor) {
    const isBehind = ({ position }) => position !== null && position <= editor.status().position
    const point = checkpointsOf(editor).find(isBehind)
    return point && history.squashSince(point.name, 'Squashed')
  },
}

it('a loaded tree always behaves as the original does', () => {
  const verb = fc.constantFrom(
    'mine',
    'mine',
    'mine',
    'mine',
    'undo',
    'jump',
    ...Object.keys(VERBS),
  )
  const steps = fc.array(fc.tuple(verb, mutation, fc.nat(99)), {
    minLength: 10,
    maxLength: 30,
    size: 'max',
  })
  const commands = [history.command('doc/replaced', { meta: ({ payload }) => payload })]
  const options = { ...treeOptions({ limit: 3 }), commands, text: ['doc', 'doc.*'], limit: 5 }
  const tour = [0, 1, 2, 0].flatMap((n) => [
    ['switch', null, n],
    ['jump', null, 0],
  ])
  function take(editor, [name, change, n]) {
    const action = VERBS[name](editor, change, n)
    if (action) editor.dispatch(withHistory(action, { time: n }))
    return [exactly(editor.doc()), outline(editor)]
  }
  let withBranches = 0
  const property = fc.property(value, steps, steps, (start, before, later) => {
    const original = createEditor(start, options)
    before.forEach((step) => take(original, step))
    const loaded = copy(original, createEditor(null, options))
    expect(outline(loaded)).toEqual(outline(original))
    if (branchesOf(loaded).length > 0) withBranches++
    for (const step of [...later.slice(0, 6), ...tour]) {
      expect(take(loaded, step)).toEqual(take(original, step))
    }
  })
  fc.assert(property, runs(150))
  expect(withBranches).toBeGreaterThan(50)
})

it('an export loads whole in mid-gesture, after a rollback, and under a lowered limit', () => {
  const rare = ['begin', 'commit', 'cancel', 'limit']
  const verb = fc.constantFrom('mine', 'mine', 'mine', 'undo', ...rare, ...Object.keys(VERBS))
  const steps = fc.array(fc.tuple(verb, mutation, fc.nat(99)), { maxLength: 40, size: 'max' })
  const property = fc.property(steps, (steps) => {
    const original = createBlankTree({ limit: 4 })
    let depth = 0
    for (const [name, change, n] of steps) {
      if (name === 'limit') original.dispatch(history.setLimit(1 + (n % 4)))
      else if (name === 'begin') original.begin(`Gesture ${++depth}`)
      else if (rare.includes(name)) {
        if (depth > 0) original[name](void depth--)
      } else original.dispatch(VERBS[name](original, change, n) || { type: 'nothing' })
    }
    const loaded = copy(original, createBlankTree({ limit: original.status().limit }))
    expect(outline(loaded)).toEqual(outline(original))
  })
  fc.assert(property, runs(150))
})

describe('a store with other options', () => {
  it('leaves out what needs a plugin that it lacks', () => {
    const plain = copy(createTree(), createEditor())
    expect([plain.labels(), branchesOf(plain), checkpointsOf(plain)]).toEqual([['a', 'e'], [], []])
    const named = copy(createTree(), createBlankTree({ plugins: [history.checkpoints()] }))
    expect(checkpointsOf(named).map(({ position }) => position)).toEqual([1, null])
  })

  it('applies its own limits', () => {
    const into = (options) => labelsOnBranches(copy(createTree(), createBlankTree(options)))
    expect(into(treeOptions({ limit: 1 }))).toEqual(['bc'])
    expect(into({ limit: 1 })).toEqual(['d', 'b'])
    expect(into({ limit: 0 })).toEqual([])
  })

  it('moves forks and checkpoints past the entries that it does not track', () => {
    const original = createEditor({ items: [], zoom: 1 }, treeOptions())
    original
      .edit((doc) => doc.zoom++)
      .add('a')
      .dispatch(checkpoint('here'))
    original
      .edit((doc) => doc.zoom++)
      .add('b')
      .jump(2)
      .add('c')
    const loaded = copy(original, createBlankTree({ track: ['doc.items'] }))
    expect([branchesOf(loaded)[0].position, checkpointsOf(loaded)[0].position]).toEqual([1, 1])
    loaded.dispatch(history.switchBranch(branchesOf(loaded)[0].id))
    expect([loaded.doc(), loaded.labels()]).toEqual([{ items: ['a', 'b'] }, ['a', 'b']])
  })
})

it("keeps today's state through a switch, with `keepState`", () => {
  const today = createEditor({ items: ['x', 'a', 'e'], title: 'Today' }, treeOptions())
  copy(createTree(), today, { keepState: true })
  expect(enter(today, 'b').doc()).toEqual({ items: ['x', 'a', 'b', 'c'], title: 'Today' })
})

it('exports no ignored value that only a branch holds', () => {
  const items = [{ id: 1, hover: 'secret' }]
  const editor = createEditor({ items }, { ...treeOptions(), ignore: ['doc.items.*.hover'] })
  editor.edit((doc) => doc.items.push({ id: 2, hover: 'secret' })).undo()
  editor.edit((doc) => doc.items.pop())
  expect(branchesOf(editor)).toHaveLength(1)
  expect(exported(editor)).not.toContain('secret')
})

describe('persistHistory', () => {
  it('writes when only a checkpoint is new', async () => {
    const storage = await after((editor) => editor.add('a'), {}, createBlankTree())
    await open(storage, {}, createBlankTree()).dispatch(checkpoint('draft')).stop()
    expect(checkpointsOf(open(storage, {}, createBlankTree()))).toEqual([
      { name: 'draft', position: 1 },
    ])
  })

  it('brings back the whole tree', async () => {
    const [storage, tree] = [createStorage(), createTree()]
    await open(storage, {}, tree).stop()
    expect(outline(open(storage, {}, createBlankTree()))).toEqual(outline(createTree()))
  })

  it('makes a branch of the stored future when the user edits before the load', async () => {
    const work = (editor) => editor.add('a').undo().add('b').undo()
    const slow = delayed(await after(work, {}, createBlankTree()))
    const editor = open(slow, {}, createBlankTree()).add('early')
    slow.answer()
    await editor.ready
    expect([editor.items(), labelsOnBranches(editor)]).toEqual([['early'], ['a', 'b']])
    expect(enter(editor, 'b').items()).toEqual(['b'])
  })
})
