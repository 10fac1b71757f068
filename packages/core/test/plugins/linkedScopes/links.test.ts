import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor, deferred, edit } from '../../support/editor'
import { after, delayed, open } from '../../support/storage'
import { copy, EACH, exported, refusal } from '../../support/stored'

const { transaction, withHistory } = history
const [A, B, C] = ['a', 'b', 'c'].map((key) => ({ scope: `docs/${key}` }))
const step = (label, recipe, overrides = {}) => withHistory(edit(recipe), { label, ...overrides })
const add = (key, id) => step(id, (doc) => doc[key].items.push({ id }))
const remove = (key) => step('Remove', (doc) => doc[key].items.shift())
const move = (from, to, overrides = {}) =>
  step('Move', (doc) => doc[to].items.push(doc[from].items.shift()), overrides)
const rename = (to) => step('Rename', ({ a, b }) => (a.name = b.name = to))

function create(options = {}) {
  const file = (...items) => ({ name: 'old', items })
  const plugins = [history.linkedScopes(), history.checkpoints()]
  const editor = createEditor(
    { a: file({ id: 'x' }), b: file(), c: file() },
    { ...EACH, plugins, ...options },
  )
  return Object.assign(editor, {
    /** The ids in each document, as in 'a:x b: c:'. */
    where: () =>
      Object.entries(editor.doc())
        .map(([key, { items }]) => `${key}:${items.map(({ id }) => id).join('')}`)
        .join(' '),
    allLabels: () => [A, B].map(({ scope }) => editor.labels(scope)),
  })
}

describe.each([
  ['an action', () => move('a', 'b')],
  [
    'a transaction',
    () => transaction('Move', (go) => [remove('a'), add('b', 'x')].forEach((each) => go(each))),
  ],
])('the entries of %s', (_, moving) => {
  const moved = (options = {}) => create(options).dispatch(moving())

  it.each([
    [A, A],
    [A, B],
    [B, A],
  ])('are undone from %j and redone from %j, each in one dispatch', (first, second) => {
    const [editor, seen] = [moved(), []]
    editor.store.subscribe(() => seen.push(editor.where()))
    editor.undo(first).redo(second)
    expect(seen).toEqual(['a:x b: c:', 'a: b:x c:'])
    expect(editor.events.slice(-4).map(({ kind }) => kind)).toEqual([
      'undo',
      'undo',
      'redo',
      'redo',
    ])
  })

  it('name their other scopes', () => {
    const editor = moved().dispatch(add('a', 'y'))
    expect(editor.entries(A.scope).map((entry) => entry.linkedScopes)).toEqual([
      [B.scope],
      undefined,
    ])
    expect(editor.entries(B.scope)[0].linkedScopes).toEqual([A.scope])
    const next = history.selectUndoEntry(editor.store.getState(), B.scope)
    expect(next.linkedScopes).toEqual([A.scope])
  })

  it('are reverted where later edits have come, and those stay', () => {
    const editor = moved().dispatch(add('b', 'y')).undo(A)
    expect(editor.where()).toBe('a:x b:y c:')
    expect(editor.labels(B.scope)).toEqual(['Move', 'y', 'Revert Move'])
    expect(editor.dispatch(add('b', 'z')).redo(A).where()).toBe('a: b:xyz c:')
    expect(editor.labels(B.scope).at(-1)).toBe('Move')
    expect(editor.jump(0, B).where()).toBe('a:x b: c:')
  })

  it('go together when one is reverted, or taken back from a toast', () => {
    const editor = moved().dispatch(add('a', 'y'))
    editor.dispatch(history.undoEntry(editor.entries(A.scope)[0].id))
    expect(editor.where()).toBe('a:xy b: c:')
    expect(editor.undo(A).where()).toBe('a:y b:x c:')
  })

  it('stay linked through a reload, even of one document at a time', () => {
    const [editor, loaded] = [moved().dispatch(add('b', 'y')).undo(A), create()]
    for (const each of [B, A]) loaded.dispatch(history.importHistory(exported(editor, each)))
    expect(loaded.redo(A).where()).toBe('a: b:xy c:')
    expect(loaded.entries(A.scope)[0].linkedScopes).toEqual([B.scope])
  })

  it.each([
    ['is closed', edit((doc) => delete doc.b), 'a: c:'],
    ['has dropped its part', history.clearHistory(B), 'a: b:x c:'],
    ['has handed the item on', move('b', 'c'), 'a: b: c:x'],
  ])('stay, as a conflict, if the other scope %s', (_, action, where) => {
    const editor = moved().dispatch(action).undo(A)
    expect([editor.where(), editor.conflicts()]).toEqual([where, ['doc.a.items.0']])
    expect(editor.status(A.scope)).toMatchObject({ length: 0, isDirty: true })
  })

  it('stay if the scope that the item came from is closed, or never kept its part', () => {
    const closed = moved().edit((doc) => delete doc.a)
    expect(closed.undo(B).where()).toBe('b:x c:')
    const unkept = create().dispatch(history.setLimit(0, A)).dispatch(moving())
    expect(unkept.undo(B).where()).toBe('a: b:x c:')
  })

  it('are not redone once an edit has dropped the other part', () => {
    const editor = moved().undo(A).dispatch(add('b', 'y')).redo(A)
    expect([editor.where(), editor.conflicts()]).toEqual(['a:x b:y c:', ['doc.a.items.0']])
  })
})

