import { checkLimit, lastOf, metaOf, subscribeToHistory } from '../../plugins/base'
import type { HistoryEvent, HistoryStore } from '../../plugins/base'

/** One event. It holds no state and no payload, so it is cheap to keep. */
export interface LogbookLine {
  /** When it happened, in milliseconds since the epoch. */
  readonly time: number
  readonly kind: HistoryEvent['kind']
  readonly scope: string
  /** The label of the entry, or `null` for an event that has none. */
  readonly label: string | null
  readonly actionType: string
  /** The paths that were left as someone else set them. */
  readonly conflicts: readonly string[]
  /** The number of commands, if `joinRuns` made one line of several. */
  readonly count?: number
}

/** A running record of a store's history events. */
export interface Logbook {
  /** The lines, oldest first. It is the same array until they change. */
  lines(): readonly LogbookLine[]
  /** Drops the lines, and goes on recording. */
  clear(): void
  /** Ends the recording, and keeps the lines. */
  stop(): void
}

/** The options of `createLogbook`. */
export interface LogbookOptions {
  /** The number of lines to keep. Default: 1000. */
  limit?: number | undefined
  /**
   * Makes one line of consecutive commands that merge, such as the keystrokes of a word. Default: a
   * line for each command.
   */
  joinRuns?: boolean | undefined
}

/**
 * Keeps a line for each of the latest events in all scopes. Unlike the history, it also remembers
 * what was undone, rolled back or cleared. Unrecorded changes leave no line. Lines hold no state or
 * payloads, but labels and conflict paths may quote what a user typed.
 *
 * @example
 * ```ts
 * const logbook = createLogbook(store, { limit: 200 })
 * window.addEventListener('error', () => console.table(logbook.lines()))
 * ```
 */
export function createLogbook(store: HistoryStore, options: LogbookOptions = {}): Logbook {
  const { limit = 1000, joinRuns = false } = options
  checkLimit(limit)
  let kept: LogbookLine[] = []
  let shown: readonly LogbookLine[] | undefined
  const latest = () => kept.slice(Math.max(0, kept.length - limit))
  const stop = subscribeToHistory(store, (event) => {
    if (!limit) return
    const line = lineOf(event)
    const last = lastOf(kept)
    if (joinRuns && last && continues(line, last)) kept[kept.length - 1] = join(last, line)
    else kept.push(line)
    // Cutting only at twice the limit makes the copying constant per line.
    if (kept.length > 2 * limit) kept = latest()
    shown = undefined
  })
  return {
    lines: () => (shown ??= latest()),
    clear() {
      if (kept.length) shown = undefined
      kept = []
    },
    stop,
  }
}

function lineOf({ kind, scope, entry, action, conflicts }: HistoryEvent): LogbookLine {
  const time = metaOf(action)?.time ?? Date.now()
  return { time, kind, scope, label: entry?.label ?? null, actionType: action.type, conflicts }
}

function continues(line: LogbookLine, last: LogbookLine): boolean {
  const isOfRun = last.kind === 'record' || last.kind === 'merge'
  return isOfRun && line.kind === 'merge' && line.scope === last.scope
}

/** A run's label may grow with it, as from "Type h" to "Type harbour". */
function join(first: LogbookLine, { label }: LogbookLine): LogbookLine {
  return { ...first, label, count: (first.count ?? 1) + 1 }
}
