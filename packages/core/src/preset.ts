import type { StoreEnhancer } from '@reduxjs/toolkit'
import { baseUndoHistory } from './baseUndoHistory'
import type { HistoryPlugin, UndoHistoryOptions } from './options/options'
import { byteLimit } from './plugins/byteLimit/byteLimit'
import { collaboration } from './plugins/collaboration/collaboration'
import { diffs } from './plugins/diffs/diffs'
import { effects } from './plugins/effects/effects'
import { integrations } from './plugins/integrations/integrations'
import { lateWork } from './plugins/lateWork/lateWork'
import { persistence } from './plugins/persistence/persistence'
import { restorePaths } from './plugins/restorePaths/restorePaths'
import { reverts } from './plugins/reverts/reverts'
import { scopes } from './plugins/scopes/scopes'
import { transactions } from './plugins/transactions/transactions'
import type { Plugin } from './redux/plugin'

export const BUILT_IN: Plugin = {
  name: 'undoHistory',
  needs: [
    diffs,
    collaboration,
    restorePaths,
    transactions,
    scopes,
    reverts,
    lateWork,
    effects,
    persistence,
    integrations,
    byteLimit,
  ],
}

/**
 * The store enhancer. It records how actions change the tracked state, and leaves slices and
 * selectors as they are. It is `baseUndoHistory` with the plugins that most apps need.
 *
 * - The root state gains the key `undoHistory`. A JSON or `structuredClone` copy of the state, as
 *   from a store in a worker, keeps the active scope's status. It has no entries, and its other
 *   scopes read as empty and clean. A store that is preloaded from it starts with an empty history.
 * - The enhancer adds the time to a copy of each action, under `meta.undoHistory`, so that the
 *   DevTools replay to the same history. Reducers and middleware receive your original action,
 *   except that a transaction's `dispatch` adds the transaction's id there.
 * - Options are checked in development, when the store is created. Without a bundler there is no
 *   `process.env.NODE_ENV`, so nothing is checked.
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
  const plugins = ([BUILT_IN] as HistoryPlugin[]).concat(options?.plugins ?? [])
  return baseUndoHistory({ ...options, plugins })
}
