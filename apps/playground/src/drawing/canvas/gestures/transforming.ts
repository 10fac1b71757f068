import { selectChosen, selectChosenIds, selectChosenItems } from '../../editing/selectors'
import {
  shapesDuplicated,
  shapesMoved,
  shapesResized,
  shapesRotated,
  vertexMoved,
} from '../../editing/slice'
import { angleTo, centerOf, rotate, round, subtract } from '../../model/geometry'
import { inWords } from '../../model/names'
import type { Frame, Point } from '../../model/shapes'
import { frameAround, keepsProportions } from '../../model/transform'
import { aimedFrom, hasLeft, snapAngle, type Gesture, type Input, type Surface } from './gesture'

const SMALLEST_SIDE = 4

interface Drag {
  label: string
  /** Called once, when the press has become a drag. Gives what to do at each step. */
  begin(): (input: Input) => void
  onClick?(): void
}

const chosenInWords = ({ getState }: Surface) => inWords(selectChosenItems(getState()))

/** A drag is one transaction: letting go commits it as one entry, and Escape rolls it back. */
function drag({ transaction }: Surface, start: Input, { label, begin, onClick }: Drag): Gesture {
  let step: ((input: Input) => void) | undefined
  return {
    isLive: true,
    move(input) {
      if (!step && hasLeft(start, input)) {
        transaction.begin(label)
        step = begin()
      }
      step?.(input)
    },
    release: () => void (step ? transaction.commit() : onClick?.()),
    cancel: () => void (step && transaction.cancel()),
  }
}

/** Turns the pointer's places into the steps between them. */
function inSteps(start: Input, take: (by: Point) => void): (input: Input) => void {
  let last: Point = start.point
  return (input) => {
    const place = aimedFrom(start.point, input)
    take({ x: round(place.x - last.x), y: round(place.y - last.y) })
    last = place
  }
}

export function moveGesture(surface: Surface, start: Input, onClick: () => void): Gesture {
  const { dispatch, getState } = surface
  const originals = selectChosenIds(getState())
  const label = `${start.altKey ? 'Duplicate' : 'Move'} ${chosenInWords(surface)}`
  function begin() {
    if (start.altKey) dispatch(shapesDuplicated(originals, { x: 0, y: 0 }))
    const ids = selectChosenIds(getState())
    return inSteps(start, (by) => dispatch(shapesMoved({ ids, by })))
  }
  return drag(surface, start, { label, begin, onClick })
}

export function vertexGesture(surface: Surface, start: Input, index: number): Gesture {
  const ids = selectChosenIds(surface.getState())
  const begin = () => inSteps(start, (by) => surface.dispatch(vertexMoved({ ids, index, by })))
  return drag(surface, start, { label: 'Move point', begin })
}

export function rotateGesture(surface: Surface, start: Input): Gesture {
  const ids = selectChosenIds(surface.getState())
  const frame = frameAround(selectChosen(surface.getState()))
  const pivot = centerOf(frame)
  let last = frame.rotation
  function step({ point, shiftKey }: Input) {
    const free = frame.rotation + angleTo(pivot, point) - angleTo(pivot, start.point)
    const rotation = shiftKey ? snapAngle(free) : Math.round(free)
    surface.dispatch(shapesRotated({ ids, angle: round(rotation - last), pivot }))
    last = rotation
  }
  return drag(surface, start, { label: `Rotate ${chosenInWords(surface)}`, begin: () => step })
}

/** By how much a frame grows when a handle, given in fractions of it, is pulled so far. */
function scaleFor(frame: Frame, handle: Point, pull: Point, isEven: boolean): Point {
  const along = (side: number, direction: number, length: number) =>
    side > 0 && direction !== 0 ? [Math.max(SMALLEST_SIDE, side + direction * length) / side] : []
  const across = along(frame.width, Math.sign(handle.x - 0.5), pull.x)
  const down = along(frame.height, Math.sign(handle.y - 0.5), pull.y)
  const factors = [...across, ...down]
  if (!isEven || factors.length === 0) return { x: across[0] ?? 1, y: down[0] ?? 1 }
  return { x: Math.max(...factors), y: Math.max(...factors) }
}

export function resizeGesture(surface: Surface, start: Input, handle: Point): Gesture {
  const chosen = selectChosen(surface.getState())
  const ids = selectChosenIds(surface.getState())
  const frame = frameAround(chosen)
  const anchor = { x: 1 - handle.x, y: 1 - handle.y }
  const isCorner = handle.x !== 0.5 && handle.y !== 0.5
  const prefersEven = isCorner && chosen.every((shape) => shape.type === 'image')
  let last = { x: 1, y: 1 }
  function step({ point, shiftKey }: Input) {
    const pull = rotate(subtract(point, start.point), -frame.rotation)
    const total = scaleFor(
      frame,
      handle,
      pull,
      keepsProportions(chosen) || shiftKey !== prefersEven,
    )
    const scale = { x: total.x / last.x, y: total.y / last.y }
    surface.dispatch(shapesResized({ ids, anchor, scale }))
    last = total
  }
  return drag(surface, start, { label: `Resize ${chosenInWords(surface)}`, begin: () => step })
}
