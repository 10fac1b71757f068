import type { Reducer, Store, StoreEnhancer, UnknownAction } from '@reduxjs/toolkit'
import { IS_DEVELOPMENT } from '../development'
import { checkOptions } from '../options/checkOptions'
import { withFirstStateCheck } from '../options/checkState'
import { createConfig } from '../options/config'
import type { UndoHistoryOptions } from '../options/options'
import { createRuntime } from '../state/runtime'
import { dispatchWithMeta } from './dispatch'
import { createRootReducer } from './rootReducer'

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
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') checkOptions(options)
  const enhancer =
    (createStore: (reducer: Reducer, preloadedState: unknown) => Store) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const config = createConfig(options)
      const runtime = createRuntime()
      if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
        reducer = withFirstStateCheck(reducer, options)
      }
      const store = createStore(createRootReducer(reducer, config, runtime), preloadedState)
      return {
        ...store,
        dispatch: (action: UnknownAction) => dispatchWithMeta(store, runtime, action),
        replaceReducer: (next: Reducer) =>
          store.replaceReducer(createRootReducer(next, config, runtime)),
      }
    }
  return enhancer as unknown as StoreEnhancer
}
