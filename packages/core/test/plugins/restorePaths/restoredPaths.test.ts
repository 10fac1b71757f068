import { describe, expect, it } from 'vitest'
import { withHistory } from '../../../src'
import { createEditor, edit } from '../../support/editor'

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
