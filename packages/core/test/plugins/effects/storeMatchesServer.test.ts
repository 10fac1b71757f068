import fc from 'fast-check'
import { expect, it } from 'vitest'
import { transaction } from '../../../src'
import { runs } from '../../support/arbitraries'
import { createSynced } from '../../support/synced'

const verbs = {
  set: (editor, { key, value }) => editor.set(key, value),
  undo: (editor) => editor.undo(),
  redo: (editor) => editor.redo(),
  jump: (editor, { number }) => editor.jump(number % (editor.status().length + 1)),
  revert: (editor, { number }) =>
    editor.status().position && editor.revert(number % editor.status().position),
  save: (editor) => editor.save(),
  begin: (editor) => (editor.begin('Gesture').open = (editor.open ?? 0) + 1),
  end: (editor, { number }) =>
    editor.open && (editor.open--, number % 2 ? editor.commit() : editor.cancel()),
  transaction(editor, { key, value, number }) {
    const body = () => {
      editor.set(key, value).set('a', number).set(key, number)
      return number % 3 ? Promise.resolve() : Promise.reject(new Error('rolled back'))
    }
    return editor.store.dispatch(transaction('Several', body)).catch(() => {})
  },
  accept: (editor) => editor.accept(),
  refuse: (editor) => editor.refuse(),
}

const step = fc.record({
  verb: fc.constantFrom(
    ...Object.keys(verbs),
    'set',
    'set',
    'set',
    'undo',
    'accept',
    'accept',
    'accept',
  ),
  key: fc.constantFrom('a', 'b', 'c'),
  value: fc.constantFrom(undefined, 1, 2, 3),
  number: fc.nat(9),
})
const by = ({ payload }) => payload.key

it.each([
  ['plain', {}],
  ['merged', { merge: true }],
  ['compressed', { merge: { by }, compress: true }],
])('store and server agree whenever the queue of %s commands is empty', async (_, rule) => {
  const session = fc.array(step, { maxLength: 50, size: 'max' })
  await fc.assert(
    fc.asyncProperty(session, fc.constantFrom(0, 2, 100), async (steps, limit) => {
      const editor = createSynced(rule, { limit })
      for (const each of steps) {
        await verbs[each.verb](editor, each)
        if (!editor.status().pendingEffects) expect(editor.server).toEqual(editor.doc())
      }
      for (const travel of [
        () => editor,
        () => editor.jump(0),
        () => editor.jump(editor.status().length),
      ]) {
        await travel().acceptAll()
        expect([editor.server, editor.status().pendingEffects]).toEqual([editor.doc(), 0])
      }
    }),
    runs(200),
  )
})
