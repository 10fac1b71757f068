import { describe, expect, it } from 'vitest'
import { createEditor } from '../../support/editor'

describe('revert', () => {
  it('takes back one entry, keeps the later ones, and can be undone', () => {
    const editor = createEditor().add('a').add('b').add('c').revert(1)
    expect(editor.items()).toEqual(['a', 'c'])
    expect(editor.labels()).toEqual(['a', 'b', 'c', 'Revert b'])
    expect(editor.undo().items()).toEqual(['a', 'b', 'c'])
  })

  it('leaves what later entries set, and makes no entry if that is all', () => {
    const editor = createEditor({ a: 0 }).replace({ a: 1 }).replace({ a: 2 }).revert(0)
    expect(editor.doc()).toEqual({ a: 2 })
    expect(editor.events.at(-1)).toMatchObject({
      kind: 'revert',
      entry: null,
      conflicts: ['doc.a'],
    })
    expect(editor.status().length).toBe(2)
  })

  it('finds old text among later typing', () => {
    const editor = createEditor('', { text: ['doc'] })
      .replace('one')
      .replace('one two')
      .replace('0 one, two!')
    expect(editor.revert(0).doc()).toBe('0 , two!')
  })

  it('does nothing a second time, until the first is reverted', () => {
    const editor = createEditor('hello world', { text: ['doc'] })
      .replace('hello')
      .revert(0)
      .revert(0)
    expect([editor.doc(), editor.status().length]).toEqual(['hello world', 2])
    expect(editor.revert(1).revert(0).doc()).toBe('hello world')
  })

  it('refuses an entry that is undone, and loses nothing', () => {
    const editor = createEditor().add('a').undo()
    expect(() => editor.revert(0)).toThrow('has no applied entry')
    expect(editor.redo().items()).toEqual(['a'])
  })
})
