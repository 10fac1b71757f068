import { describe, expect, it } from 'vitest'
import * as history from '../../src'
import { createEditor, edit } from '../support/editor'
import { EACH } from '../support/stored'

const step = (label, recipe) => history.withHistory(edit(recipe), { label })
const lastEvent = (editor) => editor.events.at(-1)
const details = (editor) => lastEvent(editor).conflictDetails
const skipped = (editor) => lastEvent(editor).skipped?.map(({ label }) => label)

describe('a conflict', () => {
  it('names the item that cannot come back, though its path leads to another', () => {
    const [sail, hull] = [{ id: 'sail' }, { id: 'hull' }]
    const editor = createEditor([{ id: 'boat', parts: [sail, hull] }, { id: 'sun' }])
    editor.edit((doc) => doc[0].parts.shift()).theirs((doc) => doc.shift())
    expect(details(editor.undo())).toEqual([
      { path: 'doc.0.parts.0', reason: 'orphaned', item: sail, field: '' },
    ])
  })

  it('gives the way from its item to a field, and no item outside of one', () => {
    const editor = createEditor({ zoom: 0, byId: new Map([[1, { id: 1, style: { fill: 0 } }]]) })
    const all = (n) => ({ zoom: n, byId: new Map([[1, { id: 1, style: { fill: n } }]]) })
    editor
      .replace(all(1))
      .dispatch(history.withHistory({ type: 'set', doc: all(2) }, { record: false }))
    expect(details(editor.undo())).toEqual([
      { path: 'doc.zoom', reason: 'changed', item: undefined, field: '' },
      {
        path: 'doc.byId.1.style.fill',
        reason: 'changed',
        item: all(2).byId.get(1),
        field: 'style.fill',
      },
    ])
  })

  it('does not say that an item was removed if `repair` has refused that', () => {
    const editor = createEditor({ items: [] }, { repair: () => false })
    editor.edit((doc) => doc.items.push({ id: 'a', n: 0 })).theirs((doc) => (doc.items[0].n = 1))
    const blocked = { path: 'doc.items.0', reason: 'blocked', item: { id: 'a', n: 1 }, field: '' }
    expect(details(editor.undo())).toEqual([blocked])
  })

  it.each(['undo', 'revert'])('names the item of a linked part that cannot %s', (way) => {
    const plugins = [history.linkedScopes()]
    const editor = createEditor({ a: [{ id: 'x' }, { id: 'y' }], b: [] }, { ...EACH, plugins })
    editor.dispatch(step('Move', (doc) => doc.b.push(doc.a.shift())))
    editor.dispatch(history.clearHistory({ scope: 'docs/b' }))
    const [scope, [{ id }]] = [{ scope: 'docs/a' }, editor.entries('docs/a')]
    editor.dispatch(way === 'undo' ? history.undo(scope) : history.revert(id, scope))
    expect(details(editor)).toEqual([
      { path: 'doc.a.0', reason: 'linked', item: { id: 'x' }, field: '' },
    ])
    expect(skipped(editor)).toEqual(['Move'])
  })

  it('keeps its item out of a logged event', () => {
    const editor = createEditor({ items: [] }).edit((doc) => doc.items.push({ id: 'a' }))
    editor.theirs((doc) => (doc.items[0].title = 'secret')).undo()
    expect(details(editor)).toMatchObject([{ reason: 'removed', item: { title: 'secret' } }])
    expect(JSON.stringify(lastEvent(editor))).not.toContain('secret')
  })
})

describe('an event', () => {
  function overwritten(options) {
    const editor = createEditor({ a: 0, b: 0, c: 0 }, options)
    for (const key of 'abc') editor.dispatch(step(key, (doc) => (doc[key] = 1)))
    return editor.theirs((doc) => (doc.b = doc.c = 2))
  }

  it('names the entry at which an undo has stopped', () => {
    const editor = overwritten({ onConflict: 'stop' }).undo()
    expect([lastEvent(editor).entry, skipped(editor)]).toEqual([null, ['c']])
  })

  it('names each entry that an undo has passed over', () => {
    const editor = overwritten({}).undo()
    expect([lastEvent(editor).entry.label, skipped(editor)]).toEqual(['a', ['c', 'b']])
    expect(skipped(editor.redo())).toBeUndefined()
  })

  it('names an entry that could not be reverted', () => {
    expect(skipped(overwritten({}).revert(1))).toEqual(['b'])
  })

  it('names an entry whose text they have deleted, which is no conflict', () => {
    const editor = createEditor({ text: '' }, { text: ['doc.text'] })
    editor.dispatch(step('Type', (doc) => (doc.text = 'hi'))).theirs((doc) => (doc.text = ''))
    expect([skipped(editor.undo()), details(editor)]).toEqual([['Type'], []])
  })
})

describe('a change', () => {
  const named = (changes) => changes.map(({ item, field }) => `${item.id} ${field}`).sort()

  it('names its item, however the list has shifted in the entry and since', () => {
    const editor = createEditor([{ id: 'a' }, { id: 'b', at: { x: 0 } }])
    editor.replace([{ id: 'new' }, { id: 'newer' }, { id: 'b', at: { x: 1 } }])
    editor.theirs((doc) => doc.unshift({ id: 'theirs' }))
    const expected = ['a ', 'b at.x', 'new ', 'newer ']
    const ofEntry = () => history.selectChanges(editor.store.getState(), editor.entries()[0].id)
    expect(named(ofEntry())).toEqual(expected)
    expect(named(history.selectChangesBetween(editor.store.getState(), 0, 1))).toEqual(expected)
    editor.undo()
    expect(named(ofEntry())).toEqual(expected)
  })
})
