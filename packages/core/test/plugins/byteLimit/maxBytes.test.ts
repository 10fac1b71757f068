import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, createStore, edit } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { branches, checkpoint, checkpoints, command, selectBranches, withHistory } = history

const KB = 1000
const text = (kilobytes, letter = 'x') => letter.repeat(kilobytes * KB)
const item = (id, kilobytes = 100) => ({ id, data: text(kilobytes, id) })
const items = (ids) => [...ids].map((id) => item(id))
/** To the nearest 100 kB, which leaves out what an entry itself weighs. */
const roughly = ({ bytes }) => Math.round(bytes / (100 * KB)) * 100

function createSized(doc = { items: items('abcdef') }, options = {}) {
  const editor = createEditor(doc, { maxBytes: Infinity, ...options })
  const remove = (id) => (doc) => (doc.items = doc.items.filter((each) => each.id !== id))
  return Object.assign(editor, {
    /** One entry of 100 kB for each id, which is its label. */
    remove(ids, overrides = {}) {
      for (const id of ids) {
        editor.dispatch(withHistory(edit(remove(id)), { label: id, ...overrides }))
      }
      return editor
    },
    sizes: () => editor.entries().map(roughly),
    bytes: () => editor.entries().at(-1).bytes,
    ids: () => editor.items().reduce((all, { id }) => all + id, ''),
    branches: () => selectBranches(editor.store.getState()).map(({ entries }) => entries[0].label),
  })
}

/** With room for that many entries of 100 kB, and some small ones. */
const createBounded = (count, options = {}) =>
  createSized(undefined, { maxBytes: (count * 100 + 50) * KB, ...options })

describe('the option', () => {
  it('leaves `bytes` off the entries of a scope without it', () => {
    const editor = createEditor().add('a')
    expect(editor.entries()[0]).not.toHaveProperty('bytes')
    expect(editor.events[0].entry).not.toHaveProperty('bytes')
  })

  it('is the default of named scopes, each of which has a budget of its own', () => {
    const doc = { a: items('abc'), b: items('abc'), notes: { x: items('abc'), y: items('abc') } }
    const scopes = {
      a: { track: ['doc.a'], maxBytes: undefined },
      b: { track: ['doc.b'], maxBytes: Infinity },
      note: { each: 'doc.notes' },
    }
    const store = createStore({ doc }, { maxBytes: 250 * KB, scopes })
    const popAll = ({ a, b, notes }) => [a, b, notes.x, notes.y].forEach((list) => list.pop())
    for (let done = 0; done < 3; done++) store.dispatch(edit(popAll))
    const lengthOf = (id) => history.selectEntries(store.getState(), id).length
    expect(['a', 'b', 'note/x', 'note/y'].map(lengthOf)).toEqual([2, 3, 2, 2])
  })

  it.each([
    [-1, '-1'],
    [NaN, 'NaN'],
    [null, 'null'],
    ['5 MB', 'the string "5 MB"'],
  ])('refuses %s, with the cure', (maxBytes, shown) => {
    const message = `\`maxBytes\` is ${shown}. Give a number from 0 up`
    expect(() => history.undoHistory({ track: ['doc'], maxBytes })).toThrow(message)
    const scopes = { one: { track: ['doc'], maxBytes } }
    expect(() => history.undoHistory({ scopes })).toThrow(message)
  })
})

