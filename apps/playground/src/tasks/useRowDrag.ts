import { useRef, useState, type PointerEvent } from 'react'

/** How many rows lie between this one and the pointer, with the one under it. Upwards is negative. */
function placesTo(y: number, row: Element): number {
  const rows = [...(row.parentElement?.children ?? [])]
  const boxes = rows.map((each) => each.getBoundingClientRect())
  const index = rows.indexOf(row)
  const above = boxes.slice(0, index).filter(({ bottom }) => bottom > y)
  const below = boxes.slice(index + 1).filter(({ top }) => top < y)
  return below.length - above.length
}

/** Lets a handle drag its row, by mouse or by touch. `onDrop` gets the number of places moved. */
export function useRowDrag(onDrop: (by: number) => void) {
  const startY = useRef<number | null>(null)
  const [offset, setOffset] = useState(0)

  function stop() {
    startY.current = null
    setOffset(0)
  }

  const handlers = {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      if (event.button !== 0) return
      startY.current = event.clientY
      event.currentTarget.setPointerCapture(event.pointerId)
    },
    onPointerMove(event: PointerEvent) {
      if (startY.current !== null) setOffset(event.clientY - startY.current)
    },
    onPointerUp(event: PointerEvent) {
      const row = event.currentTarget.closest('li')
      if (startY.current === null || !row) return
      const by = placesTo(event.clientY, row)
      stop()
      if (by !== 0) onDrop(by)
    },
    onPointerCancel: stop,
  }

  return { offset, handlers }
}
