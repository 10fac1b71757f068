import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import type { Plain } from '../../changes'
import type { Report } from '../events/reports'
import { createHistory, historyOf, peekHistory, toStateSlice } from '../state/history'
import type { Config } from '../options/config'
import { isLoad } from '../options/rules'
import { startReduction } from '../state/reduction'
import { appStateOf, rootStateOf } from '../state/rootState'
import type { Runtime } from '../state/runtime'
import { arrivalOf, unpack, type Arrival } from './arrivals'
import { reduceAction } from './reduceAction'

/** The root state, and the same without `undoHistory`. */
interface States {
  readonly root: Plain
  readonly app: unknown
}

/** Splits the root state into the app's and the history, reduces both, and joins them again. */
export function createRootReducer(
  reducer: Reducer,
  config: Config,
  runtime: Runtime,
): Reducer<Plain> {
  // The app's reducer never sees the `undoHistory` key.
  const appReducer: Reducer = (app, action) => appStateOf(reducer(app, action))
  // Reducers tell by identity that nothing has changed, so they get back the very state they gave.
  let last: States | undefined

  return (root, sent) => {
    const arrival = arrivalOf(runtime, sent)
    const app = last && root === last.root ? last.app : appStateOf(root)
    const history = peekHistory(root)
    if (!root || history?.config !== config) {
      // The first state, or one that comes from elsewhere, starts an empty history.
      const first: unknown = reducer(app, arrival.action)
      last = { root: rootStateOf(first, toStateSlice(createHistory(config, runtime))), app: first }
      return last.root
    }

    let states: States = { root, app }
    // These are held back until all of a batch has been reduced, since any part of it may throw.
    const reports: Report[] = []
    for (const each of unpack(arrival, history, appReducer, app)) {
      states = reduceRoot(states, each, appReducer, reports)
    }
    for (const report of reports) runtime.reports.waiting.push(report)
    last = states
    return states.root
  }
}

function reduceRoot(
  before: States,
  arrival: Arrival,
  appReducer: Reducer,
  reports: Report[],
): States {
  const reduction = startReduction(historyOf(before.root), before.app, arrival)
  const historyChanged = reduceAction(reduction, appReducer, actionForApp(arrival))
  const { app, action, performed, isIdle } = reduction
  if (isIdle || (!historyChanged && app === before.app)) return before

  const root = rootStateOf(app, historyChanged ? toStateSlice(reduction) : before.root.undoHistory)
  if (performed && (performed.length || historyChanged)) {
    reports.push({ action, previousState: before.root, state: root, performed })
  }
  return { root, app }
}

function actionForApp({ action, batch }: Arrival): UnknownAction {
  // It stays in a batch of its own, as only some of the app's reducers may open batches.
  if (batch) return { ...batch, payload: [action] }
  if (!isLoad(action)) return action
  // A library may hand a whole root state to `combineReducers`, which warns of a key it does not know.
  const payload = appStateOf(action.payload)
  return payload === action.payload ? action : { ...action, payload }
}
