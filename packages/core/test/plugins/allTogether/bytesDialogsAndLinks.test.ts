import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as history from '../../../src'
import { runs } from '../../support/arbitraries'
import { createWorld, PICTURE_BYTES, settled, START, visit } from './desk/app'
import * as naive from './desk/document'
import { TOKENS, VERBS } from './desk/verbs'

function viewOfApp(state, name) {
  const scope = `doc/${name}`
  const { position, canUndo, canRedo, isDirty, savedPosition } = history.selectStatus(state, scope)
  const shown = ({ label, linkedScopes = [], bytes }) => ({
    label,
    linkedScopes: linkedScopes.toSorted(),
    pictures: Math.round(bytes / PICTURE_BYTES),
  })
  return {
    items: Object.keys(state.docs[name].items).sort(),
    picture: state.docs[name].picture.id,
    status: { position, canUndo, canRedo, isDirty, savedPosition },
    entries: history.selectEntries(state, scope).map(shown),
    checkpoints: history.selectCheckpoints(state, scope),
    branches: history
      .selectBranches(state, scope)
      .map(({ position, entries }) => ({ position, entries: entries.map(shown) })),
  }
}

function viewOfModel(doc, name) {
  const others = (links) => links.flatMap(({ names }) => names.filter((each) => each !== name))
  const shown = (point) => ({
    label: point.label,
    linkedScopes: [...new Set(others(point.links))].map((each) => `doc/${each}`).sort(),
    pictures: naive.picturesIn(point),
  })
  return {
    items: [...doc.items].sort(),
    picture: doc.picture,
    status: {
      position: doc.position,
      canUndo: naive.canUndo(doc),
      canRedo: naive.undone(doc).length > 0,
      isDirty: doc.saved !== naive.here(doc),
      savedPosition: doc.line.includes(doc.saved) ? doc.line.indexOf(doc.saved) : null,
    },
    entries: doc.line.slice(1).map(shown),
    checkpoints: doc.marks.map((mark) => ({
      name: mark.name,
      position: naive.positionOfMark(doc, mark),
      ...(mark.modal && { modal: true }),
    })),
    branches: naive.branchesInSight(doc).map(({ fork, points }) => ({
      position: naive.wayTo(doc, fork).length - 1,
      entries: points.map(shown),
    })),
  }
}

function expectAgreement(app, model) {
  const state = app.store.getState()
  expect(Object.keys(state.docs).sort()).toEqual(Object.keys(model.docs).sort())
  for (const [name, doc] of Object.entries(model.docs)) {
    naive.tidy(doc)
    expect(viewOfApp(state, name), name).toEqual(viewOfModel(doc, name))
  }
  const all = Object.entries({ ...model.docs, ...model.closed })
  const places = all.flatMap(([name, { items }]) => [...items].map((id) => `${name} ${id}`))
  expect([...app.server].sort()).toEqual(places.sort())
  const tokens = all.flatMap(([, { items }]) => [...items].filter((id) => TOKENS.includes(id)))
  expect(tokens.sort(), 'nothing is lost or doubled').toEqual(TOKENS.toSorted())
  if (model.hasConflict) expect(app.conflicts).not.toEqual([])
  expect(app.errors).toEqual([])
}

const often = ['add', 'paint', 'move', 'move', 'move', 'undo', 'undo', 'undo', 'redo', 'redo']
const step = fc.record({
  verb: fc.constantFrom(...Object.keys(VERBS), ...often, 'discard', 'squash'),
  which: fc.constantFrom(0, 0, 0, 1, 1, 2),
  number: fc.nat(11),
  mark: fc.constantFrom('crop', 'crop', 'cropped'),
})

it('agrees with naive documents on bytes, dialogs and links, at every step', async () => {
  const sessions = fc.array(step, { maxLength: 60, size: 'max' })
  const property = fc.asyncProperty(sessions, async (steps) => {
    const app = visit(createWorld())
    const docs = Object.entries(START).map(([name, ids]) => [name, naive.createDocument(ids)])
    const model = { docs: Object.fromEntries(docs), closed: {} }
    try {
      for (const [index, { verb, which, ...choices }] of steps.entries()) {
        const names = Object.keys(model.docs).sort()
        const name = names[which % names.length]
        const label = `Step ${index}`
        model.hasConflict = false
        app.conflicts.length = 0
        await VERBS[verb]({ app, model, name, doc: model.docs[name], label, ...choices })
        await settled()
        expectAgreement(app, model)
      }
    } finally {
      await app.stop()
    }
  })
  await fc.assert(property, runs(200))
})