it('changes nothing without the plugin', () => {
  expect(create({ plugins: [] }).dispatch(move('a', 'b')).undo(A).where()).toBe('a:x b:x c:')
})

it('tells listeners of the links as the entry is made', () => {
  const editor = create().dispatch(move('a', 'b'))
  expect(editor.events[0].entry).toBe(editor.entries(A.scope)[0])
})

it('undoes a rename but for a field that was set again, and redoes it', () => {
  const names = ({ doc }) => [doc().a.name, doc().b.name]
  const again = (doc) => (doc.b.name = 'again')
  for (const editor of [
    create().dispatch(rename('new')).edit(again),
    create().dispatch(rename('new')).theirs(again),
  ]) {
    expect([names(editor.undo(A)), editor.conflicts()]).toEqual([['old', 'again'], ['doc.b.name']])
    expect(names(editor.redo(A))).toEqual(['new', 'again'])
  }
})

it('undoes a rename from the document in which a colleague has written over it', () => {
  const editor = create()
    .dispatch(rename('new'))
    .theirs((doc) => (doc.a.name = 'theirs'))
  expect(editor.undo(A).doc()).toMatchObject({ a: { name: 'theirs' }, b: { name: 'old' } })
  expect(editor.redo(B).doc()).toMatchObject({ a: { name: 'theirs' }, b: { name: 'new' } })
})

it('keeps an item once, when its move and the move back are squashed into nothing', () => {
  const editor = create().dispatch(history.checkpoint('d', A)).dispatch(move('a', 'b'))
  editor.dispatch(move('b', 'a')).dispatch(history.squashSince('d', 'Round', A))
  expect([editor.undo(A).where(), editor.redo(B).where()]).toEqual(['a:x b: c:', 'a:x b: c:'])
})

it('keeps an item once, when a drag has taken it to another document and back', () => {
  const editor = create().begin('Drag', A).dispatch(move('a', 'b')).dispatch(move('b', 'a'))
  expect(editor.commit(A).undo(B).where()).toBe('a:x b: c:')
})

it('goes on past a stuck entry, unless `onConflict` says to stop', () => {
  const play = (onConflict) =>
    create({ scopes: { docs: { each: 'doc', onConflict } } })
      .dispatch(add('a', 'y'))
      .dispatch(move('a', 'b'))
      .dispatch(history.clearHistory(B))
      .undo(A)
      .where()
  expect([play('skip'), play('stop')]).toEqual(['a: b:x c:', 'a:y b:x c:'])
})

it('redoes the entries that the other part was made on', () => {
  const editor = create().dispatch(add('b', 'y')).dispatch(move('a', 'b')).jump(0, B)
  expect(editor.redo(A).where()).toBe('a: b:yx c:')
})

it('keeps one link for a run that merges in both scopes', () => {
  const editor = create()
  for (const name of ['n', 'ne', 'new']) {
    editor.dispatch(withHistory(rename(name), { merge: 'name' }))
  }
  expect(JSON.parse(exported(editor, A)).scopes[0].links).toHaveLength(1)
  expect(editor.undo(B).doc()).toEqual(create().doc())
})

