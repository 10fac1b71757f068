import { describe, expect, it, vi } from 'vitest'
import * as history from '../../../src'
import { createEditor } from '../../support/editor'
import { copy, exported, refusal } from '../../support/stored'
import { createSynced } from '../../support/synced'
import { branchesOf, checkpointsOf, outline } from '../../support/trees'

const { checkpoint, discardSince, removeCheckpoint, squashSince, toggleUndo } = history
const dialog = (name = 'crop') => checkpoint(name, { modal: true })
const withBranches = [history.checkpoints(), history.branches({ limit: 1 })]

// Two editors that do the same are compared, times and all.
vi.setSystemTime(0)

describe.each([
  ['alone', [history.checkpoints()]],
  ['beside branches', withBranches],
])('a modal checkpoint, %s,', (_, plugins) => {
  const create = (options = {}) => createEditor({ items: [] }, { plugins, ...options })
  /** With a branch, a redo stack and a saved point on that, and no room for more. */
  const busy = () =>
    create({ limit: 3 }).add('a').add('gone').undo().add('b').add('c').save().undo()

  it('stops every way of undoing, and the status says so', () => {
    const editor = busy().dispatch(dialog()).add('x').add('y').jump(0)
    expect(editor.status()).toMatchObject({ canUndo: false, undoLabel: null, position: 2 })
    const before = editor.dispatch(history.clearHistory({ only: 'future' })).store.getState()
    editor.undo().dispatch(toggleUndo()).jump(1)
    expect(editor.store.getState()).toBe(before)
    expect(() => editor.jump(-1)).toThrow(RangeError)
    expect(history.selectStateAt(before, 0).doc.items).toEqual([])
  })

  it('offers no redo or branch from outside', () => {
    const editor = busy().dispatch(dialog())
    expect([editor.status().canRedo, branchesOf(editor)]).toEqual([false, []])
    expect(editor.redo().items()).toEqual(['a', 'b'])
  })

  it('leaves the history exactly as it was when it is discarded, and drops only its own entries', () => {
    const editor = busy()
    const [before, dropped] = [outline(editor), []]
    const note = ({ kind, entry }) => kind === 'drop' && dropped.push(entry.label)
    history.subscribeToHistory(editor.store, note, { drops: true })
    editor.dispatch(dialog()).add('v').add('w').undo().add('x').undo().add('y').add('z')
    expect(editor.labels()).toEqual(['a', 'b', 'v', 'y', 'z'])
    expect(outline(editor.dispatch(discardSince('crop')))).toEqual(before)
    expect(dropped.sort()).toEqual(['v', 'w', 'x', 'y', 'z'])
    expect([editor.redo().items(), editor.status().isDirty]).toEqual([['a', 'b', 'c'], false])
  })

  it('exports as it did before the dialog', () => {
    const editor = busy()
    const before = exported(editor)
    expect(exported(editor.dispatch(dialog()).add('x').dispatch(discardSince('crop')))).toBe(before)
  })

  it("redoes around a colleague's edit from during the dialog", () => {
    const editor = busy().dispatch(dialog()).add('x')
    editor.theirs((doc) => doc.items.unshift('theirs')).dispatch(discardSince('crop'))
    expect(editor.redo().items()).toEqual(['theirs', 'a', 'b', 'c'])
  })

  it('becomes one entry, with nothing of it left to redo, and then the limit holds again', () => {
    const editor = busy().redo().dispatch(dialog()).add('x').add('y').add('z').undo()
    editor.dispatch(squashSince('crop', 'Crop'))
    expect([editor.labels(), checkpointsOf(editor)]).toEqual([['b', 'c', 'Crop'], []])
    expect(editor.undo().undo().items()).toEqual(['a', 'b'])
  })

  it('gives the redo stack back if it is accepted with nothing done', () => {
    const editor = busy().dispatch(dialog()).add('x').undo().dispatch(squashSince('crop', 'Crop'))
    expect(outline(editor)).toEqual(outline(busy()))
  })

  it('applies a limit that was lowered meanwhile once it ends', () => {
    const editor = busy().dispatch(dialog()).add('x').dispatch(history.setLimit(1))
    expect(editor.status()).toMatchObject({ length: 3, limit: 1 })
    expect(editor.dispatch(discardSince('crop')).labels()).toEqual(['c'])
  })

  it('nests, and the inner one ends first', () => {
    const editor = busy().dispatch(dialog()).add('x').add('y').undo().dispatch(dialog('colour'))
    expect(checkpointsOf(editor.add('z'))).toEqual([
      { name: 'crop', position: null, modal: true },
      { name: 'colour', position: 3, modal: true },
    ])
    for (const action of [discardSince('crop'), removeCheckpoint('crop'), dialog('crop')]) {
      expect(() => editor.dispatch(action)).toThrow(/outside the modal one "colour"\. End that/)
    }
    expect(editor.dispatch(discardSince('colour')).redo().items()).toEqual(['a', 'b', 'x', 'y'])
    expect(outline(editor.dispatch(discardSince('crop')))).toEqual(outline(busy()))
  })

  it('spares what an earlier dialog of the same name left behind', () => {
    const editor = create().dispatch(dialog()).add('x').dispatch(dialog()).add('y')
    expect(editor.dispatch(discardSince('crop')).undo().redo().items()).toEqual(['x'])
  })

  it('can be removed, which keeps its entries', () => {
    const editor = busy().dispatch(dialog()).add('x').add('y').dispatch(removeCheckpoint('crop'))
    expect([editor.labels(), editor.jump(0).items()]).toEqual([['b', 'x', 'y'], ['a']])
  })

  it('can still end after the history was cleared', () => {
    const editor = busy().dispatch(dialog()).add('x').dispatch(history.clearHistory()).add('y')
    editor.dispatch(discardSince('crop'))
    expect([editor.items(), editor.labels()]).toEqual([['a', 'b', 'x'], []])
  })

  it('lasts through a reload', () => {
    const loaded = copy(busy().dispatch(dialog()).add('x').add('y'), create({ limit: 3 }))
    expect(loaded.jump(0).items()).toEqual(['a', 'b'])
    expect(outline(loaded.dispatch(discardSince('crop')))).toEqual(outline(busy()))
  })

  it('counts a save that ends during the dialog', async () => {
    const editor = create().add('a')
    const saving = editor.store.dispatch(history.saveWith(async () => {}))
    editor.undo().dispatch(dialog()).add('x')
    await saving
    expect(editor.dispatch(discardSince('crop')).redo().status().isDirty).toBe(false)
  })

  it("lets a toast take back an entry from outside, as one of the dialog's steps", () => {
    const editor = create().add('a').dispatch(dialog())
    editor.dispatch(history.undoEntry(editor.entries()[0].id))
    expect([editor.items(), editor.labels()]).toEqual([[], ['a', 'Revert a']])
  })

  it('gives the redo stack back when the server refuses the edit before it', async () => {
    const editor = createSynced({}, { plugins })
    await editor.set('a', 1).undo().acceptAll()
    await editor.set('b', 2).dispatch(dialog()).set('c', 3).refuse()
    await editor.dispatch(discardSince('crop')).redo().acceptAll()
    expect([editor.labels(), editor.server]).toEqual([['a=1'], { a: 1 }])
  })
})

