import type { KeyboardEvent } from 'react'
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

function commandFor(canvas: Canvas, event: KeyboardEvent, isOnStage: boolean) {
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey
  const onView = isPlain && viewCommand(canvas, event.key)
  if (onView) return onView
  if (isOnStage && event.key === 'Enter') return () => enter(canvas)
  const ids = selectChosenIds(canvas.surface.getState())
  const edit = (isOnStage && isPlain && nudgeFor(event, ids)) || editFor(event, ids)
  return edit && (() => canvas.surface.dispatch(edit))
}

/** Answers a key pressed anywhere in the canvas view, unless a field or a gesture has it. */
export function onCanvasKey(canvas: Canvas, event: KeyboardEvent): void {
  const target = event.target as Element
  const isTyping = target.matches('textarea, select, input:not([type=range], [type=color])')
  if (isTyping || event.defaultPrevented || canvas.slot.current()) return
  const command = commandFor(canvas, event, target.matches('.drawing-stage'))
  if (!command) return
  event.preventDefault()
  command()
}
