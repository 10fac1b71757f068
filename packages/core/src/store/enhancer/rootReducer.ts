import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { isPlain, type Plain } from '../../changes'
import { createHistory, peekHistory, toStateSlice, type History } from '../history'
import { metaOf } from '../meta'
import type { Config } from '../options/config'
import type { Reduction } from '../reduction'
import type { Runtime } from '../runtime'
import { reduceAction } from './reduceAction'

/** Splits the root state into the app's and the history, reduces both, and joins them again. */
export function createRootReducer(
  reducer: Reducer,
  config: Config,
  runtime: Runtime,
): Reducer<Plain> {
  // The app's reducer never sees the `undoHistory` key.
  const appReducer: Reducer = (app, action) => appStateOf(reducer(app, action))
  // Reducers tell by identity that nothing has changed, so they get back the very state they gave.
  let lastRoot: Plain | undefined
  let lastApp: unknown

  return (root, action) => {
    const app = root === lastRoot ? lastApp : appStateOf(root)
    const history = peekHistory(root)
    if (!root || history?.config !== config) {
      // The first state, or one that comes from elsewhere, starts an empty history.
      const first = startReduction(createHistory(config, runtime), app, action)
      lastApp = reducer(app, first.action)
      lastRoot = rootStateOf(lastApp, toStateSlice(first))
      return lastRoot
    }

    const reduction = startReduction(history, app, action)
    const historyChanged = reduceAction(reduction, appReducer)
    const slice = historyChanged ? toStateSlice(reduction) : root.undoHistory
    const state = historyChanged || reduction.app !== app ? rootStateOf(reduction.app, slice) : root

    const { performed } = reduction
    if (performed?.length && state !== root) {
      runtime.reports.waiting.push({
        action: reduction.action,
        previousState: root,
        state,
        performed,
      })
    }
    lastApp = reduction.app
    lastRoot = state
    return state
  }
}

function startReduction(history: History, app: unknown, sent: UnknownAction): Reduction {
  const { config, runtime, scopeStates, active, transactions, lastId } = history
  const { dispatching } = runtime
  runtime.dispatching = undefined
  const isLive = dispatching?.sent === sent
  // Each field is named, since V8 is ten times slower at adding keys after a spread.
  return {
    config,
    runtime,
    scopeStates,
    active,
    transactions,
    lastId,
    app,
    action: isLive ? dispatching.original : sent,
    meta: metaOf(sent) ?? {},
    performed: isLive && runtime.reports.observers.size ? [] : undefined,
    isIdle: false,
  }
}

function appStateOf(root: unknown): unknown {
  if (!isPlain(root) || !('undoHistory' in root)) return root
  const app = { ...root }
  delete app.undoHistory
  return app
}

function rootStateOf(app: unknown, undoHistory: unknown): Plain {
  const root = Object.assign({}, app, { undoHistory })
  return Object.isExtensible(app) ? root : Object.freeze(root)
}
