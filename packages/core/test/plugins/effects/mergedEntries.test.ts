// A command with an effect is a step of its own within its entry. That must change no result.
import { describe, expect, it } from 'vitest'
import { createSynced } from '../../support/synced'

function draggedThrough(...columns) {
  const editor = createSynced().set('card', 'todo').begin('Drag')
  for (const column of columns) editor.set('card', column)
  return editor
}
const moveTo = (column) => (doc) => (doc.card = column)

describe("a colleague's value that a gesture passed through", () => {
  it('survives its undo', async () => {
    const editor = draggedThrough('doing', 'done').commit().theirs(moveTo('doing'))
    await editor.jump(1).acceptAll()
    expect(editor.doc().card).toBe('doing')
    expect(editor.conflicts()).toEqual(['doc.card'])
    expect(editor.calls.filter((call) => call.startsWith('undo'))).toEqual([])
  })

  it('survives its rollback, on the server too', async () => {
    const editor = draggedThrough('doing', 'done').theirs(moveTo('doing'))
    await editor.cancel().acceptAll()
    expect(editor.doc().card).toBe('doing')
    expect(editor.calls.filter((call) => call.startsWith('undo'))).toEqual([])
  })
})

it('passes over a gesture that ended where it began', async () => {
  const editor = draggedThrough('doing', 'todo').commit()
  await editor.undo().acceptAll()
  expect([editor.doc(), editor.calls.slice(3)]).toEqual([{}, ['undo card=todo']])
})
