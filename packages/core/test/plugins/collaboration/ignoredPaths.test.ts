import { describe, expect, it } from 'vitest'
import { createEditor } from '../../support/editor'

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
