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
 * The store enhancer. It records how actions change the tracked state, and adds the private key
 * `undoHistory` to the root state. Slices and selectors stay as they are. It is `baseUndoHistory`
 * with the plugins that most apps need.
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
