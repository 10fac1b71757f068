import {
  checkpoint,
  discardSince,
  jumpToCheckpoint,
  removeCheckpoint,
  selectCheckpoints,
  squashSince,
  type Checkpoint,
  type CheckpointOptions,
} from '@backstitch/core'
import { useMemo } from 'react'
import { useNamedScope } from './HistoryScope'
import { useHistorySelector, useHistoryStore } from './useHistoryStore'

/** What {@link useCheckpoints} returns. */
export interface CheckpointControls {
  /** In the order in which they were named. */
  checkpoints: readonly Checkpoint[]
  /** Names the present point. With `{ modal: true }`, undo stops there until it ends. */
  checkpoint: (name: string, options?: Omit<CheckpointOptions, 'scope'>) => void
  /** Undoes or redoes to a checkpoint. */
  jumpToCheckpoint: (name: string) => void
  /** Combines the entries since a checkpoint into one. */
  squashSince: (name: string, label: string) => void
  /** Undoes all that was done since a checkpoint, and leaves nothing to redo. */
  discardSince: (name: string) => void
  /** Forgets a checkpoint, if there is one of that name. */
  removeCheckpoint: (name: string) => void
}

/**
 * The named points of a history. The store needs the `checkpoints()` plugin.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const { checkpoints, jumpToCheckpoint } = useCheckpoints()
 * return checkpoints.map(({ name, position }) => (
 *   <button key={name} disabled={position === null} onClick={() => jumpToCheckpoint(name)}>{name}</button>
 * ))
 * ```
 */
export function useCheckpoints(scope?: string): CheckpointControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  const checkpoints = useHistorySelector((state) => selectCheckpoints(state, named))
  const actions = useMemo((): Omit<CheckpointControls, 'checkpoints'> => {
    const options = { scope: named }
    return {
      checkpoint: (name, given) => void store.dispatch(checkpoint(name, { ...given, ...options })),
      jumpToCheckpoint: (name) => void store.dispatch(jumpToCheckpoint(name, options)),
      squashSince: (name, label) => void store.dispatch(squashSince(name, label, options)),
      discardSince: (name) => void store.dispatch(discardSince(name, options)),
      removeCheckpoint: (name) => void store.dispatch(removeCheckpoint(name, options)),
    }
  }, [store, named])
  return { checkpoints, ...actions }
}
