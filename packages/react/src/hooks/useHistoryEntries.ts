import {
  clearHistory,
  jump,
  revert,
  selectEntries,
  selectStatus,
  type EntryRange,
  type HistoryEntry,
} from '@backstitch/core'
import { useMemo } from 'react'
import { shallowEqual } from 'react-redux'
import { useNamedScope } from './HistoryScope'
import { useHistorySelector, useHistoryStore } from './useHistoryStore'

/** What {@link useHistoryEntries} returns. */
export interface EntryControls {
  /** The entries in the range, oldest first. */
  entries: readonly HistoryEntry[]
  /** The number of entries in the whole history. */
  length: number
  /** The number of entries that are applied. */
  position: number
  /** The position of the saved point, or `null` if it is unreachable. */
  savedPosition: number | null
  /** Goes to the point where `position` entries are applied. */
  jump: (position: number) => void
  /** Undoes one applied entry and keeps the later ones. */
  revert: (entryId: number) => void
  /** Drops all entries. The state and the dirty flag stay as they are. */
  clear: () => void
}

/**
 * The entries of a history, for a list of your own.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @param range As in `slice`. Only this part of the history is read.
 * @example
 * ```tsx
 * const { entries, jump } = useHistoryEntries()
 * return entries.map((entry, index) => (
 *   <button key={entry.id} onClick={() => jump(index + 1)}>{entry.label}</button>
 * ))
 * ```
 */
export function useHistoryEntries(scope?: string, range?: EntryRange): EntryControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  const entries = useHistorySelector((state) => selectEntries(state, named, range), shallowEqual)
  const status = useHistorySelector((state) => {
    const { length, position, savedPosition } = selectStatus(state, named)
    return { length, position, savedPosition }
  }, shallowEqual)
  const actions = useMemo(
    () => ({
      jump: (position: number) => void store.dispatch(jump(position, { scope: named })),
      revert: (entryId: number) => void store.dispatch(revert(entryId, { scope: named })),
      clear: () => void store.dispatch(clearHistory({ scope: named })),
    }),
    [store, named],
  )
  return { entries, ...status, ...actions }
}
