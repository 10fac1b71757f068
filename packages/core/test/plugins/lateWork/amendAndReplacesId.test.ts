import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, createStore, deferred, edit } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { command, selectUndoEntry, withHistory } = history

describe('amend', () => {
  const setSrc = (src) => edit(({ pictures: [first] }) => first && (first.src = src))
  function uploading(options = {}) {
    const editor = createEditor({ pictures: [{ id: 'p', src: 'old', x: 0 }] }, options)
    const { id } = selectUndoEntry(editor.dispatch(setSrc('blob')).store.getState())
    return Object.assign(editor, {
      arrive: () => editor.dispatch(withHistory(setSrc('final'), { amend: id })),
      picture: () => editor.doc().pictures[0],
      move: (x) => editor.edit((doc) => (doc.pictures[0].x = x)),
    })
  }

  it('gives the old picture on undo and the final one on redo, never the blob', () => {
    const editor = uploading().move(5).arrive()
    expect(editor.events.at(-1)).toMatchObject({ kind: 'merge', entry: editor.entries()[0] })
    const seen = [1, 0, 1, 2].map((position) => editor.jump(position).picture().src)
    expect([seen, editor.labels().length]).toEqual([['final', 'old', 'final', 'final'], 2])
  })

  it('reaches a picture that was deleted meanwhile', () => {
    const editor = uploading().edit((doc) => doc.pictures.pop())
    expect(editor.arrive().undo().picture().src).toBe('final')
  })

  it("leaves a colleague's edit out of the entry", () => {
    const editor = uploading().theirs((doc) => (doc.pictures[0].x = 9))
    expect(editor.arrive().undo().picture()).toEqual({ id: 'p', src: 'old', x: 9 })
  })

  it('stays when a gesture that was under way is cancelled', () => {
    const editor = uploading().begin('Drag').move(1).arrive().move(2).cancel()
    expect(editor.picture()).toEqual({ id: 'p', src: 'final', x: 0 })
    expect(editor.undo().picture().src).toBe('old')
  })

  it('lets a run go on', () => {
    const editor = uploading({ commands: [command('drag', { merge: true })] })
    const drag = (x) => editor.edit((doc) => (doc.pictures[0].x = x), 'drag')
    for (const x of [1, 2]) drag(x)
    editor.arrive()
    expect(drag(3).undo().picture()).toEqual({ id: 'p', src: 'final', x: 0 })
  })

  it('is unrecorded once the entry is undone or gone', () => {
    const undone = uploading().undo().arrive()
    expect([undone.picture().src, undone.status().position]).toEqual(['final', 0])
    const gone = uploading({ limit: 1 }).move(5).arrive()
    expect(gone.undo().picture()).toEqual({ id: 'p', src: 'final', x: 0 })
  })

  it.each([
    ['gone', () => uploading({ limit: 1 }).move(5)],
    ['undone', () => uploading().undo()],
  ])('needs saving if its entry is %s', (_, prepare) => {
    expect(prepare().save().arrive().status().isDirty).toBe(true)
  })

  it('leaves a later entry that did the same its own undo', () => {
    const editor = uploading().dispatch(setSrc('final')).arrive()
    expect([1, 0].map((position) => editor.jump(position).picture().src)).toEqual(['blob', 'old'])
  })

  it('lists no changes for an entry that it has emptied, whether applied or undone', () => {
    const editor = uploading()
    const [{ id }] = editor.entries()
    const changes = () => history.selectChanges(editor.store.getState(), id)
    editor.dispatch(withHistory(setSrc('old'), { amend: id }))
    expect([editor.labels().length, changes()]).toEqual([1, []])
    editor.undo()
    expect(changes()).toEqual([])
  })

  it('runs its effect, and is taken out again if the server refuses', async () => {
    const editor = createSynced()
    await editor.set('src', 'blob').accept()
    const amend = editor.entries()[0].id
    await editor.set('src', 'refused', { amend }).refuse()
    expect(editor.doc()).toEqual({ src: 'blob' })
    await editor.set('src', 'final', { amend }).undo().redo().acceptAll()
    expect(editor.server).toEqual({ src: 'final' })
  })

  it('refuses what is no id, and changes nothing', () => {
    const editor = uploading()
    const action = withHistory(setSrc('final'), { amend: editor.entries()[0] })
    expect(() => editor.dispatch(action)).toThrow(/Give the id of an entry/)
    expect(editor.picture().src).toBe('blob')
  })
})

