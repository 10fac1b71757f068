import {
  useEffect,
  useMemo,
  useRef,
  type CompositionEventHandler,
  type KeyboardEventHandler,
  type PointerEventHandler,
  type SyntheticEvent,
} from 'react'
import { useNamedScope } from '../hooks/HistoryScope'
import { useHistoryStore } from '../hooks/useHistoryStore'
import { isTextField } from '../shortcuts/textFields'
import { followComposition } from './followComposition'
import { followKeys, isStepKey } from './followKeys'
import { followPointer } from './followPointer'
import { holdPointer } from './holdPointer'
import { openGesture } from './openGesture'
import { startWatch, type Watch } from './watch'

/**
 * What {@link useGestureProps} returns. They are all for the capture phase, so they run before the
 * element's own `onPointerDown` or `onKeyDown`, and do not replace it.
 */
export interface GestureProps {
  /** Begins a drag. */
  onPointerDownCapture: PointerEventHandler
  /** Begins a run of steps by key. */
  onKeyDownCapture: KeyboardEventHandler
  /** Begins a composition. */
  onCompositionStartCapture: CompositionEventHandler
}

const MAIN_BUTTON = 0

/**
 * Props that group a drag, a series of arrow keys or an IME composition into one undo step. You
 * never need to end it yourself.
 *
 * - A drag begins with the main mouse button, a finger or a pen, and ends on release, anywhere.
 *   Escape rolls it back, and so does the browser taking over the touch to scroll.
 * - Steps by key begin with an arrow key, Home, End, Page Up or Page Down. They end after a
 *   second's pause, on another key, a click or a blur. Escape rolls them back while the key is
 *   held.
 * - IME input ends when the text is chosen, or on blur.
 * - After Escape or Ctrl+Z in mid-drag, the control stays still until the user lets go. That Escape
 *   does not reach your handlers, so it closes no dialog.
 * - Any element but an `<input>` captures the pointer. Under pointer lock nothing can be captured,
 *   so read `movementX` and `buttons` instead of `hasPointerCapture`.
 * - Native drag-and-drop of images, links and selected text is turned off inside the element. To
 *   keep it, set `draggable` on that element or an ancestor.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const gesture = useGestureProps('Resize text')
 * return <input type="range" {...gesture} onChange={(event) => console.log(event.target.value)} />
 * ```
 */
export function useGestureProps(label: string, scope?: string): GestureProps {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  const latest = useRef<Watch | null>(null)
  useEffect(() => () => latest.current?.end(), [store])

  return useMemo(() => {
    const open = () => openGesture(store, label, named)
    // A watch hears each event before React does, so one that is still on has claimed this event.
    const isBusy = () => latest.current !== null && !latest.current.hasEnded()
    function watchPageOf({ currentTarget }: SyntheticEvent) {
      latest.current = startWatch(currentTarget.ownerDocument.defaultView ?? undefined)
      return latest.current
    }
    return {
      onPointerDownCapture(event) {
        if (isBusy() || event.button !== MAIN_BUTTON || movesCaret(event)) return
        const watch = watchPageOf(event)
        followPointer(watch, open, event.nativeEvent)
        holdPointer(watch, event)
      },
      onKeyDownCapture(event) {
        if (isBusy() || !isStepKey(event.nativeEvent) || movesCaret(event)) return
        followKeys(watchPageOf(event), open)
      },
      onCompositionStartCapture(event) {
        latest.current?.end()
        const watch = watchPageOf(event)
        watch.atEnd(open().commit)
        followComposition(watch, event.currentTarget)
      },
    }
  }, [store, label, named])
}

/** In a text field, presses and arrow keys edit nothing. In a number field they step the value. */
function movesCaret({ target }: SyntheticEvent): boolean {
  return isTextField(target) && (target as HTMLInputElement).type !== 'number'
}
