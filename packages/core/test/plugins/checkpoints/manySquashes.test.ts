import { expect, it } from 'vitest'
import { checkpoint, checkpoints, clearHistory, exportHistory, importHistory } from '../../../src'
import { recordMacro, selectUndoEntry, squashSince, subscribeToHistory } from '../../../src'
import { createEditor } from '../../support/editor'

/** More than a walk that recursed would have stack for. */
const MANY = 12_000

function createSquasher(options = {}) {
  const editor = createEditor({ x: 0, y: 0 }, { plugins: [checkpoints()], ...options })
  const dropped = []
  const listener = ({ kind, entry }) => kind === 'drop' && dropped.push(entry.id)
  subscribeToHistory(editor.store, listener, { drops: true })
  const newest = () => selectUndoEntry(editor.store.getState())
  /** Gives the ids of all the entries that it has made. */
  function squash(rounds) {
    const made = []
    for (let round = 0; round < rounds; round++) {
      editor.replace({ ...editor.doc(), x: editor.doc().x + 1 })
      made.push(newest().id)
      editor.dispatch(squashSince('start', `Round ${round}`))
      made.push(newest().id)
    }
    return made
  }
  editor.dispatch(checkpoint('start'))
  return { editor, dropped, newest, squash }
}

it('undoes and redoes thousands of squashes as one, and drops them only at the end', () => {
  const { editor, dropped, newest, squash } = createSquasher()
  const made = squash(MANY)
  expect(newest().commands).toHaveLength(MANY)
  expect(editor.undo().doc().x).toBe(0)
  expect(editor.redo().doc().x).toBe(MANY)
  expect(dropped).toEqual([])
  editor.dispatch(clearHistory())
  expect(dropped).toEqual(made)
}, 60_000)

it('drops a redo beside a squashed entry, and nothing that is inside that', () => {
  const { editor, dropped, newest, squash } = createSquasher()
  squash(3)
  editor.edit((doc) => (doc.y = 1))
  const undone = newest().id
  editor.undo()
  squash(3)
  expect(dropped).toEqual([undone])
})

it('drops all that is inside a squashed entry when the limit pushes that out', () => {
  const { editor, dropped, squash } = createSquasher({ limit: 2 })
  const made = squash(3)
  editor.edit((doc) => doc.y++).edit((doc) => doc.y++)
  expect(dropped).toEqual(made)
})

it("keeps others' edits between the rounds, also after an export", () => {
  const { editor, squash } = createSquasher()
  for (let round = 0; round < 5; round++) {
    squash(1)
    editor.theirs((doc) => doc.y++)
  }
  const copy = createSquasher().editor.dispatch(
    importHistory(exportHistory(editor.store.getState())),
  )
  for (const each of [editor, copy]) {
    expect(each.entries().map(({ label }) => label)).toEqual(['Round 0'])
    expect(each.undo().doc()).toEqual({ x: 0, y: 5 })
  }
})

it.each([
  ['stands', (editor) => editor, 5],
  ['is undone', (editor) => editor.undo(), 0],
  ['is redone', (editor) => editor.undo().redo(), 5],
])('gives a macro the right commands if the last of several squashes %s', (_, finish, count) => {
  const { editor, squash } = createSquasher()
  const recording = recordMacro(editor.store)
  squash(5)
  finish(editor)
  expect(recording.stop('Count').actions).toHaveLength(count)
})
