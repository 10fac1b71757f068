import { useState, type RefObject } from 'react'
import type { VirtualizerHandle } from 'virtua'

interface RowInView {
  /** Scrolls the list, and never the page, as little as shows the row. */
  reveal: (index: number) => void
  /** For the virtualizer: measuring rows moves them, so the revealed one is shown again. */
  onResize: () => void
  /** For the list: a scroll that hides the revealed row is the user's, and lets go of it. */
  onScroll: () => void
}

/** Browsers round `scrollTop`, and row heights have fractions. */
const ROUNDING = 1

/**
 * Keeps one row in view until the user scrolls away. virtua's `scrollToIndex` also holds its row, but
 * on a timer that nothing cancels, and so pulls the list back from wherever the user takes it next.
 */
export function useRowInView(
  list: RefObject<HTMLElement | null>,
  rows: RefObject<VirtualizerHandle | null>,
): RowInView {
  const [rowInView] = useState(() => holdRows(list, rows))
  return rowInView
}

function holdRows(
  list: RefObject<HTMLElement | null>,
  rows: RefObject<VirtualizerHandle | null>,
): RowInView {
  let held: number | null = null

  function distanceToHeld(): number {
    if (held === null || !list.current || !rows.current) return 0
    // The row may have been dropped, and asking for one past the end spoils virtua's offsets.
    if (held > rows.current.findItemIndex(Infinity)) return 0
    const top = rows.current.getItemOffset(held) - list.current.scrollTop
    const overhang = top + rows.current.getItemSize(held) - list.current.clientHeight
    // A row that is taller than the list shows its top.
    const distance = Math.min(top, Math.max(0, overhang))
    return Math.abs(distance) >= ROUNDING ? distance : 0
  }

  function showHeld() {
    const top = distanceToHeld()
    if (top !== 0) list.current?.scrollBy({ top, behavior: 'instant' })
  }

  return {
    reveal(index) {
      held = index
      showHeld()
    },
    onResize: showHeld,
    onScroll() {
      if (distanceToHeld() !== 0) held = null
    },
  }
}
