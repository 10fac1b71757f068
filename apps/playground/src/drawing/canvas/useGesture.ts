import { subscribeToHistory } from '@backstitch/core'
import { useEffect, useMemo, useRef } from 'react'
import { useStore } from 'react-redux'
import { scopeOf } from '../../documents/documentAddress'
import { useDocumentAddress } from '../../documents/useDocument'
import type { Gesture, Input } from './gestures/gesture'

export interface GestureSlot {
  current(): Gesture | null
  begin(gesture: Gesture | null): void
  release(input: Input): void
  finish(): void
  cancel(): void
}

function answerKey(slot: GestureSlot, event: KeyboardEvent) {
  const gesture = slot.current()
  if (!gesture) return
  if (event.key === 'Escape') slot.cancel()
  else if (event.key === 'Enter' && gesture.finish) slot.finish()
  else if (event.key === 'Backspace' && gesture.stepBack) gesture.stepBack()
  else return
  event.preventDefault()
  event.stopPropagation()
}

/** Holds the gesture that is under way, and lets keys and undo end it. */
export function useGesture(): GestureSlot {
  const ref = useRef<Gesture | null>(null)
  const store = useStore<object>()
  const scope = scopeOf(useDocumentAddress())

  const slot = useMemo((): GestureSlot => {
    const take = () => {
      const gesture = ref.current
      ref.current = null
      return gesture
    }
    return {
      current: () => ref.current,
      begin: (gesture) => void (ref.current = gesture),
      release(input) {
        const gesture = take()
        if (gesture?.release(input)) ref.current = gesture
      },
      finish: () => void (ref.current?.finish && take()?.finish?.()),
      cancel: () => take()?.cancel(),
    }
  }, [])

  useEffect(() => {
    // On the window, since a finger or a stylus can drag without bringing the focus along.
    const onKeyDown = (event: KeyboardEvent) => answerKey(slot, event)
    addEventListener('keydown', onKeyDown, true)
    return () => removeEventListener('keydown', onKeyDown, true)
  }, [slot])

  // Undo in mid-drag closes the transaction, so the pointer has nothing left to hold.
  useEffect(
    () =>
      subscribeToHistory(store, (event) => {
        const isClosed = ['undo', 'redo', 'rollback'].includes(event.kind)
        if (isClosed && event.scope === scope && slot.current()?.isLive) slot.cancel()
      }),
    [store, scope, slot],
  )

  return slot
}
