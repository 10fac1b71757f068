import type { Reducer, Store, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit'
import { withFirstStateCheck } from '../options/checkState'
import type { UndoHistoryOptions } from '../options/options'
import { IS_DEVELOPMENT } from '../support/fail'
import { isPlain, type Plain } from '../support/values'
import { createInitialState } from './initialState'
import { metaOf, withMeta } from './meta'
import type { Plugin } from './plugin'
import type { Arrival, HistoryState, Report, RootStates, Runtime } from './runtime'
import { appStateOf, peekHistoryState, rootStateOf, toStateSlice } from './state'

/** Redux refuses anything but a plain action, unless there is middleware beneath the enhancer. */
const COMES_TOO_EARLY =
  'undoHistory: the enhancer comes before the middleware, so it cannot time or report what ' +
  'thunks dispatch. Put it last: defaults().concat(undoHistory(…)).'

export function createEnhancer(options: UndoHistoryOptions, plugins: Plugin[]): StoreEnhancer {
  const enhancer =
    (createStore: (reducer: Reducer, preloadedState: unknown) => Store) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const initial = createInitialState(options, plugins)
      if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
        reducer = withFirstStateCheck(reducer, options)
      }
      const store = createStore(createRootReducer(reducer, initial), preloadedState)
      return {
        ...store,
        dispatch: (action: UnknownAction) => dispatchWithMeta(store, initial.runtime, action),
        replaceReducer: (next: Reducer) => store.replaceReducer(createRootReducer(next, initial)),
      }
    }
  return enhancer as unknown as StoreEnhancer
}

/**
 * Where every action's way starts and ends. All that the reducer must not find out for itself goes
 * into the action's `meta`, the reducer runs, and then listeners hear what it did.
 */
function dispatchWithMeta(store: Store, runtime: Runtime, given: UnknownAction): unknown {
  if (!isPlain(given)) {
    const result = store.dispatch(given)
    if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') console.error(COMES_TOO_EARLY)
    return result
  }
  const { action, meta } = runtime.prepare(given)
  const sent = withMeta(given, meta)
  runtime.dispatching = { action, sent }
  try {
    const result = store.dispatch(sent)
    return result === sent ? given : result
  } finally {
    runtime.reports?.deliver()
  }
}

/** Splits the root state into the app's and the history, reduces both, and joins them again. */
function createRootReducer(reducer: Reducer, initial: HistoryState): Reducer<Plain> {
  const { runtime } = initial
  const appReducer: Reducer = (app, action) => appStateOf(reducer(app, action))
  // Reducers tell by identity that nothing has changed, so they get back the very state they gave.
  let last: RootStates | undefined

  return (root, sent) => {
    const arrival = arrivalOf(runtime, sent, appReducer)
    const app = last && root === last.root ? last.app : appStateOf(root)
    if (!root || peekHistoryState(root)?.runtime !== runtime) {
      // The first state, or one that comes from elsewhere, starts an empty history.
      const first: unknown = reducer(app, arrival.action)
      last = { root: rootStateOf(first, toStateSlice(initial)), app: first }
      return last.root
    }
    // These are held back until the reducer is done, since it may throw.
    const reports: Report[] = []
    last = runtime.reduceRoot({ root, app }, arrival, reports)
    for (const report of reports) runtime.reports?.waiting.push(report)
    return last.root
  }
}

/** What the DevTools replay never comes through `dispatch`, but has the time that it was given. */
function arrivalOf(runtime: Runtime, sent: UnknownAction, reducer: Reducer): Arrival {
  const { dispatching } = runtime
  runtime.dispatching = undefined
  const meta = metaOf(sent) ?? {}
  if (dispatching?.sent === sent) {
    return { action: dispatching.action, meta, source: 'dispatch', reducer }
  }
  const isReplay = !dispatching && meta.time !== undefined
  return { action: sent, meta, source: isReplay ? 'replay' : 'beneath', reducer }
}