it('lets go of a scope whose run has ended where it began', () => {
  const editor = create().dispatch(withHistory(rename('new'), { merge: 'name' }))
  editor.dispatch(step('Back', (doc) => (doc.a.name = 'old'), { merge: 'name' }))
  expect(editor.undo(B).doc()).toEqual(create().doc())
})

describe('a gesture whose actions change another scope', () => {
  const dragging = () =>
    create()
      .dispatch(add('a', 'y'))
      .begin('Drag', A)
      .dispatch(move('a', 'b'))
      .dispatch(move('a', 'b'))

  it.each([A, B])('is undone whole from %j', (scope) => {
    const editor = dragging().commit(A).undo(scope)
    expect(editor.where()).toBe('a:xy b: c:')
    expect(editor.redo(scope).where()).toBe('a: b:xy c:')
  })

  it('takes a jump no further than its start', () => {
    const editor = create().dispatch(add('b', 'z')).dispatch(add('a', 'y')).begin('Drag', A)
    editor.dispatch(move('a', 'b')).dispatch(move('a', 'b')).commit(A)
    expect(editor.jump(1, B).where()).toBe('a:xy b:z c:')
  })

  it('is kept, as a conflict, if it cannot be cancelled there', () => {
    const editor = dragging()
      .edit((doc) => delete doc.b)
      .cancel(A)
    expect([editor.where(), editor.labels(A.scope)]).toEqual(['a: c:', ['y', 'Drag']])
    expect(editor.events.at(-1)).toMatchObject({ kind: 'rollback', conflicts: ['doc.a.items.0'] })
  })

  it('is cancelled there too', () => {
    const editor = dragging().cancel(A)
    expect([editor.where(), editor.allLabels()]).toEqual(['a:xy b: c:', [['y'], []]])
  })
})

it("takes back all of a transaction that the user's edit has split, and can redo it all", async () => {
  const [editor, wait] = [create(), deferred()]
  const moving = editor.store.dispatch(
    transaction('Move', async (dispatch) => {
      dispatch(remove('a'))
      await wait.promise
      dispatch(add('a', 'n'))
      dispatch(add('b', 'x'))
    }),
  )
  editor.dispatch(add('a', 'y'))
  wait.resolve()
  await moving
  expect(editor.undo(B).where()).toBe('a:xy b: c:')
  expect(editor.redo(B).where()).toBe('a:yn b:x c:')
})

it('forgets the link of an inner transaction that was rolled back', () => {
  const failing = transaction('Inner', (dispatch) => {
    dispatch(move('a', 'b'))
    throw new Error('failed')
  })
  const editor = create().dispatch(
    transaction('Outer', (dispatch) => {
      dispatch(add('a', 'y'))
      expect(() => dispatch(failing)).toThrow('failed')
    }),
  )
  expect(editor.undo(A).where()).toBe('a:x b: c:')
})

it('takes back in other scopes what a dialog discards or has squashed', () => {
  const open = () =>
    create()
      .dispatch(add('a', 'y'))
      .dispatch(history.checkpoint('d', { modal: true, ...A }))
      .dispatch(move('a', 'b'))
      .dispatch(move('a', 'c'))
  expect(open().dispatch(history.discardSince('d', A)).where()).toBe('a:xy b: c:')
  const squashed = open().dispatch(history.squashSince('d', 'Both', A))
  expect(squashed.entries(A.scope)[1].linkedScopes).toEqual([B.scope, C.scope])
  expect(squashed.undo(C).where()).toBe('a:xy b: c:')
})

