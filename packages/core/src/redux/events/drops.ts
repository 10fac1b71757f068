import { countEntries, entriesOf, futuresOf, isCommand, partsOf } from '../../history'
import type { EntryInfo } from '../../history'
import { groupBy } from '../../support/collections'
import type { HistoryEntry } from '../../types'
import type { Performed, Report, Runtime, Scope } from '../runtime'
import { publicEntry } from '../selectors/selectEntries'
import { historyOf, historyStateOf } from '../state'
import { withStates, type HistoryEvent } from './events'
import { isSummary, moveOf } from './reports'

/** An entry has been dropped: no undo, redo or branch leads to it any more. */
export interface DropEvent<State = object> extends Omit<HistoryEvent<State>, 'kind'> {
  readonly kind: 'drop'
  /** The entry that was dropped. */
  readonly entry: HistoryEntry
}

/** Entries that have left one scope and may come back, by their ids. */
interface Doubtful {
  readonly scope: Scope
  readonly entries: Map<number, EntryInfo>
}

type PartLists = ReadonlySet<EntryInfo['parts']>

/**
 * Gives a function to call with each report. No entry counts as dropped while a plugin may yet bring
 * it back, as a rollback does.
 */
export function watchDrops(runtime: Runtime): (report: Report) => DropEvent[] {
  const doubts = new Map<string, Doubtful>()
  return (report) => {
    followMoves(doubts, report)
    const earlier = new Set(doubts.keys())
    noteDoubts(doubts, report)
    const { action, state } = report
    const theState = () => state
    return [...doubts.values()].flatMap(({ scope, entries }) => {
      if (runtime.mayBringBack?.(historyStateOf(state), scope.id)) return []
      doubts.delete(scope.id)
      const mayBeBack = earlier.has(scope.id) ? entriesIn(state, scope) : []
      for (const { id } of heldBy(mayBeBack)) entries.delete(id)
      const oldestFirst = [...entries.values()].sort((a, b) => a.id - b.id)
      return oldestFirst.map((info) => {
        const entry = publicEntry(runtime, info)
        const news = { kind: 'drop' as const, scope: scope.id, entry, action, conflicts: [] }
        return withStates(news, [], theState, theState)
      })
    })
  }
}

/** A scope that goes on under another id takes its doubts along. */
function followMoves(doubts: Map<string, Doubtful>, { performed }: Report): void {
  for (const { operation } of performed) {
    const move = moveOf(operation)
    const moving = move && doubts.get(move.from.id)
    if (!moving) continue
    const entries = new Map([...(doubts.get(move.to.id)?.entries ?? []), ...moving.entries])
    doubts.delete(move.from.id)
    doubts.set(move.to.id, { scope: move.to, entries })
  }
}

function noteDoubts(doubts: Map<string, Doubtful>, report: Report): void {
  const byScope = groupBy(report.performed.filter(mayHaveDropped), ({ scope }) => scope.id)
  for (const performed of byScope.values()) {
    const { scope } = performed[0] as Performed
    const entries = doubts.get(scope.id)?.entries ?? new Map<number, EntryInfo>()
    const [before, after] = [entriesIn(report.previousState, scope), entriesIn(report.state, scope)]
    // A rollback names an entry that may lie inside any other.
    const rolledBack = performed.some(({ outcome }) => outcome.event === 'rollback')
    const intact = rolledBack ? undefined : partsInBoth(before, after)
    // With a limit of 0, an entry goes as it comes.
    const named = performed.flatMap(({ outcome }) => outcome.entry ?? [])
    for (const info of heldBy(before, intact).concat(named)) entries.set(info.id, info)
    for (const { id } of heldBy(after, intact)) entries.delete(id)
    if (entries.size) doubts.set(scope.id, { scope, entries })
  }
}

/** An entry that was squashed into another lives as long as that. */
function heldBy(entries: EntryInfo[], skip?: PartLists): EntryInfo[] {
  return entries.flatMap((info) => partsOf(info, skip))
}

/** The lists of parts that are still held, if only by a new squash. Nothing in those has left. */
function partsInBoth(before: EntryInfo[], after: EntryInfo[]): PartLists {
  const old = new Set(before.map(({ parts }) => parts))
  const held = heldBy(after, old).map(({ parts }) => parts)
  return new Set(held.filter((parts) => old.has(parts)))
}

/** Counting spares the common operations a look at every entry. */
function mayHaveDropped({ operation, start, outcome }: Performed): boolean {
  const growth = countEntries(outcome.history) - countEntries(start.history)
  if (isSummary(operation) || outcome.event === 'rollback' || outcome.event === 'clear') return true
  const makesEntry = isCommand(operation) && start.history.run?.id !== operation.run.id
  return growth < (makesEntry ? 1 : 0)
}

function entriesIn(root: object, scope: Scope): EntryInfo[] {
  const history = historyOf(historyStateOf(root), scope)
  return [history.past, ...futuresOf(history)].flatMap(entriesOf).map(({ info }) => info)
}
