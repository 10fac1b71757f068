import { describe, expect, it } from 'vitest'
import { command, saveWith } from '../../src'
import { createEditor, deferred } from '../support/editor'

function startSave(editor) {
  const request = deferred()
  const done = editor.store.dispatch(saveWith(() => request.promise))
  const end = (settle) => (value) => (settle(value), done)
  return { finish: end(request.resolve), fail: end(request.reject) }
}

describe('the saved point', () => {
  it('is clean there, whether it came by undo, redo or jump', () => {
    const editor = createEditor()
    expect(editor.status().isDirty).toBe(false)
    editor.add('a').save().add('b')
    const steps = [
      () => editor,
      editor.undo,
      editor.undo,
      editor.redo,
      () => editor.jump(2),
      () => editor.jump(1),
    ]
    expect(steps.map((step) => step().status().isDirty)).toEqual([
      true,
      false,
      true,
      false,
      true,
      false,
    ])
  })

  it('stays dirty once it is dropped with the redo stack', () => {
    const editor = createEditor().add('a').add('b').save().undo().add('c')
    expect(editor.status()).toMatchObject({ isDirty: true, savedPosition: null })
    expect(editor.undo().status().isDirty).toBe(true)
    expect(editor.save().status()).toMatchObject({ isDirty: false, savedPosition: 1 })
  })

  it('stays dirty once it is dropped by the limit', () => {
    const editor = createEditor(undefined, { limit: 1 }).add('a').add('b').undo()
    expect(editor.status()).toMatchObject({ isDirty: true, savedPosition: null })
  })

  it('works with a limit of 0', () => {
    const editor = createEditor(undefined, { limit: 0 }).add('a')
    expect(editor.status()).toMatchObject({ isDirty: true, canUndo: false })
    expect(editor.save().status().isDirty).toBe(false)
  })

  it('is dirty after an unrecorded change only if its rule says so', () => {
    const commands = [command('rename', { record: false, dirty: true })]
    const editor = createEditor(undefined, { commands }).theirs((doc) => (doc.seen = 1))
    expect(editor.status().isDirty).toBe(false)
    editor.edit((doc) => (doc.name = 'x'), 'rename')
    expect(editor.add('a').undo().status().isDirty).toBe(true)
    expect(editor.save().status().isDirty).toBe(false)
  })
})

describe('saveWith', () => {
  it('hands over the state and returns the result', async () => {
    const editor = createEditor().add('a')
    await expect(
      editor.store.dispatch(saveWith(async (state) => state.doc.items)),
    ).resolves.toEqual(['a'])
    expect(editor.status().isDirty).toBe(false)
  })

  it('marks the point at which it started', async () => {
    const editor = createEditor(undefined, {
      commands: [command(() => true, { merge: true })],
    }).add('a')
    const save = startSave(editor)
    editor.add('b')
    await save.finish()
    expect(editor.status().isDirty).toBe(true)
    expect(editor.undo().status().isDirty).toBe(false)
  })

  it('leaves the scope dirty when that point was dropped meanwhile', async () => {
    const editor = createEditor().add('a')
    const save = startSave(editor)
    editor.undo().add('b')
    await save.finish()
    expect(editor.status()).toMatchObject({ isDirty: true, savedPosition: null })
    expect(editor.undo().status().isDirty).toBe(true)
  })

  it('marks nothing and rethrows when the save fails', async () => {
    const editor = createEditor().add('a')
    await expect(startSave(editor).fail(new Error('offline'))).rejects.toThrow('offline')
    expect(editor.status()).toMatchObject({ isDirty: true, savedPosition: 0 })
  })

  it('does not let an older save move the mark back', async () => {
    const editor = createEditor().add('a')
    const older = startSave(editor)
    await startSave(editor.add('b')).finish()
    await older.finish()
    expect(editor.status()).toMatchObject({ isDirty: false, savedPosition: 2 })
  })

  it('does not mark a document that was loaded meanwhile', async () => {
    const commands = [command('doc/replaced', { reset: true })]
    const editor = createEditor(undefined, { commands }).add('a')
    const save = startSave(editor)
    editor.replace({ items: [] }).add('b')
    await save.finish()
    expect(editor.status()).toMatchObject({ isDirty: true, savedPosition: 0 })
  })
})
