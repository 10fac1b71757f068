import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { historyStateOf, isBatch, metaOf } from '../base'
import type { Arrival, Batch, HistoryMeta, RootStates } from '../base'

/** Each action in a batch counts as itself, unless a rule names the batch's own type. */
export function unpack(arrival: Arrival, before: RootStates, named: Set<string>): Arrival[] {
  const { root, app } = before
  const holdsActions = (action: UnknownAction): action is Batch =>
    isBatch(action) && !named.has(action.type)
  const batch = arrival.action
  if (!holdsActions(batch) || !opensBatches(arrival.reducer, app, batch)) return [arrival]

  const partsOfBatch = (action: UnknownAction, meta: HistoryMeta): Arrival[] => {
    // It stays in a batch of its own, as only some of the app's reducers may open batches.
    if (!holdsActions(action)) {
      return [givingReducer({ ...arrival, action, meta }, { ...batch, payload: [action] })]
    }
    // A label from `withHistory` names one entry, so the actions of such a batch join.
    const joins = meta.label !== undefined && !meta.merge
    const inherited = joins ? { ...meta, merge: `batch ${historyStateOf(root).lastId}` } : meta
    return action.payload.flatMap((each) => partsOfBatch(each, { ...inherited, ...metaOf(each) }))
  }
  return partsOfBatch(batch, arrival.meta)
}

/** The app's reducer gets another action in place of the one that the history sees. */
export function givingReducer(arrival: Arrival, instead: UnknownAction): Arrival {
  const { action, reducer } = arrival
  return { ...arrival, reducer: (app, given) => reducer(app, given === action ? instead : given) }
}

/**
 * Whether the reducer goes through a batch, as `enableBatching` does with `payload.reduce`. If not,
 * `batchDispatchMiddleware` has already dispatched each action, or they are no actions at all.
 */
function opensBatches(appReducer: Reducer, app: unknown, batch: Batch): boolean {
  let opens = false
  const reduce = (_: unknown, state: unknown) => {
    opens = true
    return state
  }
  try {
    appReducer(app, { ...batch, payload: Object.assign([], { reduce }) })
  } catch {
    // It is the app's own kind of action, and its reducer expects something in the list.
  }
  return opens
}
