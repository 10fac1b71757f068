import { historyOf } from '../store/history'
import { allScopes, findScope, requireDefinition, scopesNamed } from '../store/scope'
import { detachScope } from './detachScope'
import { writeHistory, writeScope } from './writeHistory'

/** The options of `exportHistory`. */
export interface ExportOptions {
  /** A scope's id, or the name of an `each` scope for all its children. Default: every scope. */
  scope?: string | undefined
}

/**
 * The tracked state, entries, position and saved point as a JSON string, for `importHistory`.
 * Throws if they hold what cannot be stored, such as a function or a class instance.
 *
 * @example
 * ```ts
 * const text = exportHistory(store.getState(), { scope: 'documents/report' })
 * ```
 */
export function exportHistory(state: object, { scope }: ExportOptions = {}): string {
  const { config } = historyOf(state)
  if (
    scope &&
    scope !== requireDefinition(config, scope).name &&
    !findScope(config, state, scope)
  ) {
    throw new Error(`undoHistory: cannot export "${scope}". Take an id from selectScopes.`)
  }
  const scopes = scope ? scopesNamed(config, state, scope) : allScopes(config, state)
  return writeHistory(scopes.map((each) => writeScope(detachScope(state, each))))
}
