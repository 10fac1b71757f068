import { useTransaction } from '@backstitch/react'
import { useState, type RefObject } from 'react'
import {
  useDocumentAddress,
  useDocumentDispatch,
  useGetDocument,
} from '../../documents/useDocument'
import { selectShapes } from '../editing/selectors'
import { selected, shapeAdded, type DrawingState } from '../editing/slice'
import { textShape } from '../model/create'
import { round } from '../model/geometry'
import { DEFAULT_LOOK, type Look } from '../model/look'
import { drawingBounds } from '../model/outline'
import type { Box, Point, Shape } from '../model/shapes'
import { BLANK_SHEET, sheetFor } from '../model/sheet'
import { LINE_HEIGHT } from '../model/text'
import { SELECT, TOOLS, type Tool } from '../tools'
import type { Surface } from './gestures/gesture'
import { useCamera } from './useCamera'
import { useGesture } from './useGesture'
import { usePlacedPoints } from './usePlacedPoints'
import { useTextEditing } from './useTextEditing'

export type Canvas = ReturnType<typeof useCanvas>

/** A canvas's own state: tool, camera and work in progress. None of it is in the history. */
export function useCanvas(stage: RefObject<HTMLElement | null>) {
  const dispatch = useDocumentDispatch()
  const getState = useGetDocument<DrawingState>()
  const getShapes = () => selectShapes(getState())
  const [camera, controls] = useCamera(stage, useDocumentAddress().id, () => sheetFor(getShapes()))
  const [picked, setTool] = useState(SELECT)
  const [ownLook, setLook] = useState(DEFAULT_LOOK)
  const [dragged, showDraft] = useState<Shape | null>(null)
  const [band, showBand] = useState<Box | null>(null)
  const transaction = useTransaction()
  const slot = useGesture()
  const text = useTextEditing()
  const { open: path, press: placePoint } = usePlacedPoints(place)
  const tool = (path && TOOLS.find(({ type }) => type === path.type)) ?? picked
  const look = path?.look ?? ownLook

  function place(shape: Shape) {
    dispatch(shapeAdded(shape))
    if (shape.type !== 'pen') setTool(SELECT)
  }

  function changeLook(change: Partial<Look>) {
    setLook({ ...look, ...change })
    path?.restyle(change)
  }

  function pickTool(next: Tool) {
    path?.finish()
    setTool(next)
    setLook({ ...look, ...next.look })
    if (next.type) dispatch(selected([]))
  }

  function startText({ x, y }: Point) {
    const corner = { x: round(x), y: round(y - (look.fontSize * LINE_HEIGHT) / 2) }
    text.edit(textShape('', corner, look))
    setTool(SELECT)
  }

  const surface: Surface = {
    getState,
    dispatch,
    transaction,
    showDraft,
    showBand,
    place,
    placePoint,
  }
  const zoomToFit = () => controls.fit(drawingBounds(getShapes()) ?? BLANK_SHEET)
  const state = { camera, tool, look, draft: path?.preview ?? dragged, band, path }
  return { ...state, controls, surface, slot, text, pickTool, changeLook, startText, zoomToFit }
}