describe('a document that gets another key', () => {
  const commands = [history.command('renamed', { replacesId: () => ({ from: 'b', to: 'bc' }) })]
  const renamed = edit((doc) => ((doc.bc = doc.b), delete doc.b), 'renamed')

  it.each([A, { scope: 'docs/bc' }])('stays linked, for an undo from %j', (scope) => {
    const editor = create({ commands }).dispatch(move('a', 'b')).dispatch(renamed)
    expect(editor.entries(A.scope)[0].linkedScopes).toEqual(['docs/bc'])
    expect(editor.undo(scope).where()).toBe('a:x c: bc:')
  })

  it('stays linked if that happens while the storage is being read', async () => {
    const slow = delayed(await after((editor) => editor.dispatch(move('a', 'b')), {}, create()))
    const editor = open(slow, {}, create({ commands })).dispatch(renamed)
    slow.answer()
    await editor.ready
    expect(editor.undo(A).doc()).toMatchObject({ a: { items: [{ id: 'x' }] }, bc: { items: [] } })
  })
})

it('discards in every document at once, and leaves alone what is stuck', () => {
  const all = { scope: 'docs' }
  const moved = () =>
    create()
      .dispatch(move('a', 'b'))
      .dispatch(history.checkpoint('d', all))
      .dispatch(move('b', 'c'))
  expect(moved().dispatch(history.discardSince('d', all)).where()).toBe('a: b:x c:')
  const stuck = moved().theirs((doc) => doc.a.items.push(doc.c.items.pop()))
  expect(stuck.dispatch(history.discardSince('d', all)).where()).toBe('a:x b: c:')
})

it('rolls a failed transaction back in every scope, around later edits', async () => {
  const [editor, wait] = [create(), deferred()]
  const failing = editor.store.dispatch(
    transaction(
      'Move',
      (dispatch) => (dispatch(remove('a')), dispatch(add('b', 'x')), wait.promise),
    ),
  )
  editor.dispatch(add('b', 'y'))
  wait.reject(new Error('failed'))
  await expect(failing).rejects.toThrow('failed')
  expect([editor.where(), editor.allLabels()]).toEqual(['a:x b:y c:', [[], ['y']]])
})

it('takes the other part back, on the server too, when the server refuses one', async () => {
  const calls = []
  const effect = async ({ direction, state }) => {
    calls.push(`${direction} ${state.doc.b.items.length}`)
    if (calls.length === 1) throw new Error('refused')
  }
  const editor = create({ commands: [history.command('doc/edited', { effect })] })
  history.runEffects(editor.store)
  editor.dispatch(move('a', 'b'))
  await history.flushEffects(editor.store)
  await new Promise((resolve) => setImmediate(resolve))
  expect([editor.where(), calls]).toEqual(['a:x b: c:', ['do 1', 'do 1', 'undo 0']])
})

it('tells listeners that a refused entry was linked, and offers no redo of half of it', async () => {
  const effect = ({ scope }) => (scope === B.scope ? Promise.reject(new Error('no')) : undefined)
  const editor = create({ commands: [history.command('doc/edited', { effect })] })
  history.runEffects(editor.store)
  editor.dispatch(move('a', 'b'))
  await history.flushEffects(editor.store)
  const rollback = editor.events.find(({ kind, scope }) => kind === 'rollback' && scope === B.scope)
  expect(rollback.entry).toMatchObject({ label: 'Move', linkedScopes: [A.scope] })
  expect([editor.where(), editor.allLabels()]).toEqual(['a:x b: c:', [[], []]])
})

it('can undo the other part by itself, if the server refuses to take that back too', async () => {
  let isRefusing = true
  const effect = async ({ scope, direction }) => {
    if (isRefusing && (scope === B.scope || direction === 'undo')) throw new Error('refused')
  }
  const editor = create({ commands: [history.command('doc/edited', { effect })] })
  history.runEffects(editor.store)
  editor.dispatch(move('a', 'b'))
  await history.flushEffects(editor.store)
  await new Promise((resolve) => setImmediate(resolve))
  expect([editor.where(), editor.allLabels()]).toEqual(['a: b: c:', [['Move'], []]])
  isRefusing = false
  expect(editor.undo(A).where()).toBe('a:x b: c:')
})

