import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as history from '../../src'
import { exactly, mutate, mutation, runs, value } from '../support/arbitraries'
import { createEditor, replace } from '../support/editor'

/** The rules of recording, merging and saving, on whole snapshots. */
class Snapshots {
  past = []
  future = []
  run = null

  constructor(doc, limit) {
    Object.assign(this, { doc, limit, point: {} })
    this.saved = this.point
  }

  edit(doc, label, merge) {
    if (exactly(doc) === exactly(this.doc)) return
    const joins = merge && this.run === merge && this.past.length > 0
    if (!joins) this.past.push({ doc: this.doc, point: this.point, label })
    Object.assign(this, { doc, point: {}, future: [], run: merge })
    if (exactly(this.past.at(-1).doc) === exactly(doc)) {
      Object.assign(this, { point: this.past.pop().point, run: null })
    }
    this.setLimit(this.limit)
  }

  travel(from, to) {
    if (!from.length) return
    const { doc, point, label } = from.pop()
    to.push({ doc: this.doc, point: this.point, label })
    Object.assign(this, { doc, point, run: null })
  }

  setLimit(limit) {
    this.limit = limit
    while (this.past.length + this.future.length > limit) {
      ;(this.past.length ? this.past : this.future).shift()
    }
  }

  view() {
    const undone = this.future.toReversed()
    const savedPosition = [...this.past, this, ...undone].findIndex(
      ({ point }) => point === this.saved,
    )
    return {
      doc: exactly(this.doc),
      labels: [...this.past, ...undone].map(({ label }) => label),
      position: this.past.length,
      isDirty: this.point !== this.saved,
      savedPosition: savedPosition < 0 ? null : savedPosition,
    }
  }
}

const verbs = {
  edit(editor, model, { edits, merge }, label) {
    const doc = edits.reduce((each, edit) => mutate(each, edit), editor.doc())
    editor.dispatch(history.withHistory(replace(doc), { label, merge }))
    model.edit(doc, label, merge)
  },
  goBack(editor, model, { merge }, label) {
    const doc = model.past.at(-1)?.doc ?? model.doc
    history.runWithHistory(editor.store, { label, merge }, () => editor.dispatch(replace(doc)))
    model.edit(doc, label, merge)
  },
  undo: (editor, model) => (editor.undo(), model.travel(model.past, model.future)),
  redo: (editor, model) => (editor.redo(), model.travel(model.future, model.past)),
  jump(editor, model, { number }) {
    const position = number % (model.past.length + model.future.length + 1)
    editor.jump(position)
    while (model.past.length > position) model.travel(model.past, model.future)
    while (model.past.length < position) model.travel(model.future, model.past)
  },
  save: (editor, model) => (editor.save(), Object.assign(model, { saved: model.point, run: null })),
  break: (editor, model) => (editor.dispatch(history.breakMerge()), (model.run = null)),
  limit: (editor, model, { number }) => (
    editor.dispatch(history.setLimit(number)),
    model.setLimit(number)
  ),
  cancelledGesture(editor, _, { edits }) {
    editor.begin('Gesture')
    for (const edit of edits) editor.replace(mutate(editor.doc(), edit))
    editor.cancel()
  },
}

const step = fc.record({
  verb: fc.constantFrom(...Object.keys(verbs), ...Array(7).fill('edit'), 'undo'),
  edits: fc.array(mutation, { minLength: 1, maxLength: 3 }),
  merge: fc.constantFrom(false, 'a', 'a', 'b'),
  number: fc.nat(12),
})

it.each([
  {},
  { text: ['doc', 'doc.*', 'doc.*.*'] },
  { ignore: ['doc.*.unused', 'doc.*.*.unused'] },
])('agrees with whole snapshots at every step, with %j', (paths) => {
  const session = fc.array(step, { maxLength: 50, size: 'max' })
  fc.assert(
    fc.property(fc.array(value), session, (doc, steps) => {
      const [editor, model] = [createEditor(doc, { ...paths, limit: 20 }), new Snapshots(doc, 20)]
      steps.forEach((each, i) => {
        verbs[each.verb](editor, model, each, `Step ${i}`)
        const { position, isDirty, savedPosition } = editor.status()
        const view = {
          doc: exactly(editor.doc()),
          labels: editor.labels(),
          position,
          isDirty,
          savedPosition,
        }
        expect(view).toEqual(model.view())
      })
    }),
    runs(200),
  )
})
