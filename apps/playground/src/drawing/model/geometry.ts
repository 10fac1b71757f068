import type { Box, Frame, Point } from './shapes'

export const radians = (angle: number): number => (angle * Math.PI) / 180

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y })

export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y })

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value))

/** Drops floating-point noise (and -0), so that a move there and back ends on equal values. */
export function round(value: number, digits = 2): number {
  return Math.round(value * 10 ** digits) / 10 ** digits + 0
}

/** The same direction, from 0 up to 360. */
export const normalAngle = (angle: number): number => round(((angle % 360) + 360) % 360) % 360

/** The direction from one point to another, in degrees clockwise from three o'clock. */
export function angleTo(from: Point, to: Point): number {
  return (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI
}

export function centerOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

export function rotate(point: Point, angle: number, pivot: Point = { x: 0, y: 0 }): Point {
  if (angle === 0) return point
  const { x, y } = subtract(point, pivot)
  const cos = Math.cos(radians(angle))
  const sin = Math.sin(radians(angle))
  return { x: pivot.x + x * cos - y * sin, y: pivot.y + x * sin + y * cos }
}

/** From a frame's own coordinates, whose origin is its top left corner, to the drawing's. */
export function fromFrame(frame: Frame, point: Point): Point {
  return rotate(add(frame, point), frame.rotation, centerOf(frame))
}

export function toFrame(frame: Frame, point: Point): Point {
  return subtract(rotate(point, -frame.rotation, centerOf(frame)), frame)
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ]
}

/** The smallest box that holds all of these boxes or points, of which there is at least one. */
export function boxAround(parts: readonly (Point & Partial<Box>)[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y, width = 0, height = 0 } of parts) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + width)
    bottom = Math.max(bottom, y + height)
  }
  return { x: left, y: top, width: right - left, height: bottom - top }
}

export function grow({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin }
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height
}

export function overlaps(a: Box, b: Box): boolean {
  return (
    a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height
  )
}
