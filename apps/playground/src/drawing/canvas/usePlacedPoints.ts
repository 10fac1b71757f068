import { useMemo, useState } from 'react'
import { useDraft } from '../../documents/drafts/useDraft'
import { useDraftUndo } from '../../documents/draftUndo'
import { pathShape } from '../model/create'
import { distance } from '../model/geometry'
import type { Look } from '../model/look'
import type { Point, Shape } from '../model/shapes'
import type { ClickedType } from '../tools'
import { aimedFrom, type Gesture, type Input } from './gestures/gesture'

const STEP_LABEL = 'Place point'

interface Path {
  type: ClickedType
  look: Look
  points: Point[]
  undone: Point[]
}

const isEnough = ({ type, points }: Path) => points.length >= (type === 'polygon' ? 3 : 2)

function undoControls(path: Path, setPath: (path: Path | undefined) => void) {
  const { points, undone } = path
  const keep = (count: number) => {
    const all = [...points, ...undone]
    const kept = { ...path, points: all.slice(0, count), undone: all.slice(count) }
    setPath(count > 0 ? kept : undefined)
  }
  return {
    undo: () => keep(points.length - 1),
    redo: () => keep(points.length + 1),
    canUndo: true,
    canRedo: undone.length > 0,
    undoLabel: STEP_LABEL,
    redoLabel: undone.length > 0 ? STEP_LABEL : null,
  }
}

/** A shape that is drawn click by click. Its points are a draft; the pointer's place is not stored. */
export function usePlacedPoints(place: (shape: Shape) => void) {
  const [path, setPath] = useDraft<Path>('points')
  const [pointer, aim] = useState<Input | null>(null)
  const controls = useMemo(() => path && undoControls(path, setPath), [path, setPath])
  useDraftUndo(controls)

  function finish(last = path) {
    setPath(undefined)
    if (last && isEnough(last)) place(pathShape(last.type, last.points, last.look))
  }

  /** A click on the last point ends the shape, as does closing a polygon. */
  function add(to: Path, input: Input) {
    const { type, points } = to
    const next = aimedFrom(points.at(-1)!, input)
    const isOn = (point: Point) => distance(point, next) <= input.tolerance
    const isEnd = isOn(points.at(-1)!) || (type === 'polygon' && isOn(points[0]!))
    if (!isEnd) setPath({ ...to, points: [...points, next], undone: [] })
    else if (isEnough(to)) finish(to)
  }

  function press({ point: { x, y } }: Input, type: ClickedType, look: Look): Gesture {
    const begun = path ?? { type, look, points: [{ x, y }], undone: [] }
    setPath(begun)
    aim(null)
    return { move: aim, release: (input) => add(begun, input), cancel: () => setPath(path) }
  }

  if (!path) return { press }
  const next = pointer ? [aimedFrom(path.points.at(-1)!, pointer)] : []
  const open = {
    ...path,
    preview: pathShape(path.type, [...path.points, ...next], path.look),
    aim,
    restyle: (change: Partial<Look>) => setPath({ ...path, look: { ...path.look, ...change } }),
    stepBack: controls!.undo,
    finish: () => finish(),
    cancel: () => setPath(undefined),
  }
  return { press, open }
}
