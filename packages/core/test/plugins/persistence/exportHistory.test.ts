import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { importHistory, withHistory } from '../../../src'
import { exactly, mutate, mutation, runs, value } from '../../support/arbitraries'
import { createBlankCollections } from '../../support/collections'
import { blocksOf } from '../../support/docs'
import { createEditor, createStore, replace } from '../../support/editor'
import { copy, createSample, createServedTally, createTally } from '../../support/stored'
import { createBlankSample, exported } from '../../support/stored'
import { applyPatches, hasTraces, readTrace } from '../../support/traces'

const withoutIds = (editor) => editor.entries().map((entry) => ({ ...entry, id: 0 }))
const selection = ({ store }) => store.getState().ui.selection

const FORMAT_PAGE = 'packages/core/src/plugins/persistence/format/README.md'

describe('an exported history', () => {
  it('brings back state, entries, position and saved point', () => {
    const original = createSample()
    const loaded = copy(original, createBlankSample())
    expect(loaded.doc()).toStrictEqual(original.doc())
    expect(loaded.status()).toEqual(original.status())
    expect(withoutIds(loaded)).toEqual(withoutIds(original))
    expect(loaded.events.map(({ kind }) => kind)).toEqual(['clear'])
  })

  it('always behaves as the original does, with others editing before and after', () => {
    const verb = fc.constantFrom('mine', 'mine', 'merged', 'theirs', 'undo', 'redo', 'save')
    const steps = fc.array(fc.tuple(verb, mutation), { maxLength: 25, size: 'max' })
    const take = (editor, [name, change]) => {
      const overrides = { record: name !== 'theirs', merge: name === 'merged' && 'run' }
      if (name in editor && name !== 'theirs') editor[name]()
      else editor.dispatch(withHistory(replace(mutate(editor.doc(), change)), overrides))
      return [exactly(editor.doc()), editor.status()]
    }
    const options = { text: ['doc', 'doc.*'], limit: 8 }
    const unwind = [...Array(8).fill(['undo']), ...Array(8).fill(['redo'])]
    const property = fc.property(value, steps, steps, (start, before, after) => {
      const original = createEditor(start, options)
      before.forEach((step) => take(original, step))
      const loaded = copy(original.dispatch(history.breakMerge()), createEditor(null, options))
      for (const step of [...after.slice(0, 4), ...unwind]) {
        expect(take(loaded, step)).toEqual(take(original, step))
      }
    })
    fc.assert(property, runs(100))
  })

  it('remembers which of two equal characters a colleague typed', () => {
    const original = createEditor('>', { text: ['doc'] }).replace('>ab')
    for (const text of ['>cab', '>bcab', '>abcab']) {
      original.dispatch(withHistory(replace(text), { record: false }))
    }
    expect(
      copy(original, createEditor('', { text: ['doc'] }))
        .undo()
        .doc(),
    ).toBe('>abc')
  })

  it('keeps the values that JSON lacks, in the state and in the entries', () => {
    const odd = {
      ...{ nothing: undefined, nan: NaN, zero: -0, big: 2n ** 70n, date: new Date(5) },
      ...{ map: new Map([[{ a: 1 }, new Set([Infinity])]]), bytes: new Uint8Array([1, 2]) },
      ...{
        bare: Object.create(null),
        half: '\ud83d',
        lost: '\uFFFD',
        ['__proto__']: { '~__proto__': 1 },
      },
    }
    const original = createEditor({}).replace(odd).replace({ inner: odd })
    const loaded = copy(original, createEditor())
    expect(loaded.doc().inner).toStrictEqual(odd)
    expect(Object.entries(loaded.undo().doc())).toStrictEqual(Object.entries(odd))
  })

  it('keeps cycles, and freezes what it loads', () => {
    const node = { children: [] }
    node.children.push({ parent: node })
    const loaded = copy(createEditor(null).replace(node).replace(null), createEditor()).undo()
    const { children } = loaded.doc()
    expect(children[0].parent).toBe(loaded.doc())
    expect([loaded.doc(), children, children[0]].every(Object.isFrozen)).toBe(true)
  })

  it('names a value that cannot be stored', () => {
    const editor = createEditor({ items: [{ draw() {} }] })
    expect(() => exported(editor)).toThrow(/scope "main".*function, at "doc.items\[0\].draw"/)
  })

  it("names an entry's meta as a place to look", () => {
    const commands = [history.command('doc/edited', { meta: () => ({ free() {} }) })]
    const editor = createEditor({ items: [] }, { commands }).add('a')
    expect(() => exported(editor)).toThrow(/function, at "free".*`meta`/)
  })

  it('keeps the loss of the saved point, and is cut to the limit of the store', () => {
    const lost = createEditor().add('a').save().undo().add('b')
    expect(copy(lost, createEditor()).undo().status()).toMatchObject({ savedPosition: null })
    const long = createEditor().add('a').add('b').save().add('c').add('d').undo()
    const cut = copy(long, createEditor({}, { limit: 2 }))
    expect(cut.labels()).toEqual(['c', 'd'])
    expect(cut.undo().status()).toMatchObject({ position: 0, isDirty: false, limit: 2 })
  })

  it('gives its entries ids that no other entry of the store has had', () => {
    const editor = createEditor().add('a').add('b')
    const old = editor.entries()
    const ids = [...old, ...copy(editor, editor).add('c').entries()].map(({ id }) => id)
    expect(new Set(ids).size).toBe(5)
    expect(editor.revert(0).items()).toEqual(['b', 'c'])
  })

  it('knows what has been reverted, and so restores deleted text only once', () => {
    const options = { text: ['doc'] }
    const original = createEditor('one two', options).replace('one').replace('>one').revert(0)
    const loaded = copy(original, createEditor('', options))
    expect(loaded.revert(0).doc()).toBe('>one two')
    expect(loaded.undo().revert(0).doc()).toBe('>one two')
  })

  it('holds an open gesture as a closed entry', () => {
    const loaded = copy(createEditor().begin('Drag').add('a').add('b'), createEditor())
    expect(() => loaded.cancel()).toThrow('no transaction is open')
    expect(loaded.add('c').labels()).toEqual(['Drag', 'c'])
  })

  it('runs no effect as it loads, and the right ones on undo and redo', async () => {
    const add = (key) => ({ type: 'tally/added', payload: { key, by: 1 } })
    const original = createServedTally().begin('Two').dispatch(add('a')).dispatch(add('b'))
    original.commit().dispatch(add('c')).undo()
    const loaded = copy(original, createServedTally())
    await loaded.redo().jump(0).answer([true, true, true, true])
    expect(loaded.calls).toEqual(['redo c', 'undo c', 'undo b', 'undo a'])
    expect(copy(original, createTally()).undo().doc()).toEqual({})
  })

  it('copes with an entry of 50,000 commands', () => {
    const store = createStore({ doc: 0 }, { track: ['doc'] })
    for (let i = 1; i <= 50_000; i++) store.dispatch(withHistory(replace(i), { merge: 'long' }))
    expect(copy({ store }, createEditor()).entries()[0].commands).toHaveLength(50_000)
  })

  it.skipIf(!hasTraces)('undoes the 137,154 edits of a blog post to the empty text', () => {
    const { txns, endContent } = readTrace('seph-blog1')
    const [original, loaded] = [0, 1].map(() =>
      createStore({ doc: '' }, { track: ['doc'], limit: Infinity }),
    )
    for (const { patches } of txns) {
      original.dispatch(replace(applyPatches(original.getState().doc, patches)))
    }
    loaded.dispatch(importHistory(exported({ store: original })))
    expect(loaded.getState().doc).toBe(endContent)
    expect(history.selectStatus(loaded.getState())).toEqual(
      history.selectStatus(original.getState()),
    )
    loaded.dispatch(history.jump(0))
    expect(loaded.getState().doc).toBe('')
  })
})

