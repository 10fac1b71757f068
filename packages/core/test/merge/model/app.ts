import { legacy_createStore } from 'redux'
import { beginTransaction, commitTransaction, runEffects, selectStatus } from '../../../src'
import { subscribeToHistory, undoHistory, withHistory } from '../../../src'
import { share } from './share'

/** A real store, which is written and read in the model's terms. */
export function createApp(model, start) {
  const ids = new Map()
  const nextId = (kind) => ids.set(kind, (ids.get(kind) ?? 0) + 1).get(kind)
  const edited = (doc, edits, edit = model.edit) =>
    edits.reduce((soFar, each) => edit(soFar, each, nextId), doc)

  let doc = edited(model.start(nextId), start)
  const initial = { doc: model.render(doc) }
  const store = legacy_createStore(
    (state = initial, action) => (action.type === 'set' ? { doc: action.doc } : state),
    undoHistory({ track: ['doc'], ...model.options?.() }),
  )
  if (model.editsInSteps) runEffects(store)
  const state = () => store.getState().doc

  let event
  subscribeToHistory(store, (latest) => (event = latest))

  function dispatch(action) {
    event = undefined
    store.dispatch(action)
    return { entry: event?.entry, conflicts: event?.conflicts ?? [] }
  }

  function send(next, asCopy, record) {
    const copy = model.render(next, state())
    const action = { type: 'set', doc: asCopy ? copy : share(state(), copy) }
    return dispatch(withHistory(action, { record })).entry?.id
  }

  function sendAsTransaction(docs, asCopy) {
    dispatch(beginTransaction('Steps'))
    const entryIds = docs.map((each) => send(each, asCopy, true))
    dispatch(commitTransaction())
    return entryIds.findLast((id) => id !== undefined)
  }

  /** Makes the edits as one entry, and gives the documents on either side of it. */
  function act({ edits, asCopy }, { record, edit }) {
    const before = doc
    let after = doc
    const docs = edits.map((each) => (after = edited(after, [each], edit)))
    if (model.print(before) === model.print(after)) return { before, after }
    doc = after
    const inSteps = record && model.editsInSteps
    const id = inSteps ? sendAsTransaction(docs, asCopy) : send(after, asCopy, record)
    return { before, after, id }
  }

  return {
    state,
    dispatch,
    doc: () => doc,
    status: () => selectStatus(store.getState()),
    mine: (action, edit) => act(action, { record: true, edit }),
    theirs: (action, edit) => act(action, { record: false, edit }),
    /** Takes over what the engine made of the state. Throws if that is no document. */
    readBack: () => (doc = model.read(state())),
  }
}
