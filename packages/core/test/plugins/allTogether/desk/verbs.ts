// Each verb does one thing to the app and to the model. `doc` is the model's document `name`.
import { expect } from 'vitest'
import * as history from '../../../../src'
import { deferred } from '../../../support/editor'
import { settled, START, visit } from './app'
import * as naive from './document'
import { cross, dropDeadRedo, moveTogether, rename } from './links'

const pick = (items, number) => items[number % items.length]
export const TOKENS = Object.values(START).flat()

const labelled = (type, payload, label) => history.withHistory({ type, payload }, { label })
const inScope = ({ name }) => ({ scope: `doc/${name}` })

function crossOnce({ model, name }, kind) {
  const result = cross(model.docs, name, kind)
  model.hasConflict ||= result === 'stuck'
  return result
}

function jump(step, position) {
  const { doc } = step
  const left = doc.line.length - 1 - position
  if (position < doc.position) while (doc.position > position) crossOnce(step, 'undo')
  else while (naive.undone(doc).length > left && crossOnce(step, 'redo') !== 'waits');
}

/** Dispatches an action about a checkpoint, and gives that if the action may use it. */
function useMark(step, action) {
  const { app, doc } = step
  const mark = doc.marks.find(({ name }) => name === action.payload.name)
  if (mark && naive.positionOfMark(doc, mark) !== null) return (app.store.dispatch(action), mark)
  expect(() => app.store.dispatch(action)).toThrow(/checkpoint/)
}

/** As `useMark`, for an action that only has to end the checkpoint of that name if it is modal. */
function endMark(step, action, then = () => {}) {
  const { app, doc } = step
  const mark = doc.marks.find(({ name }) => name === action.payload.name)
  const wasInDialog = naive.dialogOf(doc)
  if (!mark?.modal) app.store.dispatch(action)
  else if (!useMark(step, action)) return
  naive.removeMark(doc, mark)
  then()
  if (wasInDialog) naive.catchUpWithLimits(doc)
}

function checkpoint(step, modal) {
  const { doc, mark: name } = step
  endMark(step, history.checkpoint(name, { modal, ...inScope(step) }), () => {
    const older = naive.allPoints(doc).slice(doc.position)
    const redo = modal && naive.follow(doc, [])
    doc.marks.push({ name, point: naive.here(doc), modal, older, redo })
  })
}

function squashInto(doc, from, label) {
  const parts = doc.line.slice(from + 1, doc.position + 1)
  const all = (field) => parts.flatMap((part) => part[field])
  const [gains, losses, links] = [all('gains'), all('losses'), all('links')]
  const pictures = [...new Set(all('pictures'))]
  // The state is the same there, but it is another entry that leads to it.
  const point = Object.assign(naive.here(doc), { label, gains, losses, pictures, links })
  for (const mark of doc.marks) mark.older = mark.older.filter((each) => each !== point)
  doc.line.splice(from + 1, parts.length, point)
  doc.position = from + 1
}

function moveToken({ model, name, doc, number, label }) {
  const id = pick(
    TOKENS.filter((each) => doc.items.has(each)),
    number,
  )
  const to = pick(
    Object.keys(model.docs).filter((each) => each !== name),
    number >> 1,
  )
  const inModel = () => {
    const links = () => [{ id: label, names: [name, to], takesBack: false }]
    naive.record(doc, { label, losses: [id], links: links() })
    naive.record(model.docs[to], { label, gains: [id], links: links() })
  }
  return id && to && { payload: { from: name, to, id }, inModel }
}

/** The server takes its time over an action, and then refuses it. */
async function refuseAfter({ app, label }, action, meanwhile) {
  const answer = deferred()
  app.refusals.set(`${label} refused`, answer.promise)
  app.store.dispatch(labelled(action.type, action.payload, `${label} refused`))
  await settled()
  meanwhile()
  answer.reject(new Error('refused'))
}