describe('any checkpoint', () => {
  const create = () => createEditor({ items: [] }, { plugins: withBranches })
  const reloads = [
    ['', (editor) => editor],
    [' after a reload', (editor) => copy(editor, create())],
  ]

  it.each(reloads)('leaves no branch of discarded work%s', (_, reload) => {
    const editor = reload(create().dispatch(checkpoint('crop')).add('x').undo().add('y'))
    expect([branchesOf(editor.dispatch(discardSince('crop'))), editor.labels()]).toEqual([[], []])
  })

  it.each(reloads)('spares an older branch%s', (_, reload) => {
    const editor = reload(create().add('old').undo().dispatch(checkpoint('crop')).add('x'))
    const [branch] = branchesOf(editor.dispatch(discardSince('crop')))
    expect(branch.entries.map(({ label }) => label)).toEqual(['old'])
  })

  it.each(reloads)('spares an older redo, but not what was done on top of it%s', (_, reload) => {
    const editor = reload(create().add('old').undo().dispatch(checkpoint('crop')).redo().add('x'))
    expect([editor.dispatch(discardSince('crop')).items(), editor.labels()]).toEqual([[], ['old']])
  })

  it('spares all that is undone in a file that does not say what is older', () => {
    const json = JSON.parse(exported(create().add('old').undo().dispatch(checkpoint('crop'))))
    delete json.scopes[0].checkpoints[0].spares
    const loaded = create().dispatch(history.importHistory(JSON.stringify(json)))
    expect(loaded.dispatch(discardSince('crop')).labels()).toEqual(['old'])
  })

  it('can be removed, even twice', () => {
    const editor = create().dispatch(checkpoint('one')).dispatch(checkpoint('only'))
    const before = editor.dispatch(removeCheckpoint('one')).store.getState()
    expect(editor.dispatch(removeCheckpoint('one')).store.getState()).toBe(before)
    expect(checkpointsOf(editor)).toEqual([{ name: 'only', position: 0 }])
  })

  it.each([
    [checkpoint('crop', { modal: 'yes' }), /`modal` is yes\. Give true or false/],
    [removeCheckpoint(), /needs a name/],
  ])('refuses %j', (action, message) => {
    expect(() => create().dispatch(action)).toThrow(message)
  })

  it.each([{ spares: 'all' }, { spares: [-1] }, { redo: 'first' }])(
    'refuses a file with %j',
    (flaw) => {
      const json = JSON.parse(exported(create().dispatch(dialog())))
      Object.assign(json.scopes[0].checkpoints[0], flaw)
      expect(refusal(() => history.importHistory(JSON.stringify(json))).problem).toBe('damaged')
    },
  )
})
