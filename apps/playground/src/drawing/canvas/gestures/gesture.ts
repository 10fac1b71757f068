import type { DocumentDispatch } from '../../../documents/documentKind'
import type { DrawingState } from '../../editing/slice'
import { add, angleTo, distance, rotate, round } from '../../model/geometry'
import type { Look } from '../../model/look'
import type { Box, Point, Shape } from '../../model/shapes'
import type { Sample } from '../../model/transform'
import type { ClickedType } from '../../tools'

/** What a mouse, finger or stylus is doing. */
export interface Input {
  /** In the drawing's coordinates. */
  point: Sample
  onScreen: Point
  /** How far off the pointer may be, in the drawing's units. A finger gets more than a mouse. */
  tolerance: number
  shiftKey: boolean
  altKey: boolean
}

/** All that happens from a press until it is over. */
export interface Gesture {
  move(input: Input): void
  release(input: Input): void
  cancel(): void
  /** Whether it changes the document as it goes, in a transaction. */
  isLive?: boolean
  /** Whether the pointer's whole way matters, and not only where it is now. */
  isFreehand?: boolean
}

/** What a gesture works on. */
export interface Surface {
  getState(): DrawingState
  dispatch: DocumentDispatch
  transaction: { begin(label: string): void; commit(): void; cancel(): void }
  /** Shows a shape that is not in the document yet. */
  showDraft(shape: Shape | null): void
  showBand(band: Box | null): void
  /** Puts a finished shape in the document. */
  place(shape: Shape): void
  placePoint(start: Input, type: ClickedType, look: Look): Gesture
}

const ANGLE_STEP = 15

export const snapAngle = (angle: number): number => Math.round(angle / ANGLE_STEP) * ANGLE_STEP

/** The pointer's place, which Shift holds to steps of 15 degrees as seen from an origin. */
export function aimedFrom(origin: Point, { point, shiftKey }: Input): Point {
  const ray = { x: distance(origin, point), y: 0 }
  const { x, y } = shiftKey ? add(origin, rotate(ray, snapAngle(angleTo(origin, point)))) : point
  return { x: round(x), y: round(y) }
}

/** No hand is quite still, so a press becomes a drag only after some distance. */
export function hasLeft(start: Input, input: Input): boolean {
  return distance(start.point, input.point) > start.tolerance * 0.6
}
