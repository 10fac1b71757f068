import { useRef, useState, type PointerEvent } from 'react'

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
      const by = Math.round((event.clientY - startY.current) / row.offsetHeight)
      stop()
      if (by !== 0) onDrop(by)
    },
    onPointerCancel: stop,
  }

  return { offset, handlers }
}
