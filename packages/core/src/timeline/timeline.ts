import type { MergeRules } from '../merge'
import type { EffectCall, EntryInfo } from './entry'
import type { BasicOperation, Run } from './operation'
import { savedAt, type Saves } from './saves'
import { EMPTY_SIDE, trimSide, type Side } from './side'
import type { Stack } from './stack'

/** A *timeline* is the history of one scope. */
export interface Timeline {
  readonly rules: MergeRules
  readonly limit: number
  readonly past: Side
  readonly future: Side
  readonly saves: Saves
  readonly run: Run | undefined
  readonly journal: Journal | undefined
}

/**
 * A *journal* holds every operation since the oldest open transaction made its first command. A
 * rollback performs them again without that transaction's commands, as if those had never been.
 */
export interface Journal {
  readonly start: Moment
  readonly operations: Stack<BasicOperation>
  /** The open transactions that have commands in it. */
  readonly open: readonly number[]
}

/** A timeline, and the value that its scope has at the same time. */
export interface Moment {
  readonly timeline: Timeline
  readonly value: unknown
}

/** The moment after an operation, and what the operation did. */
export interface Outcome extends Moment {
  /** The entry that was made, joined or moved. */
  readonly entry?: EntryInfo | undefined
  readonly calls?: readonly EffectCall[] | undefined
  readonly conflicts?: readonly string[]
}

export function createTimeline(rules: MergeRules, limit: number): Timeline {
  return {
    rules,
    limit,
    past: EMPTY_SIDE,
    future: EMPTY_SIDE,
    saves: savedAt(0),
    run: undefined,
    journal: undefined,
  }
}

export function isAtSavedPoint({ saves, past }: Timeline): boolean {
  return saves.savedPoint === past.entries.height
}

/** The number of entries that are applied at the saved point, if it can be reached. */
export function savedPosition({ saves, past, future }: Timeline): number | null {
  if (saves.savedPoint === null) return null
  const dropped = past.entries.height - past.entries.size
  const position = saves.savedPoint - dropped
  return position >= 0 && position <= past.entries.size + future.entries.size ? position : null
}

/** Drops the oldest past first, then the farthest future. */
export function trim(timeline: Timeline, size: number): Timeline {
  const future = trimSide(timeline.future, size)
  return { ...timeline, future, past: trimSide(timeline.past, size - future.entries.size) }
}
