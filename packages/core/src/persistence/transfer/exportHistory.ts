import { getIn, type Mask } from '../../changes'
import { gapOf } from '../../merge'
import { fail } from '../../store/fail'
import { historyOf, stateOf } from '../../store/state/history'
import {
  allScopes,
  findScope,
  requireDefinition,
  scopesNamed,
  type Scope,
} from '../../store/state/scope'
import { entriesOf, listSteps, savedPosition, type Side } from '../../timeline'
import { checkChanges } from '../format/checkChanges'
import { writeHistory, writeScope } from '../format/historyJson'
import { recordedSide } from './recordedChanges'
import { onlyRecorded, restorePathsOf } from './recordedValues'
import { exportTree } from './tree'

/** The options of `exportHistory`. */
export interface ExportOptions {
  /** A scope's id, or the name of an `each` scope for all its children. Default: every scope. */
  scope?: string | undefined
}

/**
 * The tracked state, entries, saved point, checkpoints and branches as a JSON string, for `importHistory`.
 * Throws if they hold what cannot be stored, such as a function or a class instance.
 *
 * @example
 * ```ts
 * const text = exportHistory(store.getState(), { scope: 'documents/report' })
 * ```
 */
export function exportHistory(state: object, { scope }: ExportOptions = {}): string {
  const { config } = historyOf(state)
  const isName = !scope || scope === requireDefinition(config, scope).name
  if (!isName && !findScope(config, state, scope)) {
    fail(`cannot export "${scope}". Take an id from selectScopes.`)
  }
  const scopes = scope ? scopesNamed(config, state, scope) : allScopes(config, state)
  return writeHistory(scopes.map((each) => exportScope(state, each)))
}

/** One scope as JSON. Runs, open transactions and saves under way stay behind. */
export function exportScope(root: object, scope: Scope): string {
  const { id, path } = scope
  const { mask } = scope.definition
  const { timeline } = stateOf(historyOf(root), scope)
  const value = getIn(root, path)
  const exportSide = (side: Side) => {
    const drift = side.drift && { gap: gapOf(value, side.drift, mask), trail: side.drift.trail }
    const entries = entriesOf(side).map((first) => {
      const { id, label, time, commands, meta } = first.info
      return { id, label, time, commands, meta, steps: listSteps(first) }
    })
    return recordedSide({ drift, entries }, mask)
  }
  const stored = {
    id,
    path,
    state: onlyRecorded(value, mask),
    restore: restorePathsOf(mask),
    saved: savedPosition(timeline),
    past: exportSide(timeline.past),
    future: exportSide(timeline.future),
    tree: exportTree(timeline, exportSide),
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
