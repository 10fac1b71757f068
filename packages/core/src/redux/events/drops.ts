import { countEntries, entriesOf, futuresOf, isCommand, partsOf } from '../../history'
import type { EntryInfo, History } from '../../history'
import type { HistoryEntry } from '../../types'
import type { Performed, Report, Runtime, Scope } from '../runtime'
import { publicEntry } from '../selectors/selectEntries'
import { historyOf, historyStateOf } from '../state'
import { withStates, type HistoryEvent } from './events'
import { isSummary } from './reports'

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
 * Gives a function to call with each report. No entry counts as dropped while a plugin may yet bring
 * it back, as a rollback does.
 */
export function watchDrops(runtime: Runtime): (report: Report) => DropEvent[] {
  const doubts = new Map<string, Doubtful>()
  return (report) => {
    noteDoubts(doubts, report)
    const { action, state } = report
    const theState = () => state
    return [...doubts.values()].flatMap(({ scope, entries }) => {
      if (runtime.mayBringBack?.(historyStateOf(state), scope.id)) return []
      const history = historyOf(historyStateOf(state), scope)
      doubts.delete(scope.id)
      for (const { id } of heldBy(history)) entries.delete(id)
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
    const history = historyOf(historyStateOf(previousState), scope)
    if (!listed.has(scope.id)) for (const info of heldBy(history)) entries.set(info.id, info)
    listed.add(scope.id)
    // With a limit of 0, an entry goes as it comes.
    if (outcome.entry) entries.set(outcome.entry.id, outcome.entry)
  }
}

/** Counting spares the common operations a look at every entry. */
function mayHaveDropped({ operation, start, outcome }: Performed): boolean {
  const growth = countEntries(outcome.history) - countEntries(start.history)
  if (isSummary(operation) || outcome.event === 'rollback' || outcome.event === 'clear') return true
  const makesEntry = isCommand(operation) && start.history.run?.id !== operation.run.id
  return growth < (makesEntry ? 1 : 0)
}

/** Oldest first. An entry that was squashed into another lives as long as that. */
function heldBy(history: History): EntryInfo[] {
  const entries = [history.past, ...futuresOf(history)].flatMap(entriesOf)
  return entries.flatMap(({ info }) => partsOf(info)).sort((a, b) => a.id - b.id)
}