describe('amend, where there are no ids', () => {
  const image = (src, alt = '') => ({ type: 'image', src, alt })
  const paragraph = { type: 'paragraph', text: 'Hi' }

  function amended(later, arrive) {
    const editor = createEditor([]).edit((nodes) => nodes.push(image('blob')))
    const [{ id }] = editor.entries()
    for (const recipe of later) editor.edit(recipe)
    return editor.dispatch(withHistory(edit(arrive), { amend: id }))
  }
  const setSrc = (nodes) => (nodes.find(({ src }) => src).src = 'final')
  const setAlt = (nodes) => (nodes.find(({ src }) => src).alt = 'Boat')

  it.each(['push', 'unshift'])('follows a node through later entries, and a %s', (add) => {
    const editor = amended([setAlt, (nodes) => nodes[add](paragraph)], setSrc)
    const top = editor.doc()
    expect([2, 1, 0, 3].map((position) => editor.jump(position).doc())).toEqual([
      [image('final', 'Boat')],
      [image('final')],
      [],
      top,
    ])
  })

  it('follows it into the entries that are undone', () => {
    const editor = createEditor([]).edit((nodes) => nodes.push(image('blob')))
    editor
      .edit(setAlt)
      .edit((nodes) => nodes.unshift(paragraph))
      .jump(1)
    editor.dispatch(withHistory(edit(setSrc), { amend: editor.entries()[0].id }))
    expect(editor.jump(3).doc()).toEqual([paragraph, image('final', 'Boat')])
  })

  it('follows a string that a later entry has moved', () => {
    const editor = createEditor(['a']).replace(['a', 'blob']).replace(['blob', 'a'])
    editor.dispatch(
      withHistory(
        edit((list) => (list[0] = 'url')),
        { amend: editor.entries()[0].id },
      ),
    )
    expect([1, 0, 2].map((position) => editor.jump(position).doc())).toEqual([
      ['a', 'url'],
      ['a'],
      ['url', 'a'],
    ])
  })

  it('follows a placeholder in a text, into no state that lacks it', () => {
    const editor = createEditor('See', { text: ['doc'] })
      .replace('See [blob]')
      .replace('Oh. See [blob]')
      .replace('Oh.')
    const arrive = edit((_, state) => (state.doc = state.doc.replace('blob', 'url')))
    editor.dispatch(withHistory(arrive, { amend: editor.entries()[0].id }))
    expect([3, 2, 1, 0].map((position) => editor.jump(position).doc())).toEqual([
      'Oh.',
      'Oh. See [url]',
      'See [url]',
      'See',
    ])
  })

  it('is unrecorded where it would bring a later entry’s edit along', () => {
    const caption = { type: 'caption' }
    const editor = amended([setAlt], (nodes) => setSrc(nodes) && nodes.push(caption))
    expect(editor.doc()).toEqual([image('final', 'Boat'), caption])
    expect(editor.status()).toMatchObject({ length: 2, isDirty: true })
    expect(editor.jump(0).doc()).toContainEqual(image('final', 'Boat'))
  })

  it('takes nothing from a later entry that added what it changes', () => {
    const editor = amended([(nodes) => nodes.push(paragraph)], (nodes) => (nodes[1].text = 'Ho'))
    expect(editor.jump(0).doc()).toEqual([{ ...paragraph, text: 'Ho' }])
  })
})

