import { describe, expect, it } from 'vitest'
import { command, saveWith, withHistory } from '../src'
import { createEditor, edit } from './support/editor'

describe('follow-ups', () => {
  const createCounter = () => {
    const commands = [command('count', { record: 'append' })]
    const editor = createEditor({ items: [], count: 0 }, { commands })
    return Object.assign(editor, { count: () => editor.edit((doc) => doc.count++, 'count') })
  }

  it('are undone and redone with the newest entry', () => {
    const editor = createCounter().add('a').count()
    expect(editor.labels()).toEqual(['a'])
    expect(editor.undo().doc()).toEqual({ items: [], count: 0 })
    expect(editor.redo().doc()).toEqual({ items: ['a'], count: 1 })
  })

  it.each([
    ['markSaved', (editor) => editor.save()],
    ['saveWith', (editor) => editor.store.dispatch(saveWith(async () => {}))],
  ])('still join it after %s, and need saving', async (_, save) => {
    const editor = createCounter().add('a')
    await save(editor)
    expect(editor.status().isDirty).toBe(false)
    expect(editor.count().status()).toMatchObject({ isDirty: true, length: 1 })
    expect(editor.undo().doc()).toEqual({ items: [], count: 0 })
  })

  it('need saving if they come while a save is under way', async () => {
    const editor = createCounter().add('a')
    await editor.store.dispatch(saveWith(async () => void editor.count()))
    expect(editor.status()).toMatchObject({ isDirty: true, length: 1 })
  })

  it.each([
    ['no entry', (editor) => editor],
    ['an undo', (editor) => editor.add('a').add('b').undo()],
    ['a redo', (editor) => editor.add('a').undo().redo()],
  ])('are unrecorded after %s', (_, prepare) => {
    const editor = prepare(createCounter())
    const status = editor.status()
    expect(editor.count().status()).toBe(status)
    expect(editor.jump(0).doc()).toEqual({ items: [], count: 1 })
  })
})

describe('ignored paths', () => {
  const options = { ignore: ['doc.loading', 'doc.items.*.hover'] }

  it('make no entry, and stay through an undo', () => {
    const editor = createEditor({ loading: false, items: [{ id: 'a', n: 0 }] }, options)
    editor
      .edit((doc) => ((doc.loading = true), (doc.items[0].n = 1)))
      .edit((doc) => (doc.items[0].hover = true))
    expect(editor.status().length).toBe(1)
    expect(editor.undo().doc()).toEqual({ loading: true, items: [{ id: 'a', n: 0, hover: true }] })
  })

  it.each([
    ['within its list', (doc) => doc.a.unshift(doc.a.pop())],
    ['to another list', (doc) => doc.b.push(doc.a.pop())],
  ])('stay on an item whose move %s is undone and redone', (_, move) => {
    const a = [1, 2, 3].map((id) => ({ id, held: id === 3 }))
    const editor = createEditor({ a, b: [] }, { ignore: ['doc.*.*.held'] })
    const third = (doc) => [...doc.a, ...doc.b].find(({ id }) => id === 3)
    editor.edit(move).edit((doc) => (third(doc).held = false))
    expect(editor.undo().doc().a[2]).toEqual({ id: 3, held: false })
    expect(
      third(
        editor
          .edit((doc) => (third(doc).held = true))
          .redo()
          .doc(),
      ).held,
    ).toBe(true)
  })

  it('are no conflict on an item that you added', () => {
    const editor = createEditor({ loading: false, items: [] }, options).edit((doc) =>
      doc.items.push({ id: 'a' }),
    )
    editor.theirs((doc) => ((doc.items[0].hover = true), (doc.other = 1))).undo()
    expect(editor.conflicts()).toEqual([])
  })
})

describe('restored paths', () => {
  const select = (id) => (_, root) => (root.ui.selection = id)
  const selection = (editor) => editor.store.getState().ui.selection

  it("get their value from before an entry's first command, and after its last", () => {
    const editor = createEditor(undefined, { restore: ['ui.selection'] }).edit(select('before'))
    for (const id of 'ab') {
      const action = edit((doc, root) => (doc.items.push(id), (root.ui.selection = id)))
      editor.dispatch(withHistory(action, { merge: 'run' }))
    }
    expect(editor.edit(select('later')).status().length).toBe(1)
    expect(selection(editor.undo())).toBe('before')
    expect(selection(editor.edit(select('later')).redo())).toBe('b')
  })

  it('follow items by id under a wildcard', () => {
    const items = [
      { id: 'a', on: true },
      { id: 'b', on: false },
    ]
    const editor = createEditor({ n: 0, items }, { restore: ['doc.items.*.on'] }).edit(
      (doc) => doc.n++,
    )
    editor
      .edit((doc) => doc.items.forEach((item) => (item.on = !item.on)))
      .theirs((doc) => doc.items.reverse())
    expect(editor.undo().items()).toEqual(items.toReversed())
  })
})
