import { entriesOf, partsOf, type EntryInfo, type Side, type Timeline } from '../../timeline'
import { historyOf, stateOf } from '../state/history'
import type { Runtime } from '../state/runtime'
import type { Scope } from '../state/scope'
import { publicEntry } from '../selectors/selectEntries'
import type { HistoryEntry } from '../types'
import { withStates, type HistoryEvent } from './events'
import type { Performed, Report } from './reports'

/** An entry has been let go: no undo, redo or branch leads to it any more. */
export interface DropEvent<State = object> extends Omit<HistoryEvent<State>, 'kind'> {
  readonly kind: 'drop'
  readonly entry: HistoryEntry
}

/** Entries that may be gone from one scope, by their ids. */
interface Doubtful {
  readonly scope: Scope
  readonly entries: Map<number, EntryInfo>
}

/**
 * Gives a function to call with each report. A rollback or a failed effect brings entries back, so
 * none counts as dropped while a transaction is open or an effect pending in its scope.
 */
export function watchDrops(runtime: Runtime): (report: Report) => DropEvent[] {
  const doubts = new Map<string, Doubtful>()
  return (report) => {
    noteDoubts(doubts, report)
    const { action, state } = report
    const theState = () => state
    return [...doubts.values()].flatMap(({ scope, entries }) => {
      const { timeline, pendingEffects } = stateOf(historyOf(state), scope)
      if (timeline.journal || pendingEffects) return []
      doubts.delete(scope.id)
      for (const { id } of heldBy(timeline)) entries.delete(id)
      return [...entries.values()].map((info) => {
        const entry = publicEntry(runtime, info)
        const news = { kind: 'drop' as const, scope: scope.id, entry, action, conflicts: [] }
        return withStates(news, theState, theState)
      })
    })
  }
}

function noteDoubts(doubts: Map<string, Doubtful>, { performed, previousState }: Report): void {
  const listed = new Set<string>()
  for (const each of performed.filter(mayHaveDropped)) {
    const { scope, outcome } = each
    const entries = doubts.get(scope.id)?.entries ?? new Map<number, EntryInfo>()
    doubts.set(scope.id, { scope, entries })
    const { timeline } = stateOf(historyOf(previousState), scope)
    if (!listed.has(scope.id)) for (const info of heldBy(timeline)) entries.set(info.id, info)
    listed.add(scope.id)
    // With a limit of 0, an entry goes as it comes.
    if (outcome.entry) entries.set(outcome.entry.id, outcome.entry)
  }
}

/** Counting spares the common operations a look at every entry. */
function mayHaveDropped({ operation, start, outcome }: Performed): boolean {
  const growth = countEntries(outcome.timeline) - countEntries(start.timeline)
  switch (operation.kind) {
    case 'record':
      return growth < (start.timeline.run?.id === operation.run.id ? 0 : 1)
    case 'failed':
    case 'rollback':
    case 'reset':
      return true
    default:
      return growth < 0
  }
}

function allSidesOf({ past, future, tree }: Timeline): Side[] {
  return [past, future, ...tree.branches.map((branch) => branch.future)]
}

function countEntries(timeline: Timeline): number {
  return allSidesOf(timeline).reduce((count, { entries }) => count + entries.size, 0)
}

/** Oldest first. An entry that was squashed into another lives as long as that. */
function heldBy(timeline: Timeline): EntryInfo[] {
  const entries = allSidesOf(timeline).flatMap(entriesOf)
  return entries.flatMap(({ info }) => partsOf(info)).sort((a, b) => a.id - b.id)
}
