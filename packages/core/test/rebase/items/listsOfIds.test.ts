// A value that equals an id is taken for one only on evidence.
import { describe, expect, it } from 'vitest'
import { asIds, asTable, command, flushEffects, runEffects } from '../../../src'
import { createEditor } from '../../support/editor'
import { tree } from '../support/examples'

const records = (...ids) => ids.map((id) => ({ id, title: '' }))

/** You add the record `id`, they put that value into `list`, and you undo. Gives the list. */
function listAfterUndo(name, list, [id, ...others], options = {}) {
  const editor = createEditor({ rows: records(...others), [name]: list }, options)
  editor.edit(({ rows }) => rows.push(...records(id))).theirs((doc) => doc[name].push(id))
  expect(editor.undo().doc().rows).toEqual(records(...others))
  return editor.doc()[name]
}

describe('a value that only looks like an id', () => {
  it('stays when the server refuses the record', async () => {
    const commands = [command('added', { effect: () => Promise.reject(new Error('No')) })]
    const editor = createEditor({ rows: records(1, 2), ratings: [2, 1] }, { commands })
    runEffects(editor.store)
    editor
      .edit(({ rows }) => rows.push(...records(3)), 'added')
      .edit(({ ratings }) => ratings.push(3))
    await flushEffects(editor.store).catch(() => {})
    expect(editor.doc()).toEqual({ rows: records(1, 2), ratings: [2, 1, 3] })
  })

  it.each([
    ['ratings', [2, 1], [3, 1, 2]],
    ['ratings', [], [3, 1, 2]],
    ['tags', ['x'], ['news']],
    ['tags', [], ['news']],
    ['tags', ['home', 'x'], ['news', 'home']],
  ])('stays in %s: %j', (name, list, ids) => {
    expect(listAfterUndo(name, list, ids)).toEqual([...list, ids[0]])
  })

  it('stays if the lists beside its own hold other words', () => {
    const editor = createEditor([
      { id: 'home', tags: ['x'] },
      { id: 'help', tags: [] },
    ])
    editor
      .edit((pages) => pages.push({ id: 'news', tags: [] }))
      .theirs((pages) => pages[1].tags.push('news'))
    expect(editor.undo().doc()[1]).toEqual({ id: 'help', tags: ['news'] })
  })

  it('comes back though they have deleted the record', () => {
    const editor = createEditor({ rows: records(1, 2), ratings: [2, 1] })
    editor.edit(({ ratings }) => ratings.pop()).theirs(({ rows }) => rows.shift())
    expect(editor.undo().doc()).toEqual({ rows: records(2), ratings: [2, 1] })
  })

  it('stays in a list that is declared a table of its own', () => {
    expect(listAfterUndo('tags', [], ['news'], { schema: { 'doc.tags': asTable() } })).toEqual([
      'news',
    ])
  })
})

describe('an id goes with its record', () => {
  it.each([
    ['rowIds', [2], [3, 1, 2]],
    ['members', [2], [3, 1, 2]],
    ['pinned', ['home'], ['news', 'home']],
    ['pinned', [], ['kXbQwe']],
    ['pinnedIds', ['gone'], ['c', 'a']],
    ['pinned', ['a'], ['c', 'a', 'b']],
    ['pinned', [], ['c', 'a', 'b']],
  ])('from %s: %j', (name, list, ids) => {
    expect(listAfterUndo(name, list, ids)).toEqual(list)
  })

  it('from a list of ids from several tables', () => {
    const editor = createEditor({ shapes: [], layers: tree('L[g]'), picked: ['g'] })
    editor.edit(({ shapes }) => shapes.push({ id: 's' })).theirs(({ picked }) => picked.push('s'))
    expect(editor.undo().doc().picked).toEqual(['g'])
  })

  it('from a list with other strings, if your entry moved it from there', () => {
    const editor = createEditor({ cards: records('a', 'b'), todo: ['a', '---', 'b'], done: [] })
    editor.edit(({ todo, done }) => done.push(todo.shift()))
    editor.theirs(({ cards, done }) => cards.shift() && done.pop())
    expect(editor.undo().doc().todo).toEqual(['---', 'b'])
  })

  it('from a list of numbers that keeps its length', () => {
    const nodes = (kids) =>
      Object.fromEntries(Object.entries(kids).map(([id, kids]) => [id, { id: Number(id), kids }]))
    const editor = createEditor(nodes({ 2: [3, 5], 3: [], 5: [] }))
    editor
      .replace(nodes({ 2: [3, 7], 3: [], 5: [], 7: [5] }))
      .theirs((doc) => delete doc[5] && doc[7].kids.pop())
    expect(editor.undo().doc()).toEqual(nodes({ 2: [3], 3: [] }))
  })

  it('from a list that is named as its table', () => {
    const editor = createEditor({ cards: records(1), columns: [{ id: 'A', cards: [1] }] })
    editor
      .edit(({ cards }) => cards.push(...records(2)))
      .theirs(({ columns }) => columns[0].cards.push(2))
    expect(editor.undo().doc().columns[0].cards).toEqual([1])
  })

  it('from where they moved it, if your entry listed it with the record', () => {
    const start = { rows: records(1), todo: [1], done: [] }
    const editor = createEditor(start).edit(
      ({ rows, todo }) => rows.push(...records(2)) && todo.push(2),
    )
    expect(
      editor
        .theirs(({ todo, done }) => done.push(todo.pop()))
        .undo()
        .doc(),
    ).toEqual(start)
  })
})

