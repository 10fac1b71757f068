// The checkpoints of a history, and which of them are in reach.
import { lastWhere, positionOf, type History, type Point, type PointMap } from '../base'

export interface NamedPoint {
  readonly name: string
  readonly point: Point
  /** The ids of the entries that were undone, or on a branch, when it was named. A discard leaves them. */
  readonly spared: ReadonlySet<number>
  readonly isModal?: boolean | undefined
  /** If it is modal, the id of the branch that is to be the future again when it ends. */
  readonly redo?: number | undefined
}

export interface NamedHistory extends History {
  /** In the order in which they were named. */
  readonly checkpoints?: readonly NamedPoint[]
}

const NO_POINTS: readonly NamedPoint[] = []

export function namedPointsOf({ checkpoints = NO_POINTS }: NamedHistory): readonly NamedPoint[] {
  return checkpoints
}

export function findNamedPoint(history: History, name: string): NamedPoint | undefined {
  return namedPointsOf(history).find((each) => each.name === name)
}

/** The one that was named last, and so is the first to end. */
export function innermostModal(history: History): NamedPoint | undefined {
  return lastWhere(namedPointsOf(history), ({ isModal }) => !!isModal)
}

/** Whether a modal checkpoint that was named later stands in the way. */
export function isShutOut(history: History, named: NamedPoint): boolean {
  const [all, modal] = [namedPointsOf(history), innermostModal(history)]
  return !!modal && all.indexOf(named) < all.indexOf(modal)
}

/** A modal checkpoint must be able to end even after `clearHistory`, so then it is at the start. */
export function positionOfNamed(history: History, { point, isModal }: NamedPoint): number | null {
  return positionOf(history, point) ?? (isModal ? 0 : null)
}

/** The position that no undo goes below. */
export function floorOf(history: History): number {
  const modal = innermostModal(history)
  return (modal && positionOfNamed(history, modal)) ?? 0
}

export function moveNamedPoints(history: History, map: PointMap): NamedHistory {
  const all = namedPointsOf(history)
  if (all.every(({ point }) => map(point) === point)) return history
  return { ...history, checkpoints: all.map((each) => ({ ...each, point: map(each.point) })) }
}
