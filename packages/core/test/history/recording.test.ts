import { describe, expect, it, vi } from 'vitest'
import { clearHistory, command, redo, setLimit, toggleUndo, undo, withHistory } from '../../src'
import { createEditor, edit } from '../support/editor'

describe('recording', () => {
  it('undoes and redoes an edit, and leaves untracked state alone', () => {
    const editor = createEditor().add('a').add('b')
    editor.edit((_, root) => (root.ui.selection = 'b')).undo()
    expect(editor.store.getState()).toMatchObject({ doc: { items: ['a'] }, ui: { selection: 'b' } })
    expect(editor.status()).toMatchObject({
      undoLabel: 'a',
      redoLabel: 'b',
      position: 1,
      length: 2,
    })
    expect(editor.redo().items()).toEqual(['a', 'b'])
  })

  it('makes no entry, and keeps the redo stack, for an action that writes equal values', () => {
    const doc = () => ({
      items: [],
      when: new Date(5),
      tags: new Set([1]),
      map: new Map([[1, {}]]),
    })
    const editor = createEditor(doc()).add('a').undo().replace(doc())
    expect(editor.status()).toMatchObject({ canUndo: false, canRedo: true })
    expect(editor.redo().items()).toEqual(['a'])
  })

  it('keeps state and history when a reducer or a rule throws', () => {
    const fail = () => {
      throw new Error('broken')
    }
    const editor = createEditor(undefined, { commands: [command('bad', { label: fail })] }).add('a')
    const before = editor.store.getState()
    expect(() => editor.edit(fail)).toThrow('broken')
    expect(() => editor.edit((doc) => doc.items.pop(), 'bad')).toThrow('broken')
    expect(editor.store.getState()).toBe(before)
    expect(editor.add('b').undo().undo().items()).toEqual([])
  })

  it('undoes a deletion whose untracked parent has since gone', () => {
    const editor = createEditor({ page: { text: 'a' } }, { track: ['doc.page.text'] })
    expect(editor.replace({ page: {} }).replace({ page: null }).undo().doc()).toEqual({
      page: { text: 'a' },
    })
  })

  it('drops the redo stack for a new entry', () => {
    expect(createEditor().add('a').add('b').undo().add('c').labels()).toEqual(['a', 'c'])
  })

  it('does not run the reducer again, so random values come back the same', () => {
    const recipe = vi.fn((doc) => doc.items.push(Math.random()))
    const editor = createEditor().edit(recipe)
    const items = editor.items()
    expect(editor.undo().redo().items()).toEqual(items)
    expect(recipe).toHaveBeenCalledOnce()
  })

  it('leaves the same state object when there is nothing to do', () => {
    const { store } = createEditor()
    const before = store.getState()
    for (const action of [undo(), redo(), toggleUndo(), undo({ scope: 'none' })]) {
      store.dispatch(action)
    }
    expect(store.getState()).toBe(before)
  })

  it('jumps with one notification', () => {
    const editor = createEditor().add('a').add('b').add('c')
    const listener = vi.fn()
    editor.store.subscribe(listener)
    expect(editor.jump(0).items()).toEqual([])
    expect(editor.jump(2).items()).toEqual(['a', 'b'])
    expect(listener).toHaveBeenCalledTimes(2)
  })

  it.each([-1, 2, 0.5, NaN])('refuses to jump to %d and loses nothing', (position) => {
    const editor = createEditor().add('a')
    expect(() => editor.jump(position)).toThrow(/cannot jump to .* from 0 to 1/)
    expect(editor.undo().items()).toEqual([])
  })

  it('starts again, empty and clean, after a load', () => {
    const editor = createEditor(undefined, { commands: [command('doc/replaced', { reset: true })] })
    editor
      .add('a')
      .add('b')
      .undo()
      .replace({ items: ['x'] })
    expect(editor.status()).toMatchObject({ length: 0, isDirty: false, savedPosition: 0 })
    expect(editor.add('y').undo().items()).toEqual(['x'])
  })

  it('clears the entries and keeps state and dirtiness', () => {
    const editor = createEditor().add('a').add('b').undo().dispatch(clearHistory())
    expect(editor.items()).toEqual(['a'])
    expect(editor.status()).toMatchObject({ length: 0, isDirty: true, savedPosition: null })
    expect(editor.add('c').save().dispatch(clearHistory()).status().isDirty).toBe(false)
  })
})

describe('the limit', () => {
  it.each([0, 1, 3, 100])('allows exactly %i undos', (limit) => {
    const editor = createEditor(undefined, limit === 100 ? {} : { limit })
    for (let i = 0; i < 350; i++) editor.add(`${i}`)
    for (let i = 0; i < 350; i++) editor.undo()
    expect(editor.items()).toHaveLength(350 - limit)
  })

  it('drops the oldest past first, then the farthest future', () => {
    const editor = createEditor().add('a').add('b').add('c').add('d').add('e').jump(2)
    expect(editor.dispatch(setLimit(4)).labels()).toEqual(['b', 'c', 'd', 'e'])
    expect(editor.dispatch(setLimit(2)).labels()).toEqual(['c', 'd'])
  })

  it('gives single-level undo with a limit of 1', () => {
    const editor = createEditor(undefined, { limit: 1 }).add('a').add('b')
    expect(editor.dispatch(toggleUndo()).items()).toEqual(['a'])
    expect(editor.dispatch(toggleUndo()).items()).toEqual(['a', 'b'])
  })

  it('refuses a negative limit and keeps the entries', () => {
    const editor = createEditor().add('a')
    expect(() => editor.dispatch(setLimit(-1))).toThrow('the limit is -1')
    expect(editor.labels()).toEqual(['a'])
  })
})

describe('labels', () => {
  const push = (type, payload) => edit((doc) => doc.items.push(1), type, payload)

  it.each([
    ['todos/itemAdded', 'Item added'],
    ['todos/fetchAll/fulfilled', 'Fetch all'],
    ['ADD_TODO', 'Add todo'],
    ['files/importCSVFile', 'Import csv file'],
    ['a/b/größeÄndern', 'Größe ändern'],
  ])('words %s as "%s"', (type, label) => {
    expect(createEditor().dispatch(push(type)).labels()).toEqual([label])
  })

  it('takes the first rule that matches, by type, creator, predicate or array', () => {
    const commands = [
      command(['a', { type: 'b' }], { label: 'First' }),
      command(({ type }) => type < 'd', {
        label: (action, state) => `${action.payload} after ${state.doc.items.length}`,
      }),
    ]
    const editor = createEditor(undefined, { commands })
    for (const type of 'abcd') editor.dispatch(push(type, 'Added'))
    expect(editor.labels()).toEqual(['First', 'First', 'Added after 2', 'D'])
  })

  it('overrides a label for one dispatch only', () => {
    const editor = createEditor().dispatch(withHistory(push('a'), { label: 'Once', time: 7 }))
    expect(editor.dispatch(push('a')).labels()).toEqual(['Once', 'A'])
    expect(editor.entries()[0].time).toBe(7)
  })
})
