import { selectBranches, switchBranch, type Branch } from '@backstitch/core'
import { useCallback } from 'react'
import { useNamedScope } from './HistoryScope'
import { useHistorySelector, useHistoryStore } from './useHistoryStore'

/** What {@link useBranches} returns. */
export interface BranchControls {
  /** The one that was left last comes last. */
  branches: readonly Branch[]
  /** Goes to a branch's end. The entries that it leaves become a branch. */
  switchBranch: (id: number) => void
}

/**
 * The redo stacks that later edits have left behind. The store needs the `branches()` plugin.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const { branches, switchBranch } = useBranches()
 * return branches.map(({ id, entries }) => (
 *   <button key={id} onClick={() => switchBranch(id)}>Back to {entries.at(-1)?.label}</button>
 * ))
 * ```
 */
export function useBranches(scope?: string): BranchControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  return {
    branches: useHistorySelector((state) => selectBranches(state, named)),
    switchBranch: useCallback(
      (id: number) => void store.dispatch(switchBranch(id, { scope: named })),
      [store, named],
    ),
  }
}
