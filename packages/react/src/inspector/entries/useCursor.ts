import { useEffect, useRef, useState } from 'react'
import type { FocusEvent, KeyboardEvent, RefObject } from 'react'
import { flushSync } from 'react-dom'
import { ROW_HEIGHT } from '../styles'

interface Cursor {
  /** The one row that Tab stops at. It stays mounted, so scrolling never drops the focus. */
  cursor: number
  onRowFocus: (index: number, event: FocusEvent) => void
  onKeyDown: (event: KeyboardEvent) => void
  onBlur: (event: FocusEvent) => void
}

/** Keyboard movement through `count` virtual rows. Until a row has the focus, it is at `home`. */
export function useCursor(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  home: number,
  reveal: (index: number) => void,
): Cursor {
  const [focused, setFocused] = useState<number | null>(null)
  const lastControl = useRef<Element | null>(null)
  const clamp = (index: number) => Math.max(0, Math.min(index, count - 1))
  const cursor = clamp(focused ?? home)

  // An edit can drop the row that has the focus, and an undo its Revert button. That the body has
  // the focus is no proof of this: it also has it while Tab moves from one control to the next.
  useEffect(() => {
    if (focused === null || lastControl.current?.isConnected) return
    const page = scroller.current?.ownerDocument
    if (page?.activeElement === page?.body) focusCursor(scroller.current)
  })

  function onRowFocus(index: number, { target }: FocusEvent) {
    lastControl.current = target
    setFocused(index)
  }

  function moveTo(index: number) {
    flushSync(() => setFocused(index))
    reveal(index)
    // The page too may have to scroll for the focus to be seen. jsdom lacks the method.
    focusCursor(scroller.current)?.scrollIntoView?.({ block: 'nearest' })
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent) {
    // A window that goes to the background blurs too, but its focus comes back to the same row.
    const hasLeft = currentTarget.ownerDocument.hasFocus() && !currentTarget.contains(relatedTarget)
    if (hasLeft) setFocused(null)
  }

  function onKeyDown(event: KeyboardEvent) {
    const page = Math.max(1, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1)
    const moves: Record<string, number> = {
      ArrowUp: cursor - 1,
      ArrowDown: cursor + 1,
      PageUp: cursor - page,
      PageDown: cursor + page,
      Home: 0,
      End: count - 1,
    }
    const next = moves[event.key]
    if (next === undefined || event.altKey) return
    event.preventDefault()
    moveTo(clamp(next))
  }

  return { cursor, onRowFocus, onKeyDown, onBlur }
}

function focusCursor(list: HTMLElement | null) {
  const button = list?.querySelector<HTMLElement>('.bsi-jump[tabindex="0"]')
  button?.focus({ preventScroll: true })
  return button
}
