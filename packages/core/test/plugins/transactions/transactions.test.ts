import { describe, expect, it } from 'vitest'
import { breakMerge, command, saveWith, transaction, withHistory } from '../../../src'
import { createEditor, deferred, edit } from '../../support/editor'

const add = (item) => edit((doc) => doc.items.push(item))
const fail = () => {
  throw new Error('broken')
}

/** Adds "t1", waits for the test, and adds "t2". */
function startAsync(editor, label = 'Import', name = 't') {
  const pause = deferred()
  const done = editor.store.dispatch(
    transaction(label, async (dispatch) => {
      dispatch(add(`${name}1`))
      const shouldFail = await pause.promise
      await dispatch(async (nested) => nested(add(await `${name}2`)))
      if (shouldFail) fail()
    }),
  )
  const end = (shouldFail) => () => (pause.resolve(shouldFail), done)
  return { finish: end(false), fail: () => expect(end(true)()).rejects.toThrow('broken') }
}

describe('a transaction', () => {
  it('is one entry under the outermost label, and returns its result', () => {
    const editor = createEditor()
    const inner = transaction('Inner', (dispatch) => dispatch(add('b')) && 'result')
    const outer = transaction(
      'Outer',
      (dispatch) => (dispatch(add('a')), dispatch(breakMerge()), dispatch(inner)),
    )
    expect(editor.store.dispatch(outer)).toBe('result')
    expect(editor.add('c').labels()).toEqual(['Outer', 'c'])
    expect(editor.entries()[0].commands).toHaveLength(2)
    expect(editor.undo().undo().items()).toEqual([])
  })

  it.each([
    ['is empty', () => {}],
    ['ends where it began', (dispatch) => [add('x'), edit((doc) => doc.items.pop())].map(dispatch)],
  ])('leaves no entry, and keeps the redo stack, if it %s', (_, body) => {
    const editor = createEditor().add('a').undo().dispatch(transaction('Nothing', body))
    expect(editor.labels()).toEqual(['a'])
    expect(editor.redo().items()).toEqual(['a'])
  })

  it('rolls back on a throw to the history as it was', () => {
    const editor = createEditor(undefined, { limit: 2 }).add('a').add('b').save().undo()
    const status = editor.status()
    const body = (dispatch) => (dispatch(add('x')), fail())
    expect(() => editor.dispatch(transaction('Broken', body))).toThrow('broken')
    expect(editor.events.at(-1)).toMatchObject({ kind: 'rollback', entry: { label: 'Broken' } })
    expect(editor.status()).toEqual(status)
    expect(editor.redo().items()).toEqual(['a', 'b'])
    expect(editor.status().isDirty).toBe(false)
  })

  it('rolls back an inner level alone', () => {
    const editor = createEditor()
    const body = (dispatch) => {
      dispatch(add('a'))
      expect(() => dispatch(transaction('Inner', () => (dispatch(add('x')), fail())))).toThrow(
        'broken',
      )
      dispatch(add('b'))
    }
    expect(editor.dispatch(transaction('Outer', body)).items()).toEqual(['a', 'b'])
    expect(editor.entries()).toMatchObject([{ label: 'Outer', commands: { length: 2 } }])
  })

  it('rolls back with a limit of 0', () => {
    const editor = createEditor(undefined, { limit: 0 })
    expect(() => editor.dispatch(transaction('X', () => editor.add('x') && fail()))).toThrow(
      'broken',
    )
    expect([editor.items(), editor.status().isDirty]).toEqual([[], false])
  })

  it('unwraps a promise that hides its failure', async () => {
    const editor = createEditor()
    const hidden = Object.assign(Promise.resolve({}), { unwrap: async () => fail() })
    const done = editor.store.dispatch(
      transaction('Upload', (dispatch) => dispatch(add('x')) && hidden),
    )
    await expect(done).rejects.toThrow('broken')
    expect(editor.items()).toEqual([])
  })
})

