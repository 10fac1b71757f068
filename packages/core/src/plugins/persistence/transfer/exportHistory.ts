import type { Mask } from '../../../changes'
import { gapOf } from '../../../rebase'
import { entriesOf, fail, getIn, historyOf, historyStateOf, listPieces } from '../../base'
import { requirePlugin, savedPosition, undrafted, type Scope } from '../../base'
import type { SharedHistory, SharedSide } from '../../collaboration/types'
import type { LinkedInfo } from '../../linkedScopes/links'
import { checkChanges } from '../format/checkChanges'
import { writeHistory, writeScope } from '../format/historyJson'
import type { StoredCalls } from '../format/stored'
import { loadableScope } from './readBack'
import { recordedSide } from './recordedChanges'
import { restorePathsOf, storedState } from './recordedValues'
import { exportTree } from './tree'

/** The options of `exportHistory`. */
export interface ExportOptions {
  /** A scope's id, or the name of an `each` scope for all its children. Default: every scope. */
  scope?: string | undefined
}

/**
 * The tracked state, entries, saved point, checkpoints and branches as a JSON string, for
 * `importHistory`. Throws, with the path, if they hold what cannot be stored, such as a function or
 * a class instance. It never returns a text that the import would refuse.
 *
 * It does not store the limit, the ids of entries and branches, or the `meta` of squashed entries
 * after the first. An open transaction is stored as the entry that it has made so far. A command
 * with an `effect` is stored with its whole action.
 *
 * @example
 * ```ts
 * const text = exportHistory(store.getState(), { scope: 'documents/report' })
 * ```
 */
export function exportHistory(state: object, { scope }: ExportOptions = {}): string {
  const root = undrafted(state)
  const { runtime } = historyStateOf(root)
  requirePlugin(runtime, 'persistence', 'exportHistory')
  const chosen = runtime.scopesNamed(root, scope || undefined)
  if (scope?.includes('/') && !chosen.length) {
    fail(`cannot export "${scope}". Take an id from selectScopes.`)
  }
  const write = (each: Scope) => loadableScope(runtime, each, () => exportScope(root, each))
  return writeHistory(chosen.map(write))
}

/** One scope as JSON. Runs, open transactions and saves under way stay behind. */
export function exportScope(root: object, scope: Scope, calls?: StoredCalls): string {
  const { id, path } = scope
  const history = historyOf(historyStateOf(root), scope) as SharedHistory
  const { mask } = history.engine
  const value = getIn(root, path)
  const exportSide = (side: SharedSide) => {
    const drift = side.drift && { gap: gapOf(value, side.drift, mask), trail: side.drift.trail }
    const entries = entriesOf(side).map((first) => {
      const { id, label, time, commands, meta, links }: LinkedInfo = first.info
      return { id, label, time, commands, meta, links, pieces: listPieces(first) }
    })
    return recordedSide({ drift, entries }, mask)
  }
  const stored = {
    id,
    path,
    state: storedState(value, mask),
    restore: restorePathsOf(mask),
    saved: savedPosition(history),
    past: exportSide(history.past),
    future: exportSide(history.future),
    tree: exportTree(history, exportSide),
    ...calls,
  }
  try {
    // What is left out at one index may be needed by an entry that met the item at another.
    if (namesIndex(mask)) checkChanges(stored)
  } catch {
    fail(`cannot store "${id}": its paths name an array index, and items have moved. Use "*".`)
  }
  return writeScope(stored)
}

function namesIndex({ children = new Map() }: Mask): boolean {
  return [...children].some(([key, child]) => /^\d+$/.test(key) || namesIndex(child))
}
