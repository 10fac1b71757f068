import type { UnknownAction } from '@reduxjs/toolkit'
import { revert } from '../actions/creators'
import { runtimeOf } from '../history'
import { lastOf } from '../last'
import type { Runtime } from '../runtime'
import { publicEntry } from '../selectors/selectEntries'
import type { HistoryEntry, HistoryStore } from '../types'
import { tell, type Performed, type Report } from './reports'

/** Something that happened to a history. */
export interface HistoryEvent {
  /** A load or an import is a `clear`, and a failed effect a `rollback`. */
  readonly kind: 'record' | 'merge' | 'undo' | 'redo' | 'revert' | 'rollback' | 'save' | 'clear'
  /** The id of the scope. */
  readonly scope: string
  /**
   * The entry that was made, joined, undone, redone or rolled back. It is `null` for a save and a
   * clear, and where others' edits had left nothing to take back.
   */
  readonly entry: HistoryEntry | null
  /** The action that caused it. */
  readonly action: UnknownAction
  /** The paths, from the root state, that were left as someone else set them. */
  readonly conflicts: readonly string[]
}

/**
 * Calls a listener after each event, in order. A jump is one `undo` or `redo` per entry. A listener
 * may dispatch; an error that it throws is logged. Returns the function that unsubscribes.
 *
 * @example
 * ```ts
 * subscribeToHistory(store, ({ conflicts }) => {
 *   if (conflicts.length > 0) toast('Some of this was changed by someone else, and stays.')
 * })
 * ```
 */
export function subscribeToHistory(
  store: HistoryStore,
  listener: (event: HistoryEvent) => void,
): () => void {
  const runtime = runtimeOf(store)
  const { observers } = runtime.reports
  const observer = (report: Report) => {
    for (const event of eventsOf(report, runtime)) {
      // The listener may unsubscribe between two events of one dispatch.
      if (observers.has(observer)) tell(listener, event)
    }
  }
  observers.add(observer)
  return () => void observers.delete(observer)
}

function eventsOf({ action, performed }: Report, runtime: Runtime): HistoryEvent[] {
  const events: HistoryEvent[] = []
  for (const each of performed) {
    const kind = eventKindOf(each, action)
    if (!kind) continue
    const { scope, outcome } = each
    let conflicts = rootPaths(scope.path, outcome.conflicts)
    // An undo that dropped an entry goes on to the next, and is one event.
    const last = lastOf(events)
    if (last?.kind === kind && last.scope === scope.id && !last.entry) {
      conflicts = last.conflicts.concat(conflicts)
      events.pop()
    }
    const entry = outcome.entry ? publicEntry(runtime, outcome.entry) : null
    events.push({ kind, scope: scope.id, entry, action, conflicts: [...new Set(conflicts)] })
  }
  return events
}

/** Turns paths within a scope into paths from the root state. */
export function rootPaths(prefix: readonly string[], paths: readonly string[] = []): string[] {
  return paths.map((path) => [...prefix, ...(path ? [path] : [])].join('.'))
}

function eventKindOf(
  { operation, start, outcome }: Performed,
  action: UnknownAction,
): HistoryEvent['kind'] | undefined {
  switch (operation.kind) {
    case 'record':
      if (!outcome.entry || action.type === revert.type) return
      return start.timeline.run?.id === operation.run.id ? 'merge' : 'record'
    case 'undo':
    case 'redo':
      return operation.kind
    case 'reverted':
      return 'revert'
    case 'failed':
    case 'rollback':
      return outcome.entry && 'rollback'
    case 'markSaved':
    case 'finishSave':
      return outcome.timeline === start.timeline ? undefined : 'save'
    case 'clear':
    case 'reset':
      return 'clear'
    case 'unrecorded':
    case 'remove':
    case 'breakMerge':
    case 'setLimit':
    case 'startSave':
    case 'abandonSave':
    case 'commit':
      return
  }
}