describe('replacesId', () => {
  const replacing = command('created', { replacesId: ({ payload }) => payload })
  const created = (from, to) =>
    edit(
      ({ cards, order }) => {
        if (!cards[from]) return
        cards[to] = { ...cards[from], id: to }
        delete cards[from]
        order[order.indexOf(from)] = to
      },
      'created',
      { from, to },
    )
  const add = (id, more = {}) =>
    edit((doc) => (doc.order.push(id), (doc.cards[id] = { id, title: '', ...more })), 'added', {
      id,
    })
  const retitle = (id, title) => edit((doc) => (doc.cards[id].title = title), 'titled', { id })
  const create = ({ doc = {}, commands = [], ...options } = {}) =>
    createEditor(
      { cards: {}, order: [], ...doc },
      { commands: [replacing, ...commands], ...options },
    )

  it.each([
    ['new-1', 'c42'],
    [-1, 42],
    ['new-1', 42],
  ])('makes every entry follow from %j to %j, lists included', (from, to) => {
    const editor = create().dispatch(add('other')).dispatch(add(from))
    editor.dispatch(retitle(from, 'Boat')).edit((doc) => doc.order.reverse())
    editor.undo().dispatch(created(from, to))
    expect(editor.redo().doc().order).toEqual([to, 'other'])
    expect(editor.jump(2).doc().cards[to]).toEqual({ id: to, title: '' })
    expect(editor.undo().doc()).toEqual({
      cards: { other: { id: 'other', title: '' } },
      order: ['other'],
    })
    expect(editor.jump(4).doc().cards[to].title).toBe('Boat')
    expect(editor.events.flatMap(({ conflicts }) => conflicts)).toEqual([])
  })

  it('follows while the item is undone, or on a branch', () => {
    const editor = create({ plugins: [history.branches()] }).dispatch(add('new'))
    editor.undo().dispatch(add('other')).dispatch(created('new', 'real'))
    const [{ id }] = history.selectBranches(editor.store.getState())
    expect(editor.dispatch(history.switchBranch(id)).doc().order).toEqual(['real'])
  })

  it('spares what the reducer spared, and numbers that are no ids', () => {
    const editor = create({ doc: { users: [] } }).edit((doc) => doc.users.push({ id: 7 }))
    editor
      .dispatch(add(7, { clientId: 7, width: 7 }))
      .jump(0)
      .jump(2)
    editor.dispatch(created(7, 8)).jump(0)
    expect(editor.doc()).toEqual({ cards: {}, order: [], users: [] })
    expect(editor.jump(2).doc()).toEqual({
      cards: { 8: { id: 8, title: '', clientId: 7, width: 7 } },
      order: [8],
      users: [{ id: 7 }],
    })
  })

  it.each([
    [-1, 42],
    ['none', 'c42'],
  ])('leaves %j alone where it stood before the item existed', (from, to) => {
    const setParent = (parentId) => (doc) => (doc.cards.top.parentId = parentId)
    const parents = (editor) =>
      [0, 1, 2, 3, 4].map((position) => editor.jump(position).doc().cards.top.parentId)
    for (const position of [0, 2, 4]) {
      const editor = create({ doc: { cards: { top: { id: 'top', parentId: from } } } })
      editor.edit(setParent(7)).edit(setParent(from)).dispatch(add(from)).edit(setParent(8))
      editor.jump(position).dispatch(created(from, to))
      expect(parents(editor)).toEqual([from, 7, from, from, 8])
      expect(editor.doc().order).toEqual([to])
    }
  })

  it('follows an id that was listed before it had a record', () => {
    const editor = create()
      .edit(({ order }) => order.push('new'))
      .edit(({ cards }) => (cards.new = { id: 'new' }))
    expect(editor.dispatch(created('new', 'real')).undo().doc()).toEqual({
      cards: {},
      order: ['real'],
    })
  })

  it('leaves the selection of an earlier entry alone', () => {
    const editor = create({ restore: ['ui.selection'] })
    editor.edit((_, { ui }) => (ui.selection = { id: -1 })).dispatch(add('other'))
    editor.dispatch(add(-1)).dispatch(created(-1, 42)).jump(0)
    expect(editor.store.getState().ui.selection).toEqual({ id: -1 })
  })

  it('follows in a Map, a Set and the selection', () => {
    const options = { commands: [replacing], restore: ['ui.selection'] }
    const editor = createEditor({ cards: new Map(), pinned: new Set() }, options)
    const withCard = (title) => ({ cards: new Map([[5, { title }]]), pinned: new Set([5]) })
    editor.replace(withCard('a')).edit((_, state) => (state.ui.selection = { id: 5 }))
    editor.replace(withCard('b')).jump(0)
    editor.dispatch({ type: 'created', payload: { from: 5, to: 6 } }).jump(2)
    expect(editor.doc()).toEqual({ cards: new Map([[6, { title: 'b' }]]), pinned: new Set([6]) })
    expect(editor.store.getState().ui.selection).toEqual({ id: 6 })
  })

  it('leaves the saved point where it is', () => {
    const editor = create().dispatch(add('new')).save().dispatch(created('new', 'real'))
    expect(editor.status().isDirty).toBe(false)
  })

  function syncing() {
    const [calls, posted] = [[], deferred()]
    async function effect({ direction, action, dispatch }) {
      calls.push(`${direction} ${action.type} ${action.payload.id}`)
      if (calls.length === 1) dispatch(created('new', await posted.promise))
    }
    const editor = create({ commands: [command(['added', 'titled'], { effect })] })
    history.runEffects(editor.store)
    const answer = () => (posted.resolve('real'), history.flushEffects(editor.store))
    return Object.assign(editor, { calls, answer })
  }

  it('gives waiting and later effects the real id', async () => {
    const editor = syncing().dispatch(add('new')).dispatch(retitle('new', 'Boat')).undo()
    await editor.answer()
    await editor.undo().answer()
    expect(editor.calls).toEqual([
      'do added new',
      'do titled real',
      'undo titled real',
      'undo added real',
    ])
  })

  it('rolls back a gesture during which the id arrived', async () => {
    const editor = syncing().begin('Draw').dispatch(add('new'))
    await editor.answer()
    await editor.cancel().answer()
    expect(editor.doc()).toEqual({ cards: {}, order: [] })
    expect(editor.calls).toEqual(['do added new', 'undo added real'])
  })

  it('follows in each scope', () => {
    const options = { scopes: { docs: { each: 'doc' } }, commands: [replacing] }
    const store = createStore({ doc: { a: [], b: [] } }, options)
    store.dispatch(edit((doc) => doc.b.push('new')))
    store.dispatch(history.undo({ scope: 'docs/b' }))
    store.dispatch({ type: 'created', payload: { from: 'new', to: 'real' } })
    store.dispatch(history.redo({ scope: 'docs/b' }))
    expect(store.getState().doc).toEqual({ a: [], b: ['real'] })
  })

  it('says so when it is given no ids', () => {
    expect(() => create().dispatch(created('new', undefined))).toThrow(/to: undefined/)
  })
})