it.each(['undo', 'redo'])(
  'can undo a part that a refused %s has left standing, after an edit in the other scope',
  async (refused) => {
    const refusedIn = refused === 'undo' ? A.scope : B.scope
    let isRefusing = true
    const effect = async ({ scope, direction }) => {
      if (isRefusing && scope === refusedIn && direction === refused) throw new Error('refused')
    }
    const editor = create({ commands: [history.command('doc/edited', { effect })] })
    history.runEffects(editor.store)
    const actions = [move('a', 'b'), history.undo(A), history.redo(A)]
    for (const action of actions.slice(0, refused === 'undo' ? 2 : 3)) {
      await history.flushEffects(editor.dispatch(action).store)
    }
    expect(editor.where()).toBe('a: b: c:')
    isRefusing = false
    expect(editor.dispatch(add('b', 'y')).undo(A).where()).toBe('a:x b:y c:')
  },
)

it('takes nothing back because a refused undo has pushed a part over the limit', async () => {
  const answer = deferred()
  const effect = ({ direction }) => direction === 'undo' && answer.promise
  const editor = create({ limit: 2, commands: [history.command('sent', { effect })] })
  history.runEffects(editor.store)
  editor.dispatch(move('a', 'b')).edit((doc) => (doc.a.name = 'sent'), 'sent')
  await history.flushEffects(editor.store)
  editor.undo(A).dispatch(add('a', 'y'))
  answer.reject(new Error('refused'))
  await new Promise((resolve) => setImmediate(resolve))
  expect([editor.doc().a.name, editor.where()]).toEqual(['sent', 'a:y b:x c:'])
})

it('leaves the other scope no redo of what a dialog has discarded', () => {
  const editor = create().dispatch(history.checkpoint('d', { modal: true, ...A }))
  editor.dispatch(move('a', 'b')).dispatch(history.discardSince('d', A))
  expect(editor.allLabels()).toEqual([[], []])
})

it('cancels a dialog that was opened in all documents as if it had never been', () => {
  const all = { scope: 'docs' }
  const editor = create({ limit: 2 }).dispatch(add('b', 'y')).undo(B)
  editor.dispatch(history.checkpoint('d', { modal: true, ...all }))
  for (const id of 'pqrs') editor.dispatch(add('a', id)).dispatch(move('a', 'b'))
  expect(editor.dispatch(history.discardSince('d', all)).redo(B).where()).toBe('a:x b:y c:')
})

it('lets a redo wait while a dialog keeps the other part aside', () => {
  const editor = create().dispatch(move('a', 'b')).undo(A)
  editor.dispatch(history.checkpoint('d', { modal: true, ...A }))
  expect(editor.redo(B).jump(1, B).where()).toBe('a:x b: c:')
  expect(editor.dispatch(history.discardSince('d', A)).redo(B).where()).toBe('a: b:x c:')
})

it('previews a jump with the other scopes', () => {
  const { store } = create().dispatch(move('a', 'b'))
  expect(history.selectStateAt(store.getState(), 0, A.scope).doc).toEqual(create().doc())
})

it('does not let the copy of a document undo in the others', () => {
  const editor = create().dispatch(move('a', 'b'))
  editor.dispatch(history.importHistory(exported(editor, A), C))
  expect(editor.undo(C).where()).toBe('a: b:x c:')
})

/** x was moved from a to b, and reverted there behind y. Then a dialog was opened in a, and z added. */
it('opens the fixture with links and a modal checkpoint', () => {
  const file = readFileSync(
    new URL('../../fixtures/history-v2-links.json', import.meta.url),
    'utf8',
  )
  const editor = create().dispatch(history.importHistory(file))
  expect([editor.where(), editor.status(A.scope).canRedo]).toEqual(['a:xz b:y c:', false])
  editor.dispatch(history.discardSince('crop', A))
  expect(editor.redo(A).where()).toBe('a: b:xy c:')
})

it('keeps the links in a store without the plugin, for one that has it', () => {
  const plain = copy(create().dispatch(move('a', 'b')), create({ plugins: [] }))
  expect(copy(plain, create()).undo(A).where()).toBe('a:x b: c:')
})

it.each([{ entry: 1 }, { key: 7 }, { scopes: 'docs/b' }])(
  'refuses a stored link with %j',
  (flaw) => {
    const json = JSON.parse(exported(create().dispatch(move('a', 'b')), A))
    Object.assign(json.scopes[0].links[0], flaw)
    expect(refusal(() => history.importHistory(JSON.stringify(json))).message).toMatch(
      /damaged.*link/,
    )
  },
)
