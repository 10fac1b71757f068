import { listCommands, peek, slice, type EntryInfo, type History } from '../../history'
import type { HistoryEntry } from '../../types'
import type { Runtime } from '../runtime'
import { findScopeHistory } from '../state'
import { remember } from './memo'

/** A range of entries, read like the arguments of `Array.prototype.slice`. */
export interface EntryRange {
  /** The index of the first entry. A negative one counts from the end. */
  from?: number | undefined
  /** The index after the last entry. */
  to?: number | undefined
}

const NO_ENTRIES: readonly HistoryEntry[] = []

/**
 * A scope's entries, applied and undone, oldest first. A range costs only that range.
 *
 * @example
 * ```ts
 * const lastTen = selectEntries(store.getState(), 'main', { from: -10 })
 * ```
 */
export function selectEntries(
  state: object,
  scope?: string,
  { from = 0, to = Infinity }: EntryRange = {},
): readonly HistoryEntry[] {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_ENTRIES
  const list = () =>
    entriesBetween(found.history, from, to).map((info) => publicEntry(found.runtime, info))
  return remember(found, `${from}:${to}`, list, sameEntry)
}

/**
 * The entry that is next to be undone. Keep its id for `undoEntry`, or to amend it later.
 *
 * @example
 * ```ts
 * const id = selectUndoEntry(store.getState())?.id
 * ```
 */
export function selectUndoEntry(state: object, scope?: string): HistoryEntry | null {
  const found = findScopeHistory(state, scope)
  const newest = found && peek(found.history.past.entries)
  return newest ? publicEntry(found.runtime, newest.info) : null
}

/** Commands are listed only when asked for, or each merge event would cost its whole run. */
export function publicEntry({ memo, describeEntry }: Runtime, info: EntryInfo): HistoryEntry {
  // Selectors and events give the same object for the same entry.
  const publicEntries = (memo.entries ??= new WeakMap()) as WeakMap<EntryInfo, HistoryEntry>
  const known = publicEntries.get(info)
  if (known) return known
  let commands: HistoryEntry['commands'] | undefined
  const { id, label, time, meta } = info
  const entry = {
    id,
    label,
    time,
    ...(meta !== undefined && { meta }),
    ...describeEntry?.(info),
    get commands() {
      return (commands ??= listCommands(info.commands).map(({ type, label }) => ({ type, label })))
    },
  }
  publicEntries.set(info, entry)
  return entry
}

function entriesBetween(history: History, from: number, to: number): EntryInfo[] {
  const [past, future] = [history.past.entries, history.future.entries]
  const length = past.size + future.size
  const resolve = (index: number) =>
    clamp(Math.trunc(index < 0 ? length + index : index) || 0, length)
  const [start, end] = [resolve(from), resolve(to)]
  const applied = slice(past, start, clamp(end, past.size))
  const undone = slice(future, length - end, clamp(length - start, future.size)).reverse()
  return applied.concat(undone).map(({ info }) => info)
}

/** A compressed entry is made anew by each command, and may well read as before. */
function sameEntry(a: HistoryEntry, b: HistoryEntry): boolean {
  if (a === b) return true
  const mayBeSame = a.id === b.id && a.meta === b.meta && a.commands.length === b.commands.length
  // The app's `meta` need not be JSON.
  return mayBeSame && JSON.stringify({ ...a, meta: 0 }) === JSON.stringify({ ...b, meta: 0 })
}

function clamp(index: number, most: number): number {
  return Math.max(0, Math.min(index, most))
}
