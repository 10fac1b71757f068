import type { HistoryStatus } from '@backstitch/core'
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react'
import { useSelector } from 'react-redux'
import type { VirtualizerHandle } from 'virtua'
import type { Picks } from '../points/usePicks'
import { Rows } from '../Rows'
import { useSettings } from '../settings'
import { BranchRow } from '../tree/BranchRow'
import type { Layout, PlacedBranch } from '../tree/layOutRows'
import type { OtherEdit } from '../tree/OtherEdits'
import { EntryRow, type RowState } from './EntryRow'
import { selectEntryAt } from './selectEntryAt'
import { useCursor } from './useCursor'
import { useRowInView } from './useRowInView'

interface EntryListProps {
  scope: string
  status: HistoryStatus
  layout: Layout
  isFiltered: boolean
  otherEdits: readonly OtherEdit[]
  picks: Picks
  /** Is told which row is under the pointer or has the focus. */
  onPoint: ((index: number | null) => void) | undefined
}

/** The list knows only how many rows there are, and each row on screen selects its own entry. */
export function EntryList(props: EntryListProps): ReactElement {
  const { scope, status, layout, isFiltered, otherEdits, picks, onPoint } = props
  const { words } = useSettings()
  const { position, length, savedPosition } = status
  const { count } = layout
  const currentIndex = layout.indexOf(position)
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

  const pointAt = (index: number | null) => onPoint?.(index)

  function renderRow(index: number) {
    const row = layout.rowAt(index)
    return (
      <div
        key={index}
        role="listitem"
        aria-posinset={index + 1}
        aria-setsize={count}
        data-end={row === length ? '' : undefined}
        data-last={index === count - 1 ? '' : undefined}
        onPointerMove={() => pointAt(index)}
        onFocus={(event) => {
          onRowFocus(index, event)
          pointAt(index)
        }}
      >
        {typeof row === 'number' ? renderEntry(row, index) : renderBranch(row, index)}
      </div>
    )
  }

  function renderEntry(at: number, index: number) {
    return (
      <EntryRow
        scope={scope}
        index={index}
        position={at}
        state={stateOf(at, position)}
        isSaved={at === savedPosition}
        hasCursor={index === cursor}
        otherEdits={otherEdits}
        isPicked={picks.picked?.includes(at)}
        onPick={picks.pick}
        openIds={openIds}
        onToggle={toggle}
      />
    )
  }

  function renderBranch(placed: PlacedBranch, index: number) {
    const next = placed.root < position ? 'applied' : 'undone'
    return (
      <BranchRow
        scope={scope}
        placed={placed}
        passing={placed.root < length ? next : undefined}
        hasCursor={index === cursor}
        isDisabled={picks.picked !== null}
      />
    )
  }

  return (
    <div
      ref={scroller}
      role="list"
      aria-label={words.entries}
      className="bsi-list"
      data-filtered={isFiltered ? '' : undefined}
      onKeyDown={onKeyDown}
      onPointerLeave={(event) => pointAt(hasKeyboardFocus(event.currentTarget) ? cursor : null)}
      onBlur={(event) => {
        onBlur(event)
        pointAt(null)
      }}
      onScroll={onScroll}
    >
      <Rows count={count} handle={virtualizer} keepMounted={[cursor]} onResize={onResize}>
        {renderRow}
      </Rows>
    </div>
  )
}

/** A row that was clicked has the focus too, but is of no interest once the pointer has left. */
function hasKeyboardFocus(list: HTMLElement): boolean {
  return list.querySelector(':focus-visible') !== null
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
