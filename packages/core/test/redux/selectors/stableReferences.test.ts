// Components read a selector one after another, each with its own arguments.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as history from '../../../src'
import { createEditor, createStore, edit } from '../../support/editor'

const { selectChanges, selectChangesBetween, selectEntries, selectStateAt } = history
const ROWS = Array.from({ length: 90 }, (_, index) => index)

/** Each entry adds an item and edits the one before, so that earlier items are built anew. */
function withRows() {
  const editor = createEditor()
  for (const id of ROWS) {
    editor.edit(({ items }) => {
      if (id) items[id - 1].isDone = true
      items.push({ id })
    })
  }
  return editor
}

const readerOf =
  ({ store }, select) =>
  (rows = ROWS) =>
    rows.map((row) => select(store.getState(), row))
const countNew = (answers, earlier) => answers.filter((each, i) => each !== earlier[i]).length

const LISTS = [
  ['selectChangesBetween', (state, row) => selectChangesBetween(state, row, row + 1)],
  ['selectChanges', (state, row) => selectChanges(state, selectEntries(state)[row].id)],
  ['selectEntries', (state, row) => selectEntries(state, 'main', { from: row, to: row + 1 })],
]
const STATES = ['selectStateAt', selectStateAt]

describe('read for each row of a list', () => {
  it.each([...LISTS, STATES])('%s gives the same references again', (_, select) => {
    const read = readerOf(withRows(), select)
    const first = read()
    expect(countNew(read(), first)).toBe(0)
  })

  it.each(LISTS)('%s keeps them through actions that leave the answers', (_, select) => {
    const editor = withRows()
    const read = readerOf(editor, select)
    const first = read()
    editor.edit((_, state) => (state.ui.selection = 1))
    expect(countNew(read(), first)).toBe(0)
    editor.edit((doc) => (doc.title = 'Later'))
    expect(countNew(read(), first)).toBe(0)
  })
})

it('selectChangesBetween gives a new answer once the same range has other changes', () => {
  const editor = createEditor().add({ n: 1 })
  const read = () => selectChangesBetween(editor.store.getState(), 0, 1)
  const first = read()
  editor.undo().add({ n: 2 })
  expect([first[0].after, read()[0].after]).toEqual([{ n: 1 }, { n: 2 }])
})

it('every selector keeps its answer for each scope, while others are read', () => {
  const plugins = [history.checkpoints(), history.branches()]
  const options = { scopes: { docs: { each: 'doc' } }, plugins }
  const store = createStore({ doc: { a: { n: 0 }, b: { n: 5 }, c: {}, d: {} } }, options)
  for (const key of 'ab') {
    const [count, scope] = [edit((doc) => doc[key].n++), `docs/${key}`]
    const actions = [count, history.undo({ scope }), count, history.checkpoint(key, { scope })]
    actions.forEach(store.dispatch)
  }
  const state = store.getState()
  const read = () =>
    [...'abcd'].flatMap((key) => {
      const scope = `docs/${key}`
      const { length } = history.selectStatus(state, scope)
      const names = ['Status', 'Entries', 'UndoEntry', 'Branches', 'Checkpoints', 'PendingCalls']
      return [
        ...names.map((name) => history[`select${name}`](state, scope)),
        selectChangesBetween(state, 0, length, scope),
        selectStateAt(state, 0, scope),
      ]
    })
  const first = read()
  expect(countNew(read(), first)).toBe(0)
})

describe.each([LISTS[0], STATES])('%s', (_, select) => {
  async function countKept(refs) {
    setFlagsFromString('--expose-gc')
    // What a WeakRef points to is kept until the end of the task.
    await new Promise((resolve) => setImmediate(resolve))
    runInNewContext('gc')()
    return refs.filter((ref) => ref.deref()).length
  }

  it('lets go of the answers that nobody holds, and keeps one that is held', async () => {
    const read = readerOf(withRows(), select)
    const [held] = read([0])
    expect(await countKept(read().map((answer) => new WeakRef(answer)))).toBeLessThan(10)
    expect(read([0])[0]).toBe(held)
  })

  it('keeps a few answers, and not all, on an engine without WeakRef', async () => {
    const Ref = WeakRef
    vi.stubGlobal('WeakRef', undefined)
    onTestFinished(vi.unstubAllGlobals)
    const read = readerOf(withRows(), select)
    const few = ROWS.slice(0, 10)
    const refs = read(few).map((answer) => new Ref(answer))
    expect(read(few).every((answer, i) => answer === refs[i].deref())).toBe(true)
    expect(await countKept(read().map((answer) => new Ref(answer)))).toBeLessThan(40)
    expect(read([0])).toHaveLength(1)
  })
})
