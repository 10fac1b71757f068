import type { UnknownAction } from '@reduxjs/toolkit'
import { lastOf } from '../../support/collections'
import { pathsOf, type HistoryConflict } from '../../support/conflict'
import { getIn, setIn } from '../../support/values'
import type { HistoryEntry } from '../../types'
import type { Report, Runtime, Scope } from '../runtime'
import { publicEntry } from '../selectors/selectEntries'
import { appStateOf } from '../state'

/** Something that happened to a history. */
export interface HistoryEvent<State = object> {
  /**
   * A load or an import is a `clear`, and a failed effect a `rollback`. Amending and squashing are
   * each a `merge`.
   */
  readonly kind: 'record' | 'merge' | 'undo' | 'redo' | 'revert' | 'rollback' | 'save' | 'clear'
  /** The id of the scope. */
  readonly scope: string
  /**
   * The entry that was made, joined, undone, redone or rolled back. It is `null` for a save and a
   * clear, and where others' edits had left nothing to undo.
   */
  readonly entry: HistoryEntry | null
  /**
   * The entries of which nothing could be undone, redone or reverted. Absent
   * if there are none. An undo or redo drops them.
   */
  readonly skipped?: readonly HistoryEntry[]
  /** The action that caused it. */
  readonly action: UnknownAction
  /** The paths, from the root state, that were left as someone else set them. */
  readonly conflicts: readonly string[]
  /**
   * The item and the reason of each conflict. One item may be listed more than once. Like `state`,
   * it is not enumerable, so a spread or `JSON.stringify` leaves it out.
   */
  readonly conflictDetails: readonly HistoryConflict[]
  /** The root state just before this event. Like `state`, it is computed when you read it. */
  readonly previousState: State
  /** The root state just after it, and before the next event of the same dispatch. */
  readonly state: State
}

type PartOfState = 'conflictDetails' | 'previousState' | 'state'

/** An event without its states, and the value that it left its scope with. */
interface Happening {
  readonly news: Omit<HistoryEvent, PartOfState>
  readonly details: readonly HistoryConflict[]
  readonly scope: Scope
  readonly value: unknown
}

export function eventsOf(report: Report, runtime: Runtime): HistoryEvent[] {
  const happenings = happeningsOf(report, runtime)
  const states = [report.previousState]
  /** The states within a jump are worked out only if someone reads them. */
  const stateBefore = (index: number): object => {
    if (index === happenings.length) return report.state
    for (const { scope, value } of happenings.slice(states.length - 1, index)) {
      states.push(rootAt(lastOf(states) as object, scope, value))
    }
    return states[index] as object
  }
  return happenings.map(({ news, details }, index) =>
    withStates(
      news,
      details,
      () => stateBefore(index),
      () => stateBefore(index + 1),
    ),
  )
}

/** The three are not enumerable, so that an app which logs or stores events does not copy its state. */
export function withStates<News>(
  news: News,
  details: readonly HistoryConflict[],
  previousState: () => object,
  state: () => object,
): News & Pick<HistoryEvent, PartOfState> {
  return Object.defineProperties(news, {
    conflictDetails: { value: details },
    previousState: { get: previousState },
    state: { get: state },
  }) as News & HistoryEvent
}

function happeningsOf({ action, performed }: Report, runtime: Runtime): Happening[] {
  const happenings: Happening[] = []
  for (const { scope, outcome } of performed) {
    const kind = outcome.event
    if (!kind) continue
    const fromRoot = (each: HistoryConflict) => ({ ...each, path: rootPath(scope.path, each.path) })
    let details = outcome.conflicts?.map(fromRoot) ?? []
    let skipped = outcome.skipped ? [publicEntry(runtime, outcome.skipped)] : []
    // An undo that dropped an entry goes on to the next, and is one event.
    const last = lastOf(happenings)
    if (last?.news.kind === kind && last.scope.id === scope.id && !last.news.entry) {
      details = last.details.concat(details)
      skipped = [...(last.news.skipped ?? []), ...skipped]
      happenings.pop()
    }
    const entry = outcome.entry ? publicEntry(runtime, outcome.entry) : null
    const news = { kind, scope: scope.id, entry, action, conflicts: pathsOf(details) }
    happenings.push({
      news: skipped.length ? { ...news, skipped } : news,
      details,
      scope,
      value: outcome.value,
    })
  }
  return happenings
}

/** A history speaks of its scope's value, but listeners are told of the root state that has it. */
export function rootAt(root: object, { path, engine }: Scope, value: unknown): object {
  const change = engine.changeBetween(getIn(appStateOf(root), path), value)
  if (!change) return root
  return setIn(root, path, engine.applyChange(change, getIn(root, path))) as object
}

/** Turns paths within a scope into paths from the root state. */
export function rootPaths(prefix: readonly string[], paths: readonly string[] = []): string[] {
  return paths.map((path) => rootPath(prefix, path))
}

function rootPath(prefix: readonly string[], path: string): string {
  return [...prefix, ...(path ? [path] : [])].join('.')
}
