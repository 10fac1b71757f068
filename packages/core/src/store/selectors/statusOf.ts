import { isAtSavedPoint, peek, savedPosition } from '../../timeline'
import { DEFAULT_LIMIT, type ScopeDefinition } from '../options/config'
import type { ScopeState } from '../state/scopeState'
import type { HistoryStatus } from '../types'

/** A scope that does not exist reads as empty and clean. */
export const NO_SCOPE_STATUS: HistoryStatus = {
  canUndo: false,
  canRedo: false,
  isDirty: false,
  undoLabel: null,
  redoLabel: null,
  position: 0,
  length: 0,
  savedPosition: 0,
  limit: DEFAULT_LIMIT,
  pendingEffects: 0,
}

export function statusOf(
  { timeline, pendingEffects }: ScopeState,
  { synced }: ScopeDefinition,
): HistoryStatus {
  const past = timeline.past.entries
  const future = timeline.future.entries
  return {
    canUndo: past.size > 0,
    canRedo: future.size > 0,
    isDirty: synced ? pendingEffects > 0 : !isAtSavedPoint(timeline),
    undoLabel: peek(past)?.info.label ?? null,
    redoLabel: peek(future)?.info.label ?? null,
    position: past.size,
    length: past.size + future.size,
    savedPosition: synced ? (pendingEffects ? null : past.size) : savedPosition(timeline),
    limit: timeline.limit,
    pendingEffects,
  }
}
