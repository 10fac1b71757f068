import type { StoreEnhancer } from '@reduxjs/toolkit'
import { tellOfMissingPlugins } from './missingPlugins'
import { checkOptions } from './options/checkOptions'
import type { UndoHistoryOptions } from './options/options'
import { createEnhancer } from './redux/enhancer'
import { withNeeds } from './redux/plugin'
import { fail, IS_DEVELOPMENT } from './support/fail'
import { isPlain } from './support/values'

/**
 * The enhancer without its plugins, for a small bundle. Alone, it has `track`, `limit`, labels,
 * merging, undo, redo, the saved point and events, and it stores snapshots rather than diffs.
 *
 * @example
 * ```ts
 * const store = configureStore({
 *   reducer: { drawing, ui },
 *   enhancers: (defaults) =>
 *     defaults().concat(baseUndoHistory({ track: ['drawing'], plugins: [transactions()] })),
 * })
 * ```
 */
export function baseUndoHistory(options: UndoHistoryOptions): StoreEnhancer {
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
    checkOptions(options)
    const plugins = withNeeds(options.plugins ?? [])
    const checking = [...plugins, tellOfMissingPlugins(options, plugins)]
    return refusingToBeMiddleware(createEnhancer(options, checking))
  }
  return createEnhancer(options, withNeeds(options.plugins ?? []))
}

/** Redux gives middleware `{ dispatch, getState }`, where it gives an enhancer a function. */
function refusingToBeMiddleware(enhancer: StoreEnhancer): StoreEnhancer {
  return (createStore) => {
    if (isPlain(createStore) && 'dispatch' in createStore) {
      fail(
        'this is a store enhancer, but it was given as middleware. Move it to ' +
          'enhancers: (defaults) => defaults().concat(undoHistory(…)).',
      )
    }
    return enhancer(createStore)
  }
}
