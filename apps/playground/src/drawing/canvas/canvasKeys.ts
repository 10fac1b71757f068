import { useEffect, useEffectEvent, type RefObject } from 'react'
import { isTaken, viewInUse } from '../../documents/viewFocus'
import { editFor, nudgeFor } from '../editing/keys'
import { selectChosen, selectChosenIds } from '../editing/selectors'
import { stockShape } from '../model/create'
import { centerOf } from '../model/geometry'
import { SELECT, TOOLS } from '../tools'
import type { Canvas } from './useCanvas'

export const ZOOM_STEP = 1.25

/** Enter draws with the tool in hand, in the middle of the view, or edits the selected text. */
function enter({ tool, look, camera, surface, text, startText }: Canvas) {
  const { x, y } = centerOf(camera)
  const middle = { x: Math.round(x), y: Math.round(y) }
  const [first, ...others] = selectChosen(surface.getState())
  if (tool.type === 'text') startText(middle)
  else if (tool.type) surface.place(stockShape(tool.type, middle, look))
  else if (first?.type === 'text' && others.length === 0) text.edit(first)
}

function viewCommand(canvas: Canvas, key: string): (() => void) | undefined {
  const { controls, camera, pickTool } = canvas
  const tool = TOOLS.find((candidate) => candidate.key === key.toLowerCase())
  if (tool) return () => pickTool(tool)
  return {
    Escape: canvas.tool === SELECT ? undefined : () => pickTool(SELECT),
    '+': () => controls.zoomBy(ZOOM_STEP),
    '=': () => controls.zoomBy(ZOOM_STEP),
    '-': () => controls.zoomBy(1 / ZOOM_STEP),
    '0': () => controls.zoomBy(1 / camera.zoom),
    '1': canvas.zoomToFit,
  }[key]
}

function pathCommand({ path }: Canvas, key: string, isOnStage: boolean) {
  if (key === 'Enter') return isOnStage ? path?.finish : undefined
  return { Escape: path?.cancel, Backspace: path?.stepBack }[key]
}

function commandFor(canvas: Canvas, event: KeyboardEvent, isOnStage: boolean) {
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey
  if (canvas.path) return pathCommand(canvas, event.key, isOnStage)
  const onView = isPlain && viewCommand(canvas, event.key)
  if (onView) return onView
  if (isOnStage && event.key === 'Enter') return () => enter(canvas)
  const ids = selectChosenIds(canvas.surface.getState())
  if (ids.length === 0) return
  const edit = (isOnStage && isPlain && nudgeFor(event, ids)) || editFor(event, ids)
  return edit && (() => canvas.surface.dispatch(edit))
}

/** The canvas in use answers keys wherever the focus is, unless a control or a gesture has them. */
export function useCanvasKeys(canvas: Canvas, stage: RefObject<HTMLElement | null>): void {
  const answer = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as Element
    if (viewInUse() !== stage.current || isTaken(event) || canvas.slot.current()) return
    const isOthers = event.key === 'Escape' ? 'select, [data-own-keys]' : 'select'
    if (target.closest(isOthers)) return
    const command = commandFor(canvas, event, target === stage.current || target === document.body)
    if (!command) return
    event.preventDefault()
    if (!target.closest('.pane')) stage.current?.focus({ preventScroll: true })
    command()
  })
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => answer(event)
    document.addEventListener('keydown', onKeyDown)
    return () => document.removeEventListener('keydown', onKeyDown)
  }, [])
}