describe('format version 1', () => {
  const fixture = readFileSync(new URL('../../fixtures/history-v1.json', import.meta.url), 'utf8')
  const indented = JSON.stringify(JSON.parse(fixture), null, '\t')

  it.each([
    ['as it was written', fixture],
    ['with a byte-order mark, CRLF and tabs', `\uFEFF${indented.replaceAll('\n', '\r\n')}\r\n`],
  ])('opens %s', (_, text) => {
    const editor = createBlankSample().dispatch(importHistory(text))
    expect(editor.labels()).toEqual(['Type', 'Add', 'Clear', 'Count'])
    expect(editor.status()).toMatchObject({ position: 3, savedPosition: 1, isDirty: true })
    expect(editor.redo().doc()).toStrictEqual({
      note: 'Oh, hello world!',
      items: [{ id: 2 }, { id: 1, due: undefined }, { id: 3, size: 10n }],
      n: new Map([[1, -0]]),
    })
    expect(selection(editor)).toBe(3)
    expect(Object.entries(editor.jump(0).doc())).toStrictEqual([
      ['note', 'Oh, hello!'],
      ['items', [{ id: 2 }, { id: 1, due: new Date(0) }]],
      ['tags', new Set(['é'])],
      ['n', NaN],
    ])
    expect(selection(editor)).toBe(null)
  })

  it('opens the example in the docs', () => {
    const { code } = blocksOf(FORMAT_PAGE).find(({ language }) => language === 'json')
    const editor = createEditor('').dispatch(importHistory(code))
    expect([editor.doc(), editor.labels(), editor.undo().doc()]).toEqual(['Hi you', ['Type'], 'Hi'])
  })
})

