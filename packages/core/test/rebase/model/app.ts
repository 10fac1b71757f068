import { legacy_createStore } from 'redux'
import { beginTransaction, commitTransaction, runEffects, selectStatus } from '../../../src'
import { subscribeToHistory, undoHistory, withHistory } from '../../../src'
import { share } from './share'

/** A real store, in which `set` replaces the document. A `log` gets all that a replay needs. */
export function createStore(doc, options, log = undefined) {
  const store = legacy_createStore(
    (state = { doc }, action) => (action.type === 'set' ? { doc: action.doc } : state),
    undoHistory({ track: ['doc'], ...options }),
  )
  if (options?.commands) runEffects(store)
  if (log) Object.assign(log, { doc, options, actions: [] })

  let event
  subscribeToHistory(store, (latest) => (event = latest))
  return {
    store,
    state: () => store.getState().doc,
    dispatch(action) {
      event = undefined
      log?.actions.push(action)
      store.dispatch(action)
      return { entry: event?.entry, conflicts: event?.conflicts ?? [] }
    },
  }
}

/** A store that is written and read in the model's terms. */
export function createApp(model, start, log) {
  const ids = new Map()
  const nextId = (kind) => ids.set(kind, (ids.get(kind) ?? 0) + 1).get(kind)
  const edited = (doc, edits, edit = model.edit) =>
    edits.reduce((soFar, each) => edit(soFar, each, nextId), doc)

  let doc = edited(model.start(nextId), start)
  const { store, state, dispatch } = createStore(model.render(doc), model.options?.(), log)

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
    const docs = edits
      .slice(0, model.editsPerAction)
      .map((each) => (after = edited(after, [each], edit)))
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