describe('what an entry counts', () => {
  function cyclic() {
    const node = { data: text(100) }
    node.self = node
    return node
  }
  class Layer {
    data = text(100)
    get broken() {
      throw new Error('It was read.')
    }
  }

  it.each([
    ['a string', () => text(100)],
    ['a string of two-byte letters', () => text(50, 'ж')],
    ['a typed array', () => new Float64Array(12_500)],
    ['the whole buffer of a view', () => new Uint8Array(100 * KB).subarray(0, 1)],
    ['an ArrayBuffer', () => new ArrayBuffer(100 * KB)],
    ['a Blob', () => new Blob([text(100)])],
    ['a Map', () => new Map([[text(50, 'k'), text(50, 'v')]])],
    ['a Set', () => new Set([text(100)])],
    ['many small objects', () => Array.from({ length: 2000 }, (_, x) => ({ x, y: x }))],
    ['an instance', () => new Layer()],
    ['cyclic data', cyclic],
    ['once what it holds twice', () => Array(2).fill({ data: new Uint8Array(100 * KB) })],
  ])('%s', (_, create) => {
    const editor = createSized({ value: create() }).replace({})
    expect(editor.sizes()).toEqual([100])
  })

  it('a value that is deeper than the call stack', () => {
    let value = null
    for (let depth = 0; depth < 50_000; depth++) value = { value }
    expect(createSized({ value }).replace({}).bytes()).toBeGreaterThan(1000 * KB)
  })

  it('only the part of a picture or a text that changed', () => {
    const editor = createSized({ pixels: new Uint8Array(1000 * KB), text: text(1000) })
    editor.edit((doc) => (doc.pixels = doc.pixels.slice().fill(1, 0, 100 * KB)))
    editor.edit((doc) => (doc.text = doc.text.slice(200 * KB)))
    expect(editor.sizes()).toEqual([100, 200])
  })

  it.each([
    ['moved in a list', ({ items }) => items.reverse()],
    ['moved and edited', ({ items }) => items.push({ ...items.shift(), isMoved: true })],
    ['moved to another list', (doc) => doc.done.push(doc.items.pop())],
    ['wrapped', (doc) => (doc.items = { list: doc.items })],
    ['left elsewhere in the state', (doc) => (doc.current = null)],
  ])('nothing of what was only %s', (_, recipe) => {
    const all = items('abcd')
    const editor = createSized({ items: all, done: [], current: all[1] }).edit(recipe)
    expect(editor.sizes()).toEqual([0])
    expect(editor.undo().sizes()).toEqual([0])
  })

  it("the way through others' edits", () => {
    const editor = createSized().add('1').remove('ab', { record: false }).add('2')
    expect(editor.sizes()).toEqual([0, 200])
  })

  it('a restored value, in the first entry that holds it', () => {
    const editor = createSized({ items: [] }, { restore: ['ui.selection'] })
    editor.edit((_, root) => (root.ui.selection = [text(100)]))
    expect(editor.add('1').add('2').add('3').sizes()).toEqual([100, 0, 0])
  })

  it('its meta', () => {
    const commands = [command('doc/edited', { meta: () => ({ thumbnail: text(100) }) })]
    const editor = createSized({ items: [] }, { commands }).add('1')
    expect([editor.sizes(), editor.undo().sizes()]).toEqual([[100], [100]])
  })

  it('the action of each of its effects', () => {
    const editor = createSynced({ label: 'Set', merge: true }, { maxBytes: Infinity })
    editor.set('a', text(100, 'a')).set('b', text(100, 'b'))
    expect(editor.entries().map(roughly)).toEqual([200])
  })

  it('each of its commands, unless they are compressed', () => {
    function bytesOfDrag(rule) {
      const editor = createSized({ x: 0 }, { commands: [command('doc/edited', rule)] })
      editor.begin('Drag')
      for (let step = 0; step < 1000; step++) editor.edit((doc) => doc.x++)
      return editor.commit().bytes()
    }
    expect(bytesOfDrag({})).toBeGreaterThan(50 * KB)
    expect(bytesOfDrag({ compress: true })).toBeLessThan(KB)
  })
})