describe('format version 2', () => {
  const fixture = readFileSync(new URL('../../fixtures/history-v2.json', import.meta.url), 'utf8')

  it('opens knowing which entry a revert took back', () => {
    const text = readFileSync(
      new URL('../../fixtures/history-v2-revert.json', import.meta.url),
      'utf8',
    )
    const editor = createEditor('', { text: ['doc'] }).dispatch(importHistory(text))
    expect([editor.revert(0).doc(), editor.revert(1).doc()]).toEqual(['>one two', 'one two'])
  })

  it('opens with its edits inside Maps, Sets and typed arrays', () => {
    const editor = createBlankCollections().dispatch(importHistory(fixture))
    const { map, set, bytes, notes } = editor.jump(0).doc()
    expect([...map]).toEqual([
      ['a', { n: 0 }],
      [-1.5, 'odd'],
      [{ x: 0 }, 'here'],
    ])
    expect([[...set], bytes]).toEqual([['x', 'y'], new Uint8Array(4)])
    expect(notes.map(({ body }) => body)).toEqual(['ab', 'ab'])
    expect([...editor.jump(3).doc().map.values()]).toEqual(['there', { n: 1 }])
  })
})

describe('untracked state', () => {
  const options = { ignore: ['doc.items.*.hover', 'doc.token'], restore: ['ui.selection'] }

  it('is never exported, not even inside a deleted item or a replaced parent', () => {
    const items = [1, 2].map((id) => ({ id, hover: 'secret' }))
    const editor = createEditor({ items, token: 'secret' }, options)
    editor.edit((doc, { ui }) => ((ui.password = 'secret'), doc.items.pop()))
    editor.theirs((doc) => doc.items.pop())
    expect(exported(editor)).not.toContain('secret')
    const nested = createEditor({ page: 1, token: 'secret' }, { track: ['doc.page'] })
    expect(exported(nested.replace(null))).not.toContain('secret')
  })

  it('fails the export, and not a later import, once an item has moved to an ignored index', () => {
    const rows = [1, 2].map((id) => ({ id, view: { x: 0 } }))
    const editor = createEditor(rows, { ignore: ['doc.0.view'] }).edit((doc) => doc[1].view.x++)
    expect(copy(editor, createEditor()).undo().doc()).toEqual([{ id: 1 }, rows[1]])
    expect(() => exported(editor.edit((doc) => doc.shift()))).toThrow('name an array index')
  })

  it('stays as it is through an import', () => {
    const original = createEditor({ items: [{ id: 1, x: 5, hover: 'old' }], token: 1 }, options)
    const editor = createEditor({ items: [{ id: 0 }, { id: 1, hover: 'now' }], token: 7 }, options)
    editor.edit((_, { ui }) => Object.assign(ui, { selection: 1, theme: 'dark' }))
    expect(copy(original, editor).doc()).toEqual({
      items: [{ id: 1, x: 5, hover: 'now' }],
      token: 7,
    })
    expect(editor.store.getState().ui).toEqual({ selection: null, theme: 'dark' })
  })
})
