import type { Reducer, Store, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit'
import { isPlain } from '../changes'
import { ambient } from './ambient'
import { checkingStart, checkOptions } from './checks'
import { createConfig } from './config'
import { HUB, type Hub } from './hub'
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
  if (process.env.NODE_ENV !== 'production') checkOptions(options)
  const enhancer =
    (createStore: (reducer: Reducer, preloadedState: unknown) => Store) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const hub: Hub = {}
      const config = createConfig(options)
      if (process.env.NODE_ENV !== 'production') reducer = checkingStart(reducer, options)
      const store = createStore(withHistoryReducer(reducer, config, hub), preloadedState)
      return {
        ...store,
        dispatch: (action: UnknownAction) => dispatch(store, hub, action),
        replaceReducer: (next: Reducer) =>
          store.replaceReducer(withHistoryReducer(next, config, hub)),
        [HUB]: hub,
      }
    }
  return enhancer as unknown as StoreEnhancer
}

function dispatch(store: Store, hub: Hub, action: UnknownAction): unknown {
  if (!isPlain(action)) return dispatchOther(store, action)
  const stamp = { time: Date.now(), transaction: ambient.transaction, effects: hub.runsEffects }
  const own = stampOf(action)
  const stamped = withStamp(
    action,
    own ? { ...own, ...stamp, time: own.time ?? stamp.time } : stamp,
  )
  hub.stamped = stamped
  hub.original = action
  try {
    const result = store.dispatch(stamped)
    return result === stamped ? action : result
  } finally {
    hub.deliver?.()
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
