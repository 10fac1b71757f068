/**
 * A *point* is a state in a history. On the line of past and future it is a height of the past,
 * which counts dropped entries too, so that trimming never moves it. It is `null` once it is lost.
 */
export type Point = number | PointAside | null

/** A point among entries that a plugin keeps aside from the line. */
export interface PointAside {
  /** The id of the first of them. */
  readonly side: number
  /** How many of them are applied there. */
  readonly height: number
}

export interface Saves {
  /** The *saved point*: where the scope was when it was last saved. */
  readonly savedPoint: Point
  /** Where each save that has yet to end was started, oldest first. */
  readonly underWay: readonly { readonly id: number; readonly point: Point }[]
}

/** Says where a point is after a change to the entries. */
export type PointMap = (point: Point) => Point

export function onLine(map: (height: number) => Point): PointMap {
  return (point) => (typeof point === 'number' ? map(point) : point)
}

/** For when the states from a height upwards can no longer be reached. */
export function lostFrom(from: number): PointMap {
  return onLine((height) => (height >= from ? null : height))
}

/** For when an entry is put into the middle of the history, or taken out of it. */
export function shiftedFrom(from: number, by: number): PointMap {
  return onLine((height) => (height >= from ? height + by : height))
}

export function savedAt(savedPoint: Point): Saves {
  return { savedPoint, underWay: [] }
}

export function moveSaves(saves: Saves, map: PointMap): Saves {
  const savedPoint = map(saves.savedPoint)
  if (savedPoint === saves.savedPoint && !saves.underWay.length) return saves
  const underWay = saves.underWay.map(({ id, point }) => ({ id, point: map(point) }))
  return { savedPoint, underWay }
}
