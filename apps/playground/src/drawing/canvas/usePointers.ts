import { useEffect, useRef, type DOMAttributes, type PointerEvent, type RefObject } from 'react'
import { boxAround, centerOf, distance, round, subtract } from '../model/geometry'
import type { Point } from '../model/shapes'
import { toDrawing, type Camera } from './camera'
import type { Gesture, Input } from './gestures/gesture'
import type { CameraControls } from './useCamera'
import type { GestureSlot } from './useGesture'

const MOUSE_TOLERANCE = 5
const FINGER_TOLERANCE = 12
const PIXELS_PER_LINE = 20

type Pointer = Pick<MouseEvent, 'clientX' | 'clientY' | 'shiftKey' | 'altKey'> & {
  pointerType?: string
  pressure?: number
}

function placeIn(element: Element, { clientX, clientY }: Pointer): Point {
  return subtract({ x: clientX, y: clientY }, element.getBoundingClientRect())
}

export function inputOf(element: Element, camera: Camera, pointer: Pointer): Input {
  const { pointerType, pressure, shiftKey, altKey } = pointer
  const onScreen = placeIn(element, pointer)
  const { x, y } = toDrawing(camera, onScreen)
  const point = { x: round(x, 1), y: round(y, 1), ...(pointerType === 'pen' && { pressure }) }
  const tolerance = (pointerType === 'touch' ? FINGER_TOLERANCE : MOUSE_TOLERANCE) / camera.zoom
  return { point, onScreen, tolerance, shiftKey, altKey }
}

/** The wheel pans. With Ctrl it zooms, which is also how a pinch on a trackpad arrives. */
export function useWheel(ref: RefObject<HTMLElement | null>, controls: CameraControls): void {
  useEffect(() => {
    const element = ref.current!
    function onWheel(event: WheelEvent) {
      event.preventDefault()
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? -1 : -PIXELS_PER_LINE
      const [x, y] = [event.deltaX * unit, event.deltaY * unit]
      if (event.ctrlKey || event.metaKey) {
        const step = Math.sign(y) * Math.min(Math.abs(y), 20)
        controls.zoomBy(Math.exp(step / 100), placeIn(element, event))
      } else controls.pan(event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y })
    }
    // React listens to the wheel passively, and so could not stop the page from zooming.
    element.addEventListener('wheel', onWheel, { passive: false })
    return () => element.removeEventListener('wheel', onWheel)
  }, [ref, controls])
}

/** Even under `touch-action: none`, Chromium ends a quick drag in a fling that eats the next tap. */
export function useNoFling(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = ref.current!
    const prevent = (event: TouchEvent) => void (event.cancelable && event.preventDefault())
    element.addEventListener('touchmove', prevent, { passive: false })
    return () => element.removeEventListener('touchmove', prevent)
  }, [ref])
}

function pinch(controls: CameraControls, still: Point, from: Point, to: Point) {
  controls.pan({ x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 })
  const factor = distance(still, to) / distance(still, from)
  if (factor > 0 && factor < Infinity) controls.zoomBy(factor, centerOf(boxAround([still, to])))
}

interface Options {
  camera: Camera
  controls: CameraControls
  slot: GestureSlot
  gestureFor(input: Input, event: PointerEvent): Gesture | null
  onHover(input: Input | null): void
}

/** One pointer drives a gesture. Two fingers zoom and pan, and a palm beside a stylus is ignored. */
export function usePointers(options: Options): DOMAttributes<HTMLElement> {
  const { camera, controls, slot, gestureFor, onHover } = options
  const driver = useRef<{ id: number; type: string } | null>(null)
  const fingers = useRef(new Map<number, Point>())
  const read = (event: PointerEvent) => inputOf(event.currentTarget, camera, event)

  function letGo() {
    slot.cancel()
    driver.current = null
  }

  function onPointerDown(event: PointerEvent) {
    const { pointerId: id, pointerType: type } = event
    if (event.button > 1 || (driver.current && driver.current.type !== 'touch')) return
    const input = read(event)
    event.currentTarget.setPointerCapture(id)
    if (driver.current) letGo()
    if (type !== 'touch') fingers.current.clear()
    else if (fingers.current.set(id, input.onScreen).size > 1) return
    driver.current = { id, type }
    onHover(null)
    slot.begin(gestureFor(input, event))
  }

  function drive({ currentTarget, nativeEvent }: PointerEvent, input: Input) {
    const gesture = slot.current()
    if (!gesture) return driver.current || onHover(input)
    // A browser sends one move per frame, but a quick stroke needs the points in between too.
    const between = gesture.isFreehand ? (nativeEvent.getCoalescedEvents?.() ?? []) : []
    for (const pointer of between) gesture.move(inputOf(currentTarget, camera, pointer))
    gesture.move(input)
  }

  function onPointerMove(event: PointerEvent) {
    const input = read(event)
    const from = fingers.current.get(event.pointerId)
    if (from) fingers.current.set(event.pointerId, input.onScreen)
    if (driver.current ? driver.current.id === event.pointerId : event.pointerType !== 'touch') {
      drive(event, input)
    } else if (from && fingers.current.size === 2) {
      const [, still] = [...fingers.current].find(([id]) => id !== event.pointerId)!
      pinch(controls, still, from, input.onScreen)
    }
  }

  function onPointerUp(event: PointerEvent) {
    if (driver.current?.id !== event.pointerId) return
    driver.current = null
    slot.release(read(event))
  }

  /** Follows every lift, and also a press that the system takes away. */
  function onPointerGone({ pointerId }: PointerEvent) {
    fingers.current.delete(pointerId)
    if (driver.current?.id === pointerId) letGo()
  }

  return {
    onPointerDown,
    onPointerMove,
    onPointerUp(event) {
      onPointerUp(event)
      onPointerGone(event)
    },
    onPointerCancel: onPointerGone,
    onLostPointerCapture: onPointerGone,
    onPointerLeave: () => onHover(null),
  }
}
