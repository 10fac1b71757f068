import type { MergeRules } from '../merge'
import { NO_CURSORS, type Cursors } from './cursors'
import type { EffectCall, EntryInfo } from './entries/entry'
import type { BasicOperation, Run } from './operation'
import { moveSaves, savedAt, type Height, type HeightMap, type Saves } from './saves'
import { EMPTY_SIDE, trimSide, type Side } from './entries/side'
import type { Stack } from './entries/stack'
import { BARE_TREE, moveTree, type Tree } from './tree'

/** A *timeline* is the history of one scope. */
export interface Timeline {
  readonly rules: Rules
  readonly limit: number
  readonly past: Side
  readonly future: Side
  readonly saves: Saves
  readonly tree: Tree
  readonly run: Run | undefined
  readonly journal: Journal | undefined
  readonly cursors: Cursors
}

/** What a scope's options say. */
export interface Rules extends MergeRules {
  readonly plugins: readonly TimelinePlugin[]
}

/** Stands around each operation, as a middleware stands around an action. */
export type TimelinePlugin = (
  moment: Moment,
  operation: BasicOperation,
  next: (moment: Moment) => Outcome,
) => Outcome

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

export function createTimeline(rules: Rules, limit: number): Timeline {
  return {
    rules,
    limit,
    past: EMPTY_SIDE,
    future: EMPTY_SIDE,
    saves: savedAt(0),
    tree: BARE_TREE,
    run: undefined,
    journal: undefined,
    cursors: NO_CURSORS,
  }
}

export function isAtSavedPoint({ saves, past }: Timeline): boolean {
  return saves.savedPoint === past.entries.height
}

/** The number of entries that are applied at the saved point, if it can be reached. */
export function savedPosition(timeline: Timeline): number | null {
  return positionOf(timeline, timeline.saves.savedPoint)
}

/** The number of entries that are applied at a height, if undo or redo leads there. */
export function positionOf({ past, future }: Timeline, height: Height): number | null {
  if (height === null) return null
  const dropped = past.entries.height - past.entries.size
  const position = height - dropped
  return position >= 0 && position <= past.entries.size + future.entries.size ? position : null
}

/** Moves all that points into the line of entries: the saved point, checkpoints and forks. */
export function movePoints(timeline: Timeline, map: HeightMap): Timeline {
  return { ...timeline, saves: moveSaves(timeline.saves, map), tree: moveTree(timeline.tree, map) }
}

/** Drops the oldest past first, then the farthest future. */
export function trim(timeline: Timeline, size: number): Timeline {
  const future = trimSide(timeline.future, size)
  return { ...timeline, future, past: trimSide(timeline.past, size - future.entries.size) }
}
