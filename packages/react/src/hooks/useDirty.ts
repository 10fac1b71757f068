import { markSaved, selectIsDirty } from '@backstitch/core'
import { useCallback } from 'react'
import { useNamedScope } from './HistoryScope'
import { useHistorySelector, useHistoryStore } from './useHistoryStore'

/** What {@link useDirty} returns. */
export interface DirtyControls {
  isDirty: boolean
  /** Makes this point the saved one. For a save that takes time, dispatch `saveWith` instead. */
  markSaved: () => void
}

/**
 * Whether there are unsaved changes.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const { isDirty } = useDirty()
 * return <h1>{title}{isDirty && ' (edited)'}</h1>
 * ```
 */
export function useDirty(scope?: string): DirtyControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  return {
    isDirty: useHistorySelector((state) => selectIsDirty(state, named)),
    markSaved: useCallback(() => void store.dispatch(markSaved({ scope: named })), [store, named]),
  }
}
