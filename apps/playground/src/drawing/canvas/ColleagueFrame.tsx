import { ColleagueMark } from '../../documents/presence/ColleagueMark'
import type { LatestEdit } from '../../documents/presence/activitySlice'
import { useLatestEdit } from '../../documents/presence/useColleagueEdits'
import { useDocument } from '../../documents/useDocument'
import { selectShapes } from '../editing/selectors'
import { itemsWith, shapesIn } from '../model/groups'
import { drawingBounds } from '../model/outline'
import type { Drawing } from '../model/shapes'
import { toScreen, type Camera } from './camera'

/** Frames the shapes that a colleague last changed. */
export function ColleagueFrame({ camera }: { camera: Camera }) {
  const edit = useLatestEdit<Drawing, string[]>()
  return edit && <Frame camera={camera} edit={edit} />
}

function Frame({ camera, edit }: { camera: Camera; edit: LatestEdit<Drawing, string[]> }) {
  const bounds = drawingBounds(shapesIn(itemsWith(useDocument(selectShapes), edit.touched)))
  if (!bounds) return null
  const { x, y } = toScreen(camera, bounds)
  const [width, height] = [bounds.width * camera.zoom, bounds.height * camera.zoom]
  return <ColleagueMark time={edit.time} style={{ left: x, top: y, width, height }} />
}