describe('when an entry changes', () => {
  it('holds the other side after an undo, and the first again after a redo', () => {
    const editor = createSized().remove('a')
    editor.edit((doc) => doc.items.push(item('z', 200)))
    const first = editor.entries().map(({ bytes }) => bytes)
    expect(editor.sizes()).toEqual([100, 0])
    expect(editor.jump(0).sizes()).toEqual([0, 200])
    expect(editor.jump(2).entries()).toMatchObject(first.map((bytes) => ({ bytes })))
  })

  it('grows with a run, but not by what the run itself had put in', () => {
    const editor = createSized({ pixels: new Uint8Array(100 * KB) }).begin('Paint')
    for (let n = 1; n < 9; n++) editor.edit((doc) => (doc.pixels = doc.pixels.slice().fill(n)))
    expect(editor.commit().sizes()).toEqual([100])
  })

  it('shrinks when a gesture puts back what it had taken out', () => {
    const editor = createSized()
    const [first] = editor.items()
    editor.begin('Drag').remove('a')
    for (const x of [1, 2]) editor.edit((doc) => (doc.x = x))
    expect(editor.sizes()).toEqual([100])
    expect(editor.edit((doc) => doc.items.push(first)).sizes()).toEqual([0])
  })

  it('keeps up with a long gesture at every step', () => {
    const rows = Array.from({ length: 200 }, (_, id) => ({ id, cells: new Uint8Array(10 * KB) }))
    const editor = createSized({ rows }).begin('Erase')
    for (let erased = 1; erased <= 200; erased++) {
      const ratio = editor.edit((doc) => doc.rows.pop()).bytes() / (erased * 10 * KB)
      expect(ratio).toBeGreaterThan(1)
      expect(ratio).toBeLessThan(1.25)
    }
  })

  it('keeps its size when the next entry comes', () => {
    const editor = createSized().remove('abc', { merge: 'run' })
    const [{ bytes }] = editor.entries()
    expect(editor.add('1').entries()[0].bytes).toBe(bytes)
  })

  it('is the sum of its parts after each squash', () => {
    const editor = createSized(undefined, { plugins: [checkpoints()] }).dispatch(checkpoint('c'))
    const squash = history.squashSince('c', 'All')
    expect(editor.remove('ab').dispatch(squash).sizes()).toEqual([200])
    expect(editor.remove('c').dispatch(squash).sizes()).toEqual([300])
    expect([editor.undo().sizes(), editor.redo().sizes()]).toEqual([[0], [300]])
  })

  it('follows an amendment, in every entry that it reaches', () => {
    const editor = createSized({ items: [] }).edit((doc) => doc.items.push({ id: 'a' }))
    const amend = editor.entries()[0].id
    editor.remove('a').undo()
    const fill = edit((doc) => (doc.items[0].data = text(100)))
    expect(editor.dispatch(withHistory(fill, { amend })).redo().sizes()).toEqual([0, 100])
  })

  it('follows a new id, on a branch too', () => {
    const commands = [command('named', { replacesId: () => ({ from: 'new', to: text(100) }) })]
    const create = () => createSized({ items: [] }, { commands, plugins: [branches()] })
    const add = (doc) => doc.items.push({ id: 'new' })
    const named = { type: 'named' }
    expect(create().edit(add).remove(['new']).dispatch(named).sizes()).toEqual([0, 100])
    const { store } = create().edit(add).undo().add('1').dispatch(named)
    expect(selectBranches(store.getState())[0].entries.map(roughly)).toEqual([100])
  })

  it('is listed again though its meta is no JSON', () => {
    const commands = [command('doc/edited', { meta: () => 1n })]
    const editor = createSized(undefined, { commands }).remove('a')
    expect([editor.sizes(), editor.undo().sizes()]).toEqual([[100], [0]])
  })

  it('tells listeners what the selectors tell', () => {
    const editor = createSized(undefined, { plugins: [checkpoints()] }).dispatch(checkpoint('c'))
    const kinds = []
    history.subscribeToHistory(editor.store, ({ kind, entry, state }) => {
      if (history.selectEntries(state).find(({ id }) => id === entry.id).bytes === entry.bytes) {
        kinds.push(kind)
      }
    })
    editor.remove('ab', { merge: 'run' }).undo().redo().remove('c').revert(0)
    editor.remove('d', { amend: editor.entries()[1].id }).dispatch(history.squashSince('c', 'All'))
    expect(kinds.join(' ')).toBe('record merge undo redo record revert merge merge')
  })
})

