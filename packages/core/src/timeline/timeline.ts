import type { Mask } from '../changes'
import type { Journal } from './journal'
import type { Run } from './operation'
import { EMPTY_SIDE, sideOf, type Side } from './side'
import { keepTop } from './stack'

/** A point in the history, as a height of the past. It is `NaN` once no state matches it. */
export interface Mark {
  readonly height: number
  /** Names a save that is under way. */
  readonly save?: number | undefined
}

export interface Timeline {
  readonly mask: Mask
  readonly limit: number
  readonly past: Side
  readonly future: Side
  /** The saved point, and then the saves that are under way, oldest first. */
  readonly marks: readonly Mark[]
  readonly run: Run | undefined
  readonly journal: Journal | undefined
}

export function createTimeline(mask: Mask, limit: number): Timeline {
  return {
    mask,
    limit,
    past: EMPTY_SIDE,
    future: EMPTY_SIDE,
    marks: [{ height: 0 }],
    run: undefined,
    journal: undefined,
  }
}

export function isAtSavedPoint({ marks, past }: Timeline): boolean {
  return marks[0]!.height === past.entries.height
}

export function savedPosition({ marks, past, future }: Timeline): number | null {
  const position = marks[0]!.height - past.entries.height + past.entries.size
  return position >= 0 && position <= past.entries.size + future.entries.size ? position : null
}

/** Moves the marks from a height upwards. A distance of `NaN` puts them out of reach for good. */
export function shiftMarks(marks: readonly Mark[], from: number, by: number): readonly Mark[] {
  return marks.map((mark) => (mark.height >= from ? { ...mark, height: mark.height + by } : mark))
}

export function trimSide(side: Side, size: number): Side {
  return side.entries.size > size ? sideOf(keepTop(side.entries, size), side.drift) : side
}

/** Drops the oldest past first, then the farthest future. */
export function trim(timeline: Timeline, size: number): Timeline {
  const future = trimSide(timeline.future, size)
  return { ...timeline, future, past: trimSide(timeline.past, size - future.entries.size) }
}