describe('asIds', () => {
  const schema = { 'doc.crew': asIds('doc.rows') }

  it('makes ids of any list', () => {
    expect(listAfterUndo('crew', [2], [3, 1, 2], { schema })).toEqual([2])
    expect(listAfterUndo('crew', ['gone'], ['c'], { schema })).toEqual(['gone'])
  })

  it('names one table of two with the same ids', () => {
    const start = { rows: records(1, 2), users: records(1), crew: [1] }
    const editor = createEditor(start, { schema }).edit(({ users }) => users.push(...records(2)))
    expect(
      editor
        .theirs(({ crew }) => crew.push(2))
        .undo()
        .doc(),
    ).toEqual({ ...start, crew: [1, 2] })
  })

  it('brings back no id whose record they have deleted', () => {
    const editor = createEditor({ rows: records(1, 2), crew: [1, 2] }, { schema })
    editor.edit((doc) => (doc.crew = [2])).theirs(({ rows }) => rows.shift())
    expect([editor.undo().doc().crew, editor.conflicts()]).toEqual([[2], ['doc.crew.0']])
  })

  it('takes an entity adapter, and a * for the key of the list’s own record', () => {
    const board = () => ({ cards: { ids: [], entities: {} }, starred: [] })
    const editor = createEditor(
      { a: board(), b: board() },
      { schema: { 'doc.*.starred': asIds('doc.*.cards') } },
    )
    editor.edit(({ a }) => (a.cards = { ids: [1], entities: { 1: { id: 1 } } }))
    editor.theirs(({ a, b }) => a.starred.push(1) && b.starred.push(1))
    expect(editor.undo().doc()).toEqual({ a: board(), b: { ...board(), starred: [1] } })
  })

  it.each([
    [undefined, /"undefined" in `schema` is malformed/],
    ['ui.rows', /names no tracked records/],
    ['doc.*.rows', /has a "\*" where "doc.crew" has none/],
  ])('says what is wrong with %j', (path, message) => {
    expect(() => createEditor({}, { schema: { 'doc.crew': asIds(path) } })).toThrow(message)
  })
})

describe('a deleted record comes back', () => {
  it.each([
    ['selection', ['a'], [], null],
    ['selectedIds', ['a'], [], null],
    ['selection', ['a'], [], undefined],
    ['selection', { ids: ['a'] }, { ids: [] }, null],
  ])('though they have cleared %s: %j', (name, selected, emptied, cleared) => {
    for (const shapes of [records('a'), records('a', 'b')]) {
      const editor = createEditor({ title: '', shapes, [name]: selected }).edit(
        (doc) => (doc.title = 'Plan'),
      )
      editor.edit((doc) => Object.assign(doc, { shapes: shapes.slice(1), [name]: emptied }))
      editor.theirs((doc) => (cleared === null ? (doc[name] = null) : delete doc[name]))
      expect(editor.undo().doc()).toEqual({ title: 'Plan', shapes, [name]: cleared })
    }
  })

  it('though the colleague who had selected it has left', () => {
    const editor = createEditor({ shapes: records('a'), peers: [{ id: 'ada', selection: ['a'] }] })
    editor.edit(({ shapes, peers }) => shapes.pop() && peers[0].selection.pop())
    expect(
      editor
        .theirs(({ peers }) => peers.pop())
        .undo()
        .doc().shapes,
    ).toEqual(records('a'))
  })

  it('though the only card that named it is gone', () => {
    const editor = createEditor({
      users: records('ada', 'bo'),
      cards: [{ id: 'c', assigneeIds: ['ada'] }],
    })
    editor.edit(({ users, cards }) => users.shift() && cards[0].assigneeIds.pop())
    expect(
      editor
        .theirs(({ cards }) => cards.pop())
        .undo()
        .doc(),
    ).toEqual({ users: records('ada', 'bo'), cards: [] })
  })

  it('unless its column is gone, where columns are lists by name', () => {
    const editor = createEditor({ cards: records('a', 'b'), columns: { todo: ['a'], done: ['b'] } })
    editor.edit(({ cards, columns }) => cards.shift() && columns.todo.pop())
    expect(
      editor
        .theirs(({ columns }) => delete columns.todo)
        .undo()
        .doc().cards,
    ).toEqual(records('b'))
  })
})

describe('a copy is no move', () => {
  it('and keeps its items when you undo your own', () => {
    const editor = createEditor(tree('A[s]')).replace(tree('A[s] B[s]')).replace(tree('A[s] B'))
    editor.theirs((doc) => doc.push(...tree('C[s]')))
    expect(editor.undo().doc()).toEqual(tree('A[s] B[s] C[s]'))
    expect(editor.undo().doc()).toEqual(tree('A[s] C[s]'))
  })

  it('and takes no undo that was meant for its twin', () => {
    const editor = createEditor(tree('A[s=1] B[s]')).replace(tree('A[s=1] B[s=1]'))
    editor.theirs((doc) => doc.splice(1, 1, ...tree('B C[s=1]')))
    expect(editor.undo().doc()).toEqual(tree('A[s=1] B C[s=1]'))
  })
})
