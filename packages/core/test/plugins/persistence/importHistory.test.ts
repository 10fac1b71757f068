import { createSlice } from '@reduxjs/toolkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { importHistory, withHistory } from '../../../src'
import { mutate, mutation, runs, value } from '../../support/arbitraries'
import { createEditor, replace } from '../../support/editor'
import { copy, EACH, exported, refusal } from '../../support/stored'

describe('an import', () => {
  it('with `keepState` counts the differences as unrecorded changes', () => {
    const original = createEditor().add('a').add('b').undo()
    const editor = createEditor({ items: ['theirs', 'a'] })
    const today = editor.doc()
    expect(copy(original, editor, { keepState: true }).doc()).toBe(today)
    expect(editor.redo().items()).toEqual(['theirs', 'a', 'b'])
    expect(editor.jump(0).items()).toEqual(['theirs'])
  })

  it('is an action that survives JSON', () => {
    const action = importHistory(exported(createEditor().add('a').add('b')))
    expect(
      createEditor()
        .dispatch(JSON.parse(JSON.stringify(action)))
        .undo()
        .items(),
    ).toEqual(['a'])
  })

  it('is refused if it is about other slices, and unsaved work stays unsaved', () => {
    const editor = createEditor().add('a')
    const foreign = createEditor(undefined, { track: ['ui'] })
    expect(refusal(() => copy(foreign, editor)).message).toContain('has no "doc"')
    expect(editor.status()).toMatchObject({ isDirty: true, length: 1 })
  })

  it('is refused by a `validate` that is async, since its answer would come too late', () => {
    const validate = () => Promise.reject(new Error('late'))
    expect(refusal(() => importHistory(exported(createEditor()), { validate })).message).toContain(
      'promise',
    )
  })

  it('creates missing children, and leaves the others alone', () => {
    const original = createEditor({ a: 1, b: 1 }, EACH).edit((doc) => doc.a++)
    const editor = copy(
      original,
      createEditor({ c: 1 }, EACH).edit((doc) => doc.c++),
    )
    expect(editor.doc()).toEqual({ c: 2, a: 2, b: 1 })
    editor.undo({ scope: 'docs/a' }).undo({ scope: 'docs/c' })
    expect(editor.doc()).toEqual({ c: 1, a: 1, b: 1 })
  })

  it('takes one scope of many, or a lone one under another id', () => {
    const original = createEditor({ a: 1, b: 1 }, EACH).edit((doc) => doc.a++)
    const into = (text, scope) => createEditor({}, EACH).dispatch(importHistory(text, { scope }))
    const [all, one] = [exported(original), exported(original, { scope: 'docs/a' })]
    expect(into(all, 'docs/b').doc()).toEqual({ b: 1 })
    expect(into(all, 'docs').doc()).toEqual({ a: 2, b: 1 })
    expect(into(one, 'docs/new').undo({ scope: 'docs/new' }).doc()).toEqual({ new: 1 })
    expect(refusal(() => into(all, 'docs/z')).message).toContain('no scope "docs/z"')
    expect(() => exported(original, { scope: 'docs/z' })).toThrow('cannot export "docs/z"')
  })

  it('lets `validate` see each state and refuse it', () => {
    const [seen, cause] = [[], new Error('No b, please.')]
    const validate = (state, scope) => {
      if (seen.push([scope, state]) > 1) throw cause
    }
    const text = exported(createEditor({ a: { x: 1 }, b: 2 }, EACH))
    const error = refusal(() => importHistory(text, { validate }))
    expect(error).toMatchObject({ problem: 'refused', cause })
    expect(error.message).toBe('The state of "docs/b" was refused: No b, please.')
    expect(Object.fromEntries(seen)).toEqual({ 'docs/a': { x: 1 }, 'docs/b': 2 })
  })

  it('is an action that slices can react to', () => {
    const { reducer } = createSlice({
      name: 'opened',
      initialState: [],
      reducers: {},
      extraReducers: (builder) => builder.addCase(importHistory, (_, a) => a.payload.scopes),
    })
    expect(reducer([], importHistory(exported(createEditor())))).toEqual(['main'])
  })
})

describe('an import into a store with other options', () => {
  it('never touches what the store does not track, and drops entries that did only that', () => {
    const original = createEditor({ x: 0, y: 0 }, { track: ['doc', 'ui'] })
    original.edit((doc, { ui }) => (doc.x++, doc.y++, (ui.selection = 1)))
    original.edit((doc) => doc.y++).save()
    const editor = copy(original, createEditor({ x: 9, y: 9 }, { ignore: ['doc.y'] }))
    expect(editor.status()).toMatchObject({ length: 1, isDirty: false })
    expect([editor.undo().doc(), editor.store.getState().ui.selection]).toEqual([
      { x: 0, y: 9 },
      null,
    ])
  })

  it('keeps the slices and `restore` values that the export did not cover', () => {
    const original = createEditor(undefined, { restore: ['doc.caret?'] }).add('a')
    const wider = copy(original, createEditor({}, { track: ['doc', 'ui'] })).undo()
    const restoring = copy(original, createEditor({}, { restore: ['ui.selection'] })).undo()
    for (const { store } of [wider, restoring]) {
      expect(store.getState()).toMatchObject({ doc: { items: [] }, ui: { selection: null } })
    }
  })

  it('is refused whole if a scope has no place', () => {
    const editor = createEditor().add('a')
    const before = editor.store.getState()
    const more = createEditor({}, { scopes: { panel: { track: ['ui'] } } })
    expect(refusal(() => copy(more, editor)).message).toContain('"panel"')
    const text = createEditor({ a: 'text' }, EACH)
    expect(refusal(() => copy(text, editor, { scope: 'main' })).message).toContain('root state')
    expect(editor.store.getState()).toBe(before)
  })

  it('always undoes and redoes without throwing', () => {
    const paths = fc.subarray(['doc.a', 'doc.*.b', 'doc.*.*.c', 'doc.c.*'], { maxLength: 2 })
    const options = fc.record({ ignore: paths, restore: paths, text: paths })
    const steps = fc.array(fc.tuple(fc.boolean(), mutation), { maxLength: 15, size: 'max' })
    const inputs = [options, options, value, value, steps, fc.boolean()]
    const property = fc.property(...inputs, (first, second, start, today, edits, keepState) => {
      const original = createEditor(null, first).replace({ a: start, b: start, c: start })
      for (const [record, change] of edits) {
        original.dispatch(withHistory(replace(mutate(original.doc(), change)), { record }))
      }
      const editor = copy(original.undo(), createEditor(null, second).replace(today), { keepState })
      expect(editor.jump(0).jump(editor.status().length).status().canRedo).toBe(false)
    })
    fc.assert(property, runs(100))
  })
})
