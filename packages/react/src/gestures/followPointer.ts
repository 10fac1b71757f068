import { directionOfKey } from '../shortcuts/keys'
import type { Gesture } from './openGesture'
import { endAfterThisInput, swallow, type Watch } from './watch'

/** Keeps a gesture open from a press until that pointer lets go, wherever it does. */
export function followPointer(watch: Watch, open: () => Gesture, press: PointerEvent): void {
  const gesture = open()
  let phase: 'dragging' | 'abandoned' | 'released' = 'dragging'
  watch.atEnd(gesture.commit)

  function abandon(close: () => void) {
    phase = 'abandoned'
    close()
    // The pointer is still down, and each further move would be an entry of its own.
    for (const type of ['pointermove', 'mousemove', 'touchmove'] as const) watch.on(type, swallow)
  }

  watch.on('keydown', (event) => {
    if (phase !== 'dragging') return
    if (event.key === 'Escape') {
      swallow(event)
      abandon(gesture.cancel)
    } else if (directionOfKey(event)) {
      // The undo that follows takes back the drag so far, and leaves the pointer nothing to hold.
      abandon(gesture.commit)
    }
  })
  watch.on('pointerup', ({ pointerId }) => {
    if (pointerId !== press.pointerId) return
    // A control may take one last value from the place where it is let go.
    if (phase === 'abandoned') watch.atEnd(open().cancel)
    phase = 'released'
    endAfterThisInput(watch)
  })
  watch.on('pointercancel', ({ pointerId }) => {
    if (pointerId !== press.pointerId) return
    gesture.cancel()
    watch.end()
  })
  endOnMissedRelease(watch, press)
}

/** The page hears of no release that happens over a context menu or after a switch of windows. */
function endOnMissedRelease(watch: Watch, press: PointerEvent): void {
  watch.on('pointermove', ({ pointerId, pointerType, buttons, target }) => {
    const isOurMouse = pointerId === press.pointerId && pointerType === 'mouse'
    // A locked pointer cannot be let go unseen, and Firefox centres it by a move that may lack buttons.
    const isLocked = (target as Element).ownerDocument?.pointerLockElement
    if (isOurMouse && buttons === 0 && !isLocked) watch.end()
  })
  watch.on('pointerdown', ({ isPrimary, pointerType }) => {
    const isPalm = pointerType === 'touch' && press.pointerType === 'pen'
    if (isPrimary && !isPalm) watch.end()
  })
  // Only the window's own blur: the press itself takes the focus from some element.
  watch.on('blur', ({ target, currentTarget }) => {
    if (target === currentTarget) watch.end()
  })
}
