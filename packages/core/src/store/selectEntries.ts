import { listCommands, slice, type EntryInfo } from '../timeline'
import { remember } from './remember'
import { readScope } from './status'
import type { HistoryEntry } from './types'

/** A range of entries, read like the arguments of `Array.prototype.slice`. */
export interface EntryRange {
  /** The index of the first entry. A negative one counts from the end. */
  from?: number | undefined
  /** The index after the last entry. */
  to?: number | undefined
}

const views = /* @__PURE__ */ new WeakMap<EntryInfo, HistoryEntry>()

/** Commands are listed only when asked for, or each merge event would cost its whole run. */
export function viewOf(info: EntryInfo): HistoryEntry {
  let commands: HistoryEntry['commands'] | undefined
  const view = views.get(info) ?? {
    ...info,
    get commands() {
      return (commands ??= listCommands(info.commands))
    },
  }
  views.set(info, view)
  return view
}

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
  const [found] = readScope(state, scope)
  return remember(
    found,
    `${from}:${to}`,
    () => {
      const [past, future] = [found.timeline.past.entries, found.timeline.future.entries]
      const length = past.size + future.size
      const [start, end] = [from, to].map((index) =>
        clamp(Math.trunc(index < 0 ? length + index : index) || 0, length),
      ) as [number, number]
      const applied = slice(past, start, clamp(end, past.size))
      const undone = slice(future, length - end, clamp(length - start, future.size)).reverse()
      return applied.concat(undone).map(({ info }) => viewOf(info))
    },
    sameEntry,
  )
}

/** A compressed entry is made anew by each command, and may well read as before. */
function sameEntry(a: HistoryEntry, b: HistoryEntry): boolean {
  return (
    a === b ||
    (a.id === b.id &&
      a.commands.length === b.commands.length &&
      JSON.stringify(a) === JSON.stringify(b))
  )
}

function clamp(index: number, most: number): number {
  return Math.max(0, Math.min(index, most))
}
