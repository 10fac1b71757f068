import { useId, useState, type MouseEvent, type PointerEvent, type RefObject } from 'react'
import { selectShapes } from '../editing/selectors'
import { selected } from '../editing/slice'
import { shapeAt } from '../model/hitTest'
import { PAN, SELECT } from '../tools'
import { ColleagueFrame } from './ColleagueFrame'
import type { Input } from './gestures/gesture'
import { panGesture, toolGesture } from './gestures/start'
import { Overlay } from './Overlay'
import { Picture } from './Picture'
import type { Canvas } from './useCanvas'
import { useIncomingImages } from './useIncomingImages'
import { inputOf, useNoFling, usePointers, useWheel } from './usePointers'

const MIDDLE_BUTTON = 1

/** The surface that takes pointers and keys. */
export function Stage({ canvas, ref }: { canvas: Canvas; ref: RefObject<HTMLDivElement | null> }) {
  const { camera, controls, slot, surface, tool, look, text, draft, band, path } = canvas
  const [hoverId, setHoverId] = useState<string>()
  const [isSpaceDown, setSpaceDown] = useState(false)
  const helpId = useId()
  const isPanning = tool === PAN || isSpaceDown

  const shapeUnder = ({ point, tolerance }: Input) =>
    shapeAt(selectShapes(surface.getState()), point, tolerance)

  function gestureFor(input: Input, { button, target }: PointerEvent) {
    // A number that is being typed belongs to the selection from before this press.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur()
    if (isPanning || button === MIDDLE_BUTTON) return panGesture(input, controls.pan)
    // This press only ends the editing of a text.
    if (text.draft) {
      text.finish()
      return null
    }
    return toolGesture(surface, input, { tool, look, handle: (target as SVGElement).dataset })
  }

  // A text opens on the click and not on the press, which would take the focus from it again.
  function onClick(event: MouseEvent) {
    if (isPanning) return
    const input = inputOf(event.currentTarget, camera, event)
    const hit = shapeUnder(input)
    const isDoubleClick = tool === SELECT && event.detail === 2
    if ((tool.type === 'text' || isDoubleClick) && hit?.type === 'text') {
      canvas.pickTool(SELECT)
      text.edit(hit)
    } else if (tool.type === 'text') canvas.startText(input.point)
    // A double click reaches into a group.
    else if (isDoubleClick && hit && !event.shiftKey) surface.dispatch(selected([hit.id]))
  }

  function onHover(input: Input | null) {
    path?.aim(input)
    setHoverId(input && tool === SELECT ? shapeUnder(input)?.id : undefined)
  }

  const pointers = usePointers({ camera, controls, slot, gestureFor, onHover })
  useWheel(ref, controls)
  useNoFling(ref)
  useIncomingImages(camera)

  return (
    <div
      ref={ref}
      className="drawing-stage"
      role="application"
      aria-label="Canvas"
      aria-describedby={helpId}
      tabIndex={0}
      data-takes-keys
      data-cursor={isPanning ? 'pan' : tool.type ? 'draw' : hoverId && 'move'}
      onClick={onClick}
      onKeyDown={(event) => void (event.key === ' ' && setSpaceDown(true))}
      onKeyUp={(event) => void (event.key === ' ' && setSpaceDown(false))}
      onBlur={() => setSpaceDown(false)}
      {...pointers}
    >
      <Picture camera={camera} hiddenId={text.draft?.shape.id} />
      <ColleagueFrame camera={camera} />
      <Overlay
        camera={camera}
        draft={draft}
        band={band}
        hoverId={tool === SELECT && !text.draft ? hoverId : undefined}
        showsSelection={!tool.type && !text.draft}
      />
      <p id={helpId} hidden>
        Enter draws with the chosen tool, and the arrow keys move the selection. The shape list, in
        the View menu, selects shapes by keyboard.
      </p>
    </div>
  )
}
