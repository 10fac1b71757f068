import { selectActiveScope } from '@backstitch/core'
import { useNamedScope } from './HistoryScope'
import { useHistorySelector, useHistoryStore } from './useHistoryStore'

/**
 * The id of the scope that the hooks use here: `scope`, else the nearest `<HistoryScope>`, else the
 * active one. Pass it to core's selectors and actions.
 *
 * @example
 * ```ts
 * const scope = useHistoryScope()
 * const pending = useSelector((state: RootState) => selectStatus(state, scope).pendingEffects)
 * ```
 */
export function useHistoryScope(scope?: string): string {
  useHistoryStore()
  const named = useNamedScope(scope)
  return useHistorySelector((state) => named ?? selectActiveScope(state))
}
