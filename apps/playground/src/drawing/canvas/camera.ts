import { clamp } from '../model/geometry'
import type { Box, Point } from '../model/shapes'

export const MIN_ZOOM = 0.05
export const MAX_ZOOM = 16

/** What a view shows: this box of the drawing, at so many screen pixels to the unit. */
export interface Camera extends Box {
  zoom: number
}

export function cameraOn(
  center: Point,
  zoom: number,
  screen: Pick<Box, 'width' | 'height'>,
): Camera {
  const [width, height] = [screen.width / zoom, screen.height / zoom]
  return { x: center.x - width / 2, y: center.y - height / 2, width, height, zoom }
}

export const allowedZoom = (zoom: number): number => clamp(zoom, MIN_ZOOM, MAX_ZOOM)

export function toDrawing({ x, y, zoom }: Camera, onScreen: Point): Point {
  return { x: x + onScreen.x / zoom, y: y + onScreen.y / zoom }
}

export function toScreen({ x, y, zoom }: Camera, point: Point): Point {
  return { x: (point.x - x) * zoom, y: (point.y - y) * zoom }
}
