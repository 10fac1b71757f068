import { createEntityAdapter } from '@reduxjs/toolkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { selectChanges, withHistory } from '../../../src'
import { exactly, mutate, mutation, runs, value } from '../../support/arbitraries'
import { createEditor, edit, replace } from '../../support/editor'

const adapter = createEntityAdapter()
const pickFrom = (list, number) => list[number % list.length]
const sessionOf = (step) => fc.array(step, { maxLength: 40, size: 'max' })

/** Undoes and redoes `count` times, from an empty redo stack. */
function expectRoundTrip(editor, count) {
  editor.jump(editor.status().length)
  const before = exactly(editor.doc())
  for (let i = 0; i < count; i++) editor.undo()
  for (let i = 0; i < count; i++) editor.redo()
  expect(exactly(editor.doc())).toBe(before)
}

const travels = {
  undo: (editor) => editor.undo(),
  redo: (editor) => editor.redo(),
  revert: (editor, number) =>
    editor.status().position && editor.revert(number % editor.status().position),
}

describe('own and unrecorded edits of anything', () => {
  const step = fc.record({
    verb: fc.constantFrom('mine', 'mine', 'theirs', 'theirs', 'gesture', ...Object.keys(travels)),
    edits: fc.array(mutation, { minLength: 1, maxLength: 3 }),
    merge: fc.constantFrom(false, 'run'),
    number: fc.nat(12),
  })

  it('never throw, and n undos and n redos give the same state', () => {
    fc.assert(
      fc.property(fc.array(value), sessionOf(step), fc.nat(20), (doc, steps, count) => {
        const editor = createEditor(doc, { text: ['doc.*', 'doc.*.a'] })
        for (const { verb, edits, merge, number } of steps) {
          const send = (edits, record) => {
            const next = edits.reduce((each, edit) => mutate(each, edit), editor.doc())
            editor.dispatch(withHistory(replace(next), { merge, record }))
          }
          if (verb in travels) travels[verb](editor, number)
          else if (verb !== 'gesture') send(edits, verb === 'mine')
          else {
            editor.begin('Gesture')
            edits.forEach((edit, i) => send([edit], i !== 1))
            editor[number % 2 ? 'commit' : 'cancel']()
          }
        }
        for (const { id } of editor.entries()) {
          expect(selectChanges(editor.store.getState(), id)).not.toEqual([])
        }
        expectRoundTrip(editor, count)
      }),
      runs(300),
    )
  })
})

describe('two people in one document', () => {
  /** Each edit writes a token that is new, and that says who wrote it. */
  const edits = {
    setField: (doc, { at }, token) => (doc.fields[`f${at % 4}`] = token),
    addRow: (doc, { at }, token) => doc.rows.splice(at % (doc.rows.length + 1), 0, { id: token }),
    addPlain: (doc, { at }, token) =>
      doc.plain.splice(at % (doc.plain.length + 1), 0, at % 2 ? token : { token }),
    addEntity: (doc, _, token) => adapter.addOne(doc.table, { id: token }),
    type(doc, { at }, token) {
      const index = at % (doc.text.length + 1)
      doc.text = doc.text.slice(0, index) + token + doc.text.slice(index)
    },
    editRow: (doc, { at }, token) => doc.rows.length && (pickFrom(doc.rows, at).note = token),
    move(doc, { at, to }) {
      const list = pickFrom([doc.rows, doc.plain, doc.table.ids], at + to)
      if (list.length) list.splice(to % list.length, 0, ...list.splice(at % list.length, 1))
    },
    removeRow: (doc, { at }) => doc.rows.splice(at % (doc.rows.length + 1), 1),
    removePlain: (doc, { at }) => doc.plain.splice(at % (doc.plain.length + 1), 1),
    removeEntity: (doc, { at }) => adapter.removeOne(doc.table, pickFrom(doc.table.ids, at) ?? ''),
    erase: (doc, { at }) =>
      (doc.text = [...doc.text].toSpliced(at % (doc.text.length + 1), 2).join('')),
  }
  const sharedIds = {
    upsert: (doc, { at, to }) => adapter.upsertOne(doc.table, { id: at % 5, n: to }),
    rename: (doc, { at, to }) =>
      doc.table.entities[to % 5] ||
      adapter.updateOne(doc.table, { id: at % 5, changes: { id: to % 5 } }),
    putRow: (doc, { at }) =>
      doc.rows.some(({ id }) => id === at % 5) || doc.rows.push({ id: at % 5 }),
  }
  const stepOf = (verbs) =>
    fc.record({
      who: fc.constantFrom('mine', 'mine', 'theirs', 'theirs', ...Object.keys(travels)),
      verb: fc.constantFrom(...Object.keys(verbs)),
      merge: fc.constantFrom(false, 'run'),
      at: fc.nat(50),
      to: fc.nat(50),
    })

  const tokensIn = (doc, who) =>
    JSON.stringify(doc).match(who === 'mine' ? /[\u4e00-\u4eff]/g : /[\u5e00-\u5eff]/g) ?? []

  function play(steps, verbs, afterEach = () => {}) {
    const doc = { fields: {}, rows: [], plain: [], table: adapter.getInitialState(), text: '' }
    const editor = createEditor(doc, { text: ['doc.text'] })
    steps.forEach((step, i) => {
      const { who, verb, merge, at } = step
      const token = String.fromCharCode((who === 'mine' ? 0x4e00 : 0x5e00) + i)
      const action = edit((draft) => verbs[verb](draft, step, token))
      if (who in travels) travels[who](editor, at)
      else editor.dispatch(withHistory(action, { merge, record: who === 'mine' }))
      afterEach(editor.doc())
    })
    return editor
  }

  it("undoing everything leaves all that the other wrote and nothing of one's own", () => {
    // Editing a row that one then takes away is the one exception, and is tested by example.
    const verbs = { ...edits, editRow: edits.setField }
    fc.assert(
      fc.property(sessionOf(stepOf(verbs)), (steps) => {
        const editor = play(
          steps.filter(({ who }) => who !== 'revert'),
          verbs,
        )
        const theirs = tokensIn(editor.doc(), 'theirs')
        const undone = editor.jump(0).doc()
        expect(tokensIn(undone, 'theirs')).toEqual(expect.arrayContaining(theirs))
        expect(tokensIn(undone, 'mine')).toEqual([])
      }),
      runs(300),
    )
  })

  it('never doubles an id, and keeps ids and entities in step', () => {
    const verbs = { ...edits, ...sharedIds }
    const inStep = ({ rows, table }) => {
      expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length)
      expect(table.ids.map(String).sort()).toEqual(Object.keys(table.entities).sort())
    }
    fc.assert(
      fc.property(sessionOf(stepOf(verbs)), fc.nat(20), (steps, count) => {
        const editor = play(steps, verbs, inStep)
        expectRoundTrip(editor, count)
        while (editor.status().canUndo) inStep(editor.undo().doc())
      }),
      runs(300),
    )
  })
})
