import type { Reducer, Store, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit'
import { isPlain } from '../changes'
import { ambient } from './ambient'
import { checkOptions, checkOverlap, checkState } from './checks'
import { createConfig } from './config'
import { createHistory } from './history'
import { createHub, deliver, HUB, type Hub } from './hub'
import type { UndoHistoryOptions } from './options'
import { withHistoryReducer } from './reducer'
import { stampOf, withStamp } from './stamp'

/**
 * The store enhancer. It records how actions change the tracked state, and adds the private key
 * `undoHistory` to the root state. Slices and selectors stay as they are.
 *
 * @example
 * ```ts
 * const store = configureStore({
 *   reducer: { drawing, ui },
 *   enhancers: (defaults) => defaults().concat(undoHistory({ track: ['drawing'] })),
 * })
 * ```
 */
export function undoHistory(options: UndoHistoryOptions): StoreEnhancer {
  let checkStart: ((app: unknown) => void) | undefined
  if (process.env.NODE_ENV !== 'production') {
    checkOptions(options)
    checkOverlap(createConfig(options))
    checkStart = (app) => checkState(app, options)
  }
  const enhancer =
    (createStore: (reducer: Reducer, preloadedState: unknown) => Store) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const hub = createHub()
      const blank = createHistory(createConfig(options))
      const store = createStore(withHistoryReducer(reducer, blank, hub, checkStart), preloadedState)
      return {
        ...store,
        dispatch: (action: UnknownAction) => dispatch(store, hub, action),
        replaceReducer: (next: Reducer) =>
          store.replaceReducer(withHistoryReducer(next, blank, hub)),
        [HUB]: hub,
      }
    }
  return enhancer as unknown as StoreEnhancer
}

function dispatch(store: Store, hub: Hub, action: UnknownAction): unknown {
  if (!isPlain(action)) return dispatchOther(store, action)
  const own = stampOf(action)
  const stamp = {
    time: own?.time ?? Date.now(),
    transaction: ambient.transaction,
    effects: hub.runsEffects,
  }
  const stamped = withStamp(action, own ? { ...own, ...stamp } : stamp)
  hub.stamped = stamped
  hub.original = action
  try {
    const result = store.dispatch(stamped)
    return result === stamped ? action : result
  } finally {
    if (hub.reports.length) deliver(hub)
  }
}

/** Redux refuses anything but a plain action, unless there is middleware beneath the enhancer. */
function dispatchOther(store: Store, action: UnknownAction): unknown {
  const result = store.dispatch(action)
  if (process.env.NODE_ENV !== 'production') {
    console.error(
      'undoHistory: the enhancer comes before the middleware, so it cannot time or report what ' +
        'thunks dispatch. Put it last: defaults().concat(undoHistory(…)).',
    )
  }
  return result
}