describe('what is dropped', () => {
  it('is the oldest entries, and the rest still undo', () => {
    const editor = createBounded(2).add('small').remove('abcd')
    expect(editor.labels()).toEqual(['c', 'd'])
    expect(editor.jump(0).items().slice(0, -1)).toEqual(items('cdef'))
  })

  it.each([0, 10 * KB])('is never the newest entry, with room for %i bytes', (maxBytes) => {
    const editor = createSized(undefined, { maxBytes }).remove('ab')
    expect(editor.labels()).toEqual(['b'])
    expect(editor.undo().ids()).toBe('bcdef')
  })

  it('is nothing while the entries just fit', () => {
    const maxBytes = createSized().remove('a').bytes() * 2
    expect(createSized(undefined, { maxBytes }).remove('ab').labels()).toEqual(['a', 'b'])
    expect(
      createSized(undefined, { maxBytes: maxBytes - 1 })
        .remove('ab')
        .labels(),
    ).toEqual(['b'])
  })

  it('is still what `limit` has no room for', () => {
    expect(createBounded(5, { limit: 2 }).remove('abc').labels()).toEqual(['b', 'c'])
  })

  it('makes room for a run as it grows', () => {
    const editor = createBounded(3).remove('ab').remove('c', { merge: 'run' })
    expect(editor.labels()).toEqual(['a', 'b', 'c'])
    expect(editor.remove('d', { merge: 'run' }).labels()).toEqual(['b', 'c'])
  })

  it('makes room for an amendment', () => {
    const editor = createBounded(2).remove('ab')
    expect(editor.remove('c', { amend: editor.entries()[1].id }).labels()).toEqual(['b'])
  })

  it('is nothing at an undo or a redo, and never the redo stack', () => {
    const editor = createBounded(1).add('1').add('2')
    for (const id of 'xyz') editor.edit((doc) => doc.items.push(item(id)))
    expect(editor.jump(0).jump(2).sizes()).toEqual([0, 0, 100, 100, 100])
    editor.dispatch(history.setLimit(100))
    expect([editor.labels()[0], editor.sizes()]).toEqual(['2', [0, 100, 100, 100]])
  })

  it('is branches first, the oldest of them first', () => {
    const editor = createBounded(3, { plugins: [branches()] }).remove('a')
    for (const id of 'xy') {
      editor
        .dispatch(
          withHistory(
            edit((doc) => doc.items.push(item(id))),
            { label: id },
          ),
        )
        .undo()
    }
    expect(editor.add('1').branches()).toEqual(['x', 'y'])
    expect(editor.remove('b').branches()).toEqual(['y'])
    expect([editor.remove('c').branches(), editor.labels()]).toEqual([[], ['a', '1', 'b', 'c']])
    expect(editor.remove('d').labels()).toEqual(['1', 'b', 'c', 'd'])
  })

  it('takes the saved point and checkpoints out of reach, and tells `drops` listeners', () => {
    const editor = createBounded(2, { plugins: [checkpoints()] })
    const dropped = []
    const hear = ({ kind, entry }) => kind === 'drop' && dropped.push([entry.label, roughly(entry)])
    history.subscribeToHistory(editor.store, hear, { drops: true })
    editor.dispatch(checkpoint('lost')).remove('ab').dispatch(checkpoint('kept')).remove('c')
    expect(dropped).toEqual([['a', 100]])
    const positions = history.selectCheckpoints(editor.store.getState()).map((c) => c.position)
    expect(positions).toEqual([null, 1])
    expect(editor.jump(0).status().isDirty).toBe(true)
  })

  it('comes back when the gesture that took the room is cancelled', () => {
    const editor = createBounded(2).remove('ab').begin('Erase').remove('cd')
    expect(editor.labels()).toEqual(['Erase'])
    expect(editor.cancel().labels()).toEqual(['a', 'b'])
    expect(editor.events.at(-1)).toMatchObject({ kind: 'rollback', entry: { bytes: 0 } })
    expect(editor.remove('c').labels()).toEqual(['b', 'c'])
  })

  it('comes back when the server refuses the command that took the room', async () => {
    const editor = createSynced({ label: ({ payload }) => payload.key }, { maxBytes: 50 * KB }).set(
      'a',
      1,
    )
    await editor.accept()
    expect(editor.set('b', text(100)).labels()).toEqual(['b'])
    await editor.refuse()
    expect(editor.labels()).toEqual(['a'])
  })

  it('is just enough, in any session', () => {
    const maxBytes = 30 * KB
    const verb = fc.constantFrom('set', 'set', 'set', 'merge', 'theirs', 'undo', 'redo', 'limit')
    const steps = fc.array(fc.tuple(verb, fc.nat(12)), { maxLength: 80, size: 'max' })
    const total = (entries) => entries.reduce((sum, { bytes }) => sum + bytes, 0)
    function actionOf([name, size], index) {
      const set = edit((doc) => (doc[size % 3] = new Uint8Array(size * KB + 1).fill(index + 1)))
      if (name === 'merge') return withHistory(set, { merge: 'run', time: 0 })
      if (name === 'theirs') return withHistory(set, { record: false })
      return { set, undo: history.undo(), redo: history.redo(), limit: history.setLimit(100) }[name]
    }
    function play(session) {
      const editor = createSized({}, { maxBytes })
      session.forEach((step, index) => {
        const applied = editor.entries().slice(0, editor.status().position)
        const entries = editor.dispatch(actionOf(step, index)).entries()
        if (['theirs', 'undo', 'redo'].includes(step[0])) return
        if (editor.status().position > 1) expect(total(entries)).toBeLessThanOrEqual(maxBytes)
        const lastDropped = applied.findLast(({ id }) => id < entries[0]?.id)
        if (lastDropped) expect(total([lastDropped, ...entries])).toBeGreaterThan(maxBytes)
      })
    }
    fc.assert(fc.property(steps, play), runs(100))
  })
})

