import type { UnknownAction } from '@reduxjs/toolkit'
import type { Point } from '../model/shapes'
import {
  selected,
  shapesDuplicated,
  shapesGrouped,
  shapesNudged,
  shapesOrdered,
  shapesUngrouped,
} from './slice'

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
const LONG_NUDGE = 10

export function nudgeFor({ key, shiftKey }: KeyboardEvent, ids: string[]): UnknownAction | null {
  const arrow = ARROWS[key]
  const length = shiftKey ? LONG_NUDGE : 1
  return arrow ? shapesNudged({ ids, by: { x: arrow.x * length, y: arrow.y * length } }) : null
}

function shortcutFor({ key, shiftKey }: KeyboardEvent, ids: string[]): UnknownAction | null {
  const letter = key.toLowerCase()
  if (letter === 'd') return shapesDuplicated(ids)
  if (letter !== 'g') return null
  if (shiftKey) return shapesUngrouped({ ids })
  return ids.length > 1 ? shapesGrouped(ids) : null
}

/** The keys that do the same to the selection in every view. */
export function editFor(event: KeyboardEvent, ids: string[]): UnknownAction | null {
  if (ids.length === 0) return null
  switch (event.key) {
    case 'Escape':
      return selected([])
    case ']':
      return shapesOrdered({ ids, order: 'forward' })
    case '[':
      return shapesOrdered({ ids, order: 'backward' })
    case '}':
      return shapesOrdered({ ids, order: 'front' })
    case '{':
      return shapesOrdered({ ids, order: 'back' })
    default:
      return event.ctrlKey || event.metaKey ? shortcutFor(event, ids) : null
  }
}
