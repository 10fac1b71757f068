import fc from 'fast-check'
import { expect, it } from 'vitest'
import { asCaret, withHistory } from '../../../src'
import { runs } from '../../support/arbitraries'
import { createEditor, edit } from '../../support/editor'

const typed = (at, remove, insert) => (doc) => {
  doc.body = doc.body.slice(0, at) + insert + doc.body.slice(at + remove)
}

it.each(['cancel', 'undo'])('%s leaves their word whole, beside one of the gesture', (end) => {
  const editor = createEditor({ body: 'the cat is on the mat' }, { text: ['doc.body'] })
  editor
    .begin('Type')
    .edit(typed(4, 0, 'fat '))
    .edit(typed(15, 0, 'lying '))
  editor.theirs(typed(15, 0, 'NOT '))
  expect(editor[end]().doc().body).toBe('the cat is NOT on the mat')
})

const EDITS = {
  type:
    ({ at, word }) =>
    (doc) => {
      const starts = [...doc.body.matchAll(/\S+ /g)].map(({ index }) => index)
      const start = starts[at % starts.length] ?? 0
      typed(start, 0, word)(doc)
      doc.caret = start + word.length
    },
  erase:
    ({ at }) =>
    (doc) => {
      const words = [...doc.body.matchAll(/\S+ /g)]
      const word = words[at % words.length]
      if (word) typed(word.index, word[0].length, '')(doc)
    },
  add:
    ({ at }, id) =>
    ({ items }) =>
      items.length < 4 && items.splice(at, 0, { id, n: 0 }),
  remove:
    ({ at }) =>
    ({ items }) =>
      items.splice(at, 1),
  move:
    ({ at }) =>
    ({ items }) =>
      items.push(...items.splice(at, 1)),
  set:
    ({ at, word }) =>
    ({ items }) =>
      items[at] && (items[at].n = word.length),
}

const turn = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS), 'type'),
  at: fc.nat(3),
  word: fc.constantFrom('a ', 'an ', 'and ', 'the '),
  isTheirs: fc.boolean(),
})

it.each([
  ['plain', {}],
  ['restored', { restore: ['doc.caret'], schema: { 'doc.caret': asCaret('doc.body') } }],
  ['repaired', { repair: ({ doc }) => void (doc.items = doc.items.slice(0, 4)) }],
])('a cancel gives the state and the conflicts of an undo: %s', (_, options) => {
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 10, size: 'max' }), (turns) => {
      const [cancelled, undone] = ['cancel', 'undo'].map((end) => {
        const items = [0, 1, 2].map((id) => ({ id, n: 0 }))
        const editor = createEditor(
          { body: 'the cat and a hat ', caret: 0, items },
          { text: ['doc.body'], ...options },
        )
        // A gesture that is back at its start has no entry, and so nothing for an undo to go by.
        editor.begin('Gesture').edit((doc) => (doc.isBegun = true))
        turns.forEach((each, index) => {
          const action = edit(EDITS[each.kind](each, index + 3))
          editor.dispatch(withHistory(action, { record: !each.isTheirs }))
        })
        const heard = editor.events.length
        return [
          editor[end]().doc(),
          editor.events.slice(heard).flatMap(({ conflicts }) => conflicts),
        ]
      })
      expect(cancelled).toEqual(undone)
    }),
    runs(300),
  )
})
