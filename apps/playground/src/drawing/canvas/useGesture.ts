import { useHistoryEvent } from '@backstitch/react'
import { useEffect, useMemo, useRef } from 'react'
import type { Gesture, Input } from './gestures/gesture'

export interface GestureSlot {
  current(): Gesture | null
  begin(gesture: Gesture | null): void
  release(input: Input): void
  cancel(): void
}

/** Holds the gesture that is under way, and lets Escape and undo end it. */
export function useGesture(): GestureSlot {
  const ref = useRef<Gesture | null>(null)

  const slot = useMemo((): GestureSlot => {
    const take = () => {
      const gesture = ref.current
      ref.current = null
      return gesture
    }
    return {
      current: () => ref.current,
      begin: (gesture) => void (ref.current = gesture),
      release: (input) => take()?.release(input),
      cancel: () => take()?.cancel(),
    }
  }, [])

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || !slot.current()) return
      event.stopPropagation()
      slot.cancel()
    }
    // On the window, since a finger or a stylus can drag without bringing the focus along.
    addEventListener('keydown', onKeyDown, true)
    return () => removeEventListener('keydown', onKeyDown, true)
  }, [slot])

  // Undo in mid-drag closes the transaction, so the pointer has nothing left to hold.
  useHistoryEvent(({ kind }) => {
    if (['undo', 'redo', 'rollback'].includes(kind) && slot.current()?.isLive) slot.cancel()
  })

  return slot
}