export const VERBS = {
  add({ app, doc, name, label }) {
    app.store.dispatch(labelled('added', { to: name, id: label }, label))
    naive.record(doc, { label, gains: [label] })
  },
  paint({ app, doc, name, label }) {
    app.store.dispatch(labelled('painted', { to: name, id: label }, label))
    naive.record(doc, { label, pictures: [doc.picture, label] })
  },
  theirs({ app, doc, name, label }) {
    const action = { type: 'added', payload: { to: name, id: label } }
    app.store.dispatch(history.withHistory(action, { record: false }))
    app.server.add(`${name} ${label}`)
    doc.items.add(label)
  },
  move(step) {
    const move = moveToken(step)
    if (move) step.app.store.dispatch(labelled('moved', move.payload, step.label))
    move?.inModel()
  },
  moveInTransaction(step) {
    const move = moveToken(step)
    const inTwoActions = (dispatch) =>
      ['removed', 'added'].forEach((type) => dispatch(labelled(type, move.payload, type)))
    if (move) step.app.store.dispatch(history.transaction(step.label, inTwoActions))
    move?.inModel()
  },
  refusedMove(step) {
    const move = moveToken(step)
    return move && refuseAfter(step, { type: 'moved', ...move }, () => {})
  },
  refusedBeforeDialog(step) {
    const action = { type: 'added', payload: { to: step.name, id: 'refused' } }
    if (step.doc.marks.some(({ name }) => name === step.mark)) return
    return refuseAfter(step, action, () => {
      VERBS.dialog(step)
      VERBS.add(step)
      if (step.number % 2) VERBS.discard(step)
    })
  },
  undo(step) {
    const { app, doc } = step
    app.store.dispatch(history.undo(inScope(step)))
    for (let goesOn = true; goesOn && naive.canUndo(doc);) {
      const reachesMark = doc.marks.some(({ point }) => point === doc.line[doc.position - 1])
      goesOn = crossOnce(step, 'undo') === 'stuck' && !reachesMark
    }
  },
  redo(step) {
    step.app.store.dispatch(history.redo(inScope(step)))
    while (naive.undone(step.doc).length && crossOnce(step, 'redo') === 'stuck');
  },
  jump(step) {
    const position = step.number % step.doc.line.length
    step.app.store.dispatch(history.jump(position, inScope(step)))
    jump(step, Math.max(position, naive.floorOf(step.doc)))
  },
  revert(step) {
    const { app, model, doc, name, number } = step
    const index = 1 + (number % (doc.position || 1))
    const links = index <= doc.position ? doc.line[index].links : []
    const isLastWord = ({ id }) =>
      naive.applied(doc).find((each) => each.links.some((link) => link.id === id)) ===
      doc.line[index]
    if (!links.length || !links.every(isLastWord)) return
    const { scope } = inScope(step)
    const { id } = history.selectEntries(app.store.getState(), scope)[index - 1]
    app.store.dispatch(history.revert(id, { scope }))
    model.hasConflict = !moveTogether(model.docs, name, 'revert', index)
  },
  save(step) {
    step.app.store.dispatch(history.markSaved(inScope(step)))
    step.doc.saved = naive.here(step.doc)
  },
  checkpoint: (step) => checkpoint(step, false),
  dialog: (step) => checkpoint(step, true),
  remove(step) {
    const action = history.removeCheckpoint(step.mark, inScope(step))
    if (step.doc.marks.some(({ name }) => name === step.mark)) endMark(step, action)
    else step.app.store.dispatch(action)
  },
  squash(step) {
    const { doc, label } = step
    const has = (field) => naive.applied(doc).some((point) => point[field].length)
    // An entry that is stuck would leave its pictures in a gap, and those the model does not weigh.
    if (has('pictures') && has('links')) return
    // Whether an item that left and came back is a change depends on the order, which a set lacks.
    const all = (field) => naive.applied(doc).flatMap((point) => point[field])
    if (all('gains').some((id) => all('losses').includes(id))) return
    const wasInDialog = naive.dialogOf(doc)
    const mark = useMark(step, history.squashSince(step.mark, label, inScope(step)))
    if (!mark) return
    const from = naive.positionOfMark(doc, mark)
    const isSquashed = from < doc.position
    if (mark.modal) naive.dropUndoneWork(doc, mark)
    if (isSquashed) squashInto(doc, from, label)
    if (mark.modal) naive.removeMark(doc, mark)
    naive.tidy(doc)
    if (wasInDialog) naive.catchUpWithLimits(doc)
    else if (isSquashed) naive.keepWithinBytes(doc)
  },
  discard(step) {
    const { doc } = step
    const mark = useMark(step, history.discardSince(step.mark, inScope(step)))
    if (!mark) return
    jump(step, naive.positionOfMark(doc, mark))
    const undone = naive.undone(doc)
    naive.dropUndoneWork(doc, mark)
    if (mark.modal) naive.removeMark(doc, mark)
    dropDeadRedo(step.model.docs, step.name, undone)
  },
  switch(step) {
    const { app, doc, number } = step
    const branch = pick(naive.branchesInSight(doc), number)
    if (!branch || !doc.line.includes(branch.fork)) return
    const { id } = pick(history.selectBranches(app.store.getState(), inScope(step).scope), number)
    app.store.dispatch(history.switchBranch(id, inScope(step)))
    jump(step, doc.line.indexOf(branch.fork))
    naive.enter(doc, branch.points[0])
    naive.tidy(doc)
    jump(step, doc.line.length - 1)
  },
  rename({ app, model, doc, name }) {
    // The item that is called so would get the new id too.
    if (name === 'a') return
    const to = `${name}c`
    app.store.dispatch({ type: 'renamed', payload: { from: name, to } })
    for (const id of doc.items) {
      if (app.server.delete(`${name} ${id}`)) app.server.add(`${to} ${id}`)
    }
    rename(model.docs, name, to)
  },
  close(step) {
    const { app, model, name } = step
    if (Object.keys(model.docs).length < 3) return VERBS.reopen(step)
    app.files[name] = history.exportHistory(app.store.getState(), inScope(step))
    app.store.dispatch({ type: 'closed', payload: { from: name } })
    model.closed[name] = model.docs[name]
    delete model.docs[name]
  },
  reopen({ app, model }) {
    for (const [name, doc] of Object.entries(model.closed)) {
      app.store.dispatch(history.importHistory(app.files[name]))
      model.docs[name] = doc
      delete model.closed[name]
      naive.catchUpWithLimits(doc)
    }
  },
  async reload({ app, model }) {
    await app.stop()
    visit(app)
    Object.values(model.docs).forEach(naive.catchUpWithLimits)
  },
}