describe('an async transaction', () => {
  it('owns what its nested thunks dispatch', async () => {
    const editor = createEditor()
    await startAsync(editor).finish()
    expect([editor.items(), editor.labels()]).toEqual([['t1', 't2'], ['Import']])
  })

  it("goes on as a further entry after the user's own", async () => {
    const editor = createEditor()
    const running = startAsync(editor)
    editor.add('user')
    await running.finish()
    expect(editor.labels()).toEqual(['Import', 'user', 'Import'])
  })

  it("leaves the user's and others' edits when it rolls back", async () => {
    const editor = createEditor()
    const running = startAsync(editor)
    editor.add('user').theirs((doc) => doc.items.push('theirs'))
    await running.fail()
    expect([editor.items(), editor.labels()]).toEqual([['user', 'theirs'], ['user']])
    expect(editor.undo().items()).toEqual(['theirs'])
    expect(editor.status().isDirty).toBe(false)
  })

  it('leaves nothing to redo of what the user undid before the rollback', async () => {
    const editor = createEditor().add('a')
    const running = startAsync(editor)
    editor.undo()
    await running.fail()
    expect([editor.items(), editor.labels()]).toEqual([['a'], ['a']])
  })

  it.each([
    ['undid', (editor) => editor.undo()],
    [
      'reverted and brought back',
      (editor) =>
        editor
          .revert(0)
          .undo()
          .edit((doc) => doc.n++)
          .undo(),
    ],
    [
      'undid and redid',
      (editor) =>
        editor
          .undo()
          .theirs((doc) => doc.n++)
          .redo()
          .theirs((doc) => doc.n--),
    ],
  ])('gives back once the words that it replaced, which the user %s', async (_, travel) => {
    const editor = createEditor({ body: 'one two', n: 0 }, { text: ['doc.body'] })
    const body = async (dispatch) => (
      dispatch(edit((doc) => (doc.body = 'six two'))),
      await 0,
      fail()
    )
    const done = editor.store.dispatch(transaction('Replace', body)).catch(({ message }) => message)
    travel(editor)
    expect(await done).toBe('broken')
    expect([editor.doc(), editor.status().position]).toEqual([{ body: 'one two', n: 0 }, 0])
  })

  it('is dirty when a part that was saved is rolled back', async () => {
    const editor = createEditor()
    const running = startAsync(editor)
    editor.save()
    await running.fail()
    expect(editor.status()).toMatchObject({ isDirty: true, length: 0 })
  })

  it('is independent of another that overlaps it', async () => {
    const editor = createEditor()
    const [first, second] = [startAsync(editor, 'First', 'f'), startAsync(editor, 'Second', 's')]
    await first.fail()
    expect(editor.items()).toEqual(['s1'])
    await second.fail()
    expect([editor.items(), editor.labels()]).toEqual([[], []])
  })

  it('is not cancelled with a gesture that the user began meanwhile', async () => {
    const editor = createEditor()
    const running = startAsync(editor)
    editor.begin('Drag').add('user')
    await running.finish()
    expect(editor.cancel().items()).toEqual(['t1', 't2'])
  })

  it('owns nothing once it has ended', () => {
    const editor = createEditor()
    const late = editor.store.dispatch(
      transaction('Early', (dispatch) => dispatch(add('a')) && dispatch),
    )
    late(add('b'))
    expect(editor.labels()).toEqual(['Early', 'Edited'])
  })
})

describe('a gesture', () => {
  it('is one entry, with the transactions inside it', () => {
    const editor = createEditor().begin('Drag').add('a')
    editor
      .dispatch(transaction('Step', (dispatch) => dispatch(add('b'))))
      .begin('Inner')
      .add('c')
      .commit()
      .commit()
    expect(editor.add('d').labels()).toEqual(['Drag', 'd'])
  })

  it("is cancelled level by level, around others' edits", () => {
    const editor = createEditor()
      .add('a')
      .add('b')
      .undo()
      .begin('Outer')
      .add('c')
      .begin('Inner')
      .add('d')
    expect(
      editor
        .theirs((doc) => doc.items.push('x'))
        .cancel()
        .items(),
    ).toEqual(['a', 'c', 'x'])
    expect(editor.cancel().redo().items().toSorted()).toEqual(['a', 'b', 'x'])
  })

  it('gives the restored paths back when it is cancelled', () => {
    const editor = createEditor(undefined, { restore: ['ui.selection'] }).begin('Draw')
    editor.edit((doc, root) => (doc.items.push('a'), (root.ui.selection = 'a'))).cancel()
    expect(editor.store.getState().ui.selection).toBeNull()
  })

  it('keeps its label over a compressed run, which it holds as one command', () => {
    const commands = [command('slide', { compress: true })]
    const editor = createEditor({ n: 0, items: [] }, { commands }).begin('Style').add('a')
    for (const time of [1, 2, 3]) {
      editor.dispatch(
        withHistory(
          edit((doc) => doc.n++, 'slide'),
          { time },
        ),
      )
    }
    expect(editor.commit().entries()).toMatchObject([{ label: 'Style', commands: { length: 2 } }])
  })

  it.each(['commit', 'cancel'])(
    'is taken back and closed by an undo; its %s does nothing',
    (end) => {
      const editor = createEditor().add('a').begin('Drag').add('b').add('c').undo()
      expect(editor.items()).toEqual(['a'])
      expect(editor.add('d')[end]().labels()).toEqual(['a', 'd'])
    },
  )

  it('keeps a follow-up to the entry before it, if that is all that it did', () => {
    const editor = createEditor().add('a').begin('Drag')
    editor.dispatch(withHistory(add('b'), { record: 'append' })).commit()
    expect([editor.items(), editor.undo().items()]).toEqual([['a', 'b'], []])
  })

  it('does not make an overtaken save count', async () => {
    const [editor, slow] = [createEditor(), deferred()]
    const saving = editor.store.dispatch(saveWith(() => slow.promise))
    editor.begin('Drag').add('a').save()
    slow.resolve()
    await saving
    expect(editor.events.map(({ kind }) => kind)).toEqual(['record', 'save'])
  })

  it.each(['commit', 'cancel'])('must be open for a %s', (end) => {
    const editor = createEditor().add('a')
    expect(editor[end]).toThrow('no transaction is open')
    expect(editor.labels()).toEqual(['a'])
  })
})
