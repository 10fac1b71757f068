import { useCallback, useEffect, useRef } from 'react'
import { useNamedScope } from '../hooks/HistoryScope'
import { useHistoryStore } from '../hooks/useHistoryStore'
import { pageWindow } from '../page'
import { openGesture, type Gesture } from './openGesture'
import { isModifier, startWatch, type Watch } from './watch'

/** What {@link useTransaction} returns. */
export interface TransactionControls {
  /** Opens a gesture. Calls nest, and the outermost label wins. */
  begin: (label: string) => void
  /** Keeps what was recorded since `begin` as one entry. With nothing open, does nothing. */
  commit: () => void
  /** Rolls back what was recorded since `begin`. With nothing open, does nothing. */
  cancel: () => void
}

/**
 * Groups the edits between `begin` and `commit` into one undo step. It ends in the scope where it
 * began, and never closes another component's gesture.
 *
 * Unmounting cancels an open gesture. But if the user has pressed a pointer or a key since `begin`,
 * `commit` may have been missed and cancelling would erase later edits, so unmounting commits it.
 * Escape and modifier keys do not count. On React Native the hook receives no presses, so
 * unmounting always cancels.
 *
 * @param scope Defaults to the nearest `<HistoryScope>`, else the active scope.
 * @example
 * ```tsx
 * const { begin, commit, cancel } = useTransaction()
 * return <Handle onDragStart={() => begin('Resize')} onDragEnd={commit} onDragAbort={cancel} />
 * ```
 */
export function useTransaction(scope?: string): TransactionControls {
  const store = useHistoryStore()
  const named = useNamedScope(scope)
  const levels = useRef<Level[]>([])

  const begin = useCallback(
    (label: string) => {
      levels.current.push({ gesture: openGesture(store, label, named), press: watchPress() })
    },
    [store, named],
  )
  const commit = useCallback(() => closeLevel(levels.current.pop(), 'commit'), [])
  const cancel = useCallback(() => closeLevel(levels.current.pop(), 'cancel'), [])

  useEffect(() => {
    const open = levels.current
    return () => {
      for (const level of open.splice(0).reverse()) {
        // After a new press the gesture may have missed its end, and hold any amount of later work.
        closeLevel(level, level.press.hasEnded() ? 'commit' : 'cancel')
      }
    }
  }, [store])

  return { begin, commit, cancel }
}

/** One call of `begin`. */
interface Level {
  gesture: Gesture
  /** Lasts until the next press, of a pointer or a key. */
  press: Watch
}

function closeLevel(level: Level | undefined, how: 'commit' | 'cancel'): void {
  level?.press.end()
  level?.gesture[how]()
}

function watchPress(): Watch {
  const watch = startWatch(pageWindow())
  watch.on('pointerdown', watch.end)
  watch.on('keydown', (event) => {
    if (!event.repeat && !isModifier(event) && event.key !== 'Escape') watch.end()
  })
  return watch
}