describe('a stored history', () => {
  const exported = (editor) => history.exportHistory(editor.store.getState())

  it('is the same with and without the option', () => {
    const play = (maxBytes) => {
      const editor = createSized(undefined, { maxBytes })
      return exported(editor.remove('a', { time: 0 }).remove('bcd', { merge: 'run', time: 0 }))
    }
    expect(play(Infinity)).toBe(play(undefined))
  })

  it('is measured as it loads, with its future and its branches', () => {
    const create = () => createSized(undefined, { plugins: [branches()] })
    const source = create().edit((doc) => doc.items.push(item('x', 300)))
    source.undo().remove('ab').undo()
    const editor = create().dispatch(history.importHistory(exported(source)))
    expect(editor.sizes()).toEqual([100, 0])
    expect(selectBranches(editor.store.getState())[0].entries.map(roughly)).toEqual([300])
  })

  it('counts a moved item, of which it then has a copy', () => {
    const source = createSized().edit(({ items }) => items.push(items.shift()))
    expect(
      createSized()
        .dispatch(history.importHistory(exported(source)))
        .sizes(),
    ).toEqual([100])
  })

  it('is cut to the bound of the store that loads it', () => {
    const editor = createBounded(2)
    editor.dispatch(history.importHistory(exported(createSized().remove('abcd'))))
    expect(editor.labels()).toEqual(['c', 'd'])
    expect(editor.remove('e').labels()).toEqual(['d', 'e'])
  })
})
