import type { HistoryStatus } from '@backstitch/core'
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react'
import { useSelector } from 'react-redux'
import type { VirtualizerHandle } from 'virtua'
import { Rows } from '../Rows'
import { useSettings } from '../settings'
import { EntryRow, type RowState } from './EntryRow'
import type { OtherEdit } from './OtherEdits'
import { selectEntryAt } from './selectEntryAt'
import { useCursor } from './useCursor'
import { useRowInView } from './useRowInView'

interface EntryListProps {
  scope: string
  status: HistoryStatus
  /** The positions to list, or `null` for all of them. */
  matches: number[] | null
  otherEdits: readonly OtherEdit[]
}

/**
 * A row is a position: row 0 is the start, row n the point just after entry n. The list knows only
 * how many there are, and each row on screen selects its own entry.
 */
export function EntryList({ scope, status, matches, otherEdits }: EntryListProps): ReactElement {
  const { words } = useSettings()
  const { position, length, savedPosition } = status
  const count = matches?.length ?? length + 1
  const currentIndex = matches?.indexOf(position) ?? position
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useRef<VirtualizerHandle>(null)
  const { reveal, onResize, onScroll } = useRowInView(scroller, virtualizer)
  const { cursor, onRowFocus, onKeyDown, onBlur } = useCursor(scroller, count, currentIndex, reveal)
  const [openIds, toggle] = useOpenIds(reveal)

  // At the limit a new entry leaves the position as it was, so the entry's id counts as well.
  const currentId = useSelector((state: object) => selectEntryAt(state, scope, position)?.id)
  useEffect(() => {
    if (currentIndex >= 0) reveal(currentIndex)
  }, [reveal, currentIndex, currentId])

  function renderRow(index: number) {
    const at = matches?.[index] ?? index
    return (
      <div
        key={at}
        role="listitem"
        aria-posinset={index + 1}
        aria-setsize={count}
        data-last={index === count - 1 ? '' : undefined}
        onFocus={() => onRowFocus(index)}
      >
        <EntryRow
          scope={scope}
          index={index}
          position={at}
          state={stateOf(at, position)}
          isSaved={at === savedPosition}
          hasCursor={index === cursor}
          otherEdits={otherEdits}
          openIds={openIds}
          onToggle={toggle}
        />
      </div>
    )
  }

  return (
    <div
      ref={scroller}
      role="list"
      aria-label={words.entries}
      className="bsi-list"
      data-filtered={matches ? '' : undefined}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      onScroll={onScroll}
    >
      <Rows count={count} handle={virtualizer} keepMounted={[cursor]} onResize={onResize}>
        {renderRow}
      </Rows>
    </div>
  )
}

function stateOf(at: number, position: number): RowState {
  if (at === position) return 'current'
  return at < position ? 'applied' : 'undone'
}

function useOpenIds(reveal: (index: number) => void) {
  const [ids, setIds] = useState<readonly number[]>([])
  const toggle = useCallback(
    (id: number, index: number) => {
      setIds((ids) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]))
      reveal(index)
    },
    [reveal],
  )
  return [ids, toggle] as const
}
