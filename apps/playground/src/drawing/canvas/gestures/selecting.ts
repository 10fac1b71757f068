import { shallowEqual } from 'react-redux'
import { selectChosen, selectChosenIds, selectItems, selectShapes } from '../../editing/selectors'
import { selected, toggled, type DrawingState } from '../../editing/slice'
import { boxAround, contains, toFrame } from '../../model/geometry'
import { holdersOf } from '../../model/groups'
import { shapeAt, shapesTouching } from '../../model/hitTest'
import type { Point, Shape } from '../../model/shapes'
import { frameAround } from '../../model/transform'
import { hasLeft, type Gesture, type Input, type Surface } from './gesture'
import { moveGesture } from './transforming'

/** The pointer takes a shape with the outermost group that it is in. */
const holderIds = (state: DrawingState, shapes: Shape[]) =>
  holdersOf(selectItems(state), shapes).map(({ id }) => id)

function bandGesture(surface: Surface, start: Input, onClick: () => void): Gesture {
  const { dispatch, getState, showBand } = surface
  const before = selectChosenIds(getState())
  const kept = start.shiftKey ? before : []
  let isDrag = false
  return {
    move(input) {
      isDrag ||= hasLeft(start, input)
      if (!isDrag) return
      const band = boxAround([start.point, input.point])
      const touched = holderIds(getState(), shapesTouching(selectShapes(getState()), band))
      const ids = [...new Set([...kept, ...touched])]
      showBand(band)
      if (!shallowEqual(ids, getState().selection)) dispatch(selected(ids))
    },
    release: () => (isDrag ? showBand(null) : onClick()),
    cancel() {
      showBand(null)
      dispatch(selected(before))
    },
  }
}

/** The selection can be held anywhere in its frame, unless another shape is in front there. */
function holdsSelection(state: DrawingState, point: Point, hit: Shape | undefined): boolean {
  const chosen = selectChosen(state)
  if (hit && chosen.includes(hit)) return true
  if (chosen.every((shape) => shape.type === 'line')) return false
  const frame = frameAround(chosen)
  const shapes = selectShapes(state)
  const isBehind = !hit || shapes.indexOf(hit) < shapes.indexOf(chosen[0]!)
  return isBehind && contains({ ...frame, x: 0, y: 0 }, toFrame(frame, point))
}

/** A press with the select tool: a click selects, and a drag moves shapes or pulls a rubber band. */
export function selectGesture(surface: Surface, start: Input): Gesture {
  const state = surface.getState()
  const hit = shapeAt(selectShapes(state), start.point, start.tolerance)
  const hitIds = holderIds(state, hit ? [hit] : [])
  const select = (ids: string[]) => void surface.dispatch(selected(ids))

  // With Shift a band can start on top of a shape, such as a background that covers everything.
  if (start.shiftKey) {
    return bandGesture(surface, start, () => select(hitIds.reduce(toggled, state.selection)))
  }
  if (!holdsSelection(state, start.point, hit)) {
    if (!hit) return bandGesture(surface, start, () => select([]))
    select(hitIds)
  }
  return moveGesture(surface, start, () => select(hitIds))
}
