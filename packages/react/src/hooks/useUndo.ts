import { redo, selectStatus, undo } from '@backstitch/core'
import { useMemo } from 'react'
import { shallowEqual } from 'react-redux'
import { useNamedScope } from './HistoryScope'
import { useHistorySelector, useHistoryStore } from './useHistoryStore'

/** What {@link useUndo} returns. */
export interface UndoControls {
  undo: () => void
  redo: () => void
  canUndo: boolean
  canRedo: boolean
  /** The label of the entry that is next to be undone. */
  undoLabel: string | null
  /** The label of the entry that `redo` would apply. */
  redoLabel: string | null
}

/**
 * Everything that Undo and Redo buttons need.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const { undo, canUndo, undoLabel } = useUndo()
 * return <button onClick={undo} disabled={!canUndo}>Undo {undoLabel}</button>
 * ```
 */
export function useUndo(scope?: string): UndoControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  const status = useHistorySelector((state) => {
    const { canUndo, canRedo, undoLabel, redoLabel } = selectStatus(state, named)
    return { canUndo, canRedo, undoLabel, redoLabel }
  }, shallowEqual)
  const actions = useMemo(
    () => ({
      undo: () => void store.dispatch(undo({ scope: named })),
      redo: () => void store.dispatch(redo({ scope: named })),
    }),
    [store, named],
  )
  return { ...status, ...actions }
}
