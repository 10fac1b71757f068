import { describe, expect, it } from 'vitest'
import { command, saveWith } from '../../src'
import { createEditor } from '../support/editor'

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

  it("may rewrite the entry's own field, as a server's reply does", () => {
    const commands = [command('confirmed', { record: 'append' })]
    const editor = createEditor({ title: 'Untitled' }, { commands })
    editor.edit((doc) => (doc.title = ' Plan ')).edit((doc) => (doc.title = 'Plan'), 'confirmed')
    expect(editor.undo().doc()).toEqual({ title: 'Untitled' })
    expect(editor.redo().doc()).toEqual({ title: 'Plan' })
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
