import { subtract } from '../../model/geometry'
import type { Look } from '../../model/look'
import type { Point } from '../../model/shapes'
import { isClicked, SELECT, type Tool } from '../../tools'
import { dragOut, freehand } from './drawing'
import type { Gesture, Input, Surface } from './gesture'
import { selectGesture } from './selecting'
import { resizeGesture, rotateGesture, vertexGesture } from './transforming'

export function panGesture(start: Input, pan: (by: Point) => void): Gesture {
  let last = start.onScreen
  return {
    move({ onScreen }) {
      pan(subtract(onScreen, last))
      last = onScreen
    },
    release() {},
    cancel() {},
  }
}

/** The gesture that a press begins, by the tool in hand and the handle (if any) under it. */
export function toolGesture(
  surface: Surface,
  start: Input,
  { tool, look, handle }: { tool: Tool; look: Look; handle: DOMStringMap },
): Gesture | null {
  if (tool.type === 'text') return null
  if (tool.type === 'pen') return freehand(surface, start, look)
  if (isClicked(tool.type)) return surface.placePoint(start, tool.type, look)
  if (tool.type) return dragOut(surface, start, tool.type, look)
  if (tool !== SELECT) return null
  switch (handle.handle) {
    case 'rotate':
      return rotateGesture(surface, start)
    case 'resize':
      return resizeGesture(surface, start, { x: Number(handle.x), y: Number(handle.y) })
    case 'vertex':
      return vertexGesture(surface, start, Number(handle.index))
    default:
      return selectGesture(surface, start)
  }
}
