import { jump, revert, selectHasPlugin, type HistoryEntry } from '@backstitch/core'
import { memo, useId, type KeyboardEvent, type ReactElement } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { EntryDetails } from '../details/EntryDetails'
import { Icon } from '../Icon'
import type { Point } from '../points/usePicks'
import { useSettings } from '../settings'
import { Checkpoints } from '../tree/Checkpoints'
import { OtherEdits, type OtherEdit } from '../tree/OtherEdits'
import { selectEntryAt } from './selectEntryAt'

export type RowState = 'applied' | 'current' | 'undone'

interface EntryRowProps {
  scope: string
  index: number
  position: number
  state: RowState
  isSaved: boolean
  hasCursor: boolean
  otherEdits: readonly OtherEdit[]
  /** Is there while points are being compared. A click then picks the row, and does not jump. */
  isPicked: boolean | undefined
  onPick: (point: Point) => void
  openIds: readonly number[]
  onToggle: (entryId: number, index: number) => void
}

export const EntryRow = memo(function EntryRow(props: EntryRowProps): ReactElement {
  const { scope, index, position, state, isSaved, hasCursor, otherEdits, openIds, onToggle } = props
  const { isPicked, onPick } = props
  const { words, shows } = useSettings()
  const dispatch = useDispatch()
  const entry = useSelector((root: object) => selectEntryAt(root, scope, position))
  const canOpen = entry !== undefined && shows('details')
  const isOpen = canOpen && openIds.includes(entry.id)
  const hasReverts = useSelector((root: object) => selectHasPlugin(root, 'reverts'))
  const showsReverts = hasReverts && shows('revert')
  const canRevert = entry !== undefined && state !== 'undone' && showsReverts
  const labelId = useId()
  const tabIndex = hasCursor ? 0 : -1

  function jumpOrPick() {
    if (isPicked === undefined) dispatch(jump(position, { scope }))
    else onPick(entry?.id ?? 'start')
  }

  function toggleByKey(event: KeyboardEvent) {
    if (!canOpen || event.altKey || event.metaKey) return
    if (event.key !== 'ArrowRight' && event.key !== 'ArrowLeft') return
    event.preventDefault()
    const inward = getComputedStyle(event.currentTarget).direction === 'rtl' ? 'Left' : 'Right'
    if ((event.key === `Arrow${inward}`) !== isOpen) onToggle(entry.id, index)
  }

  return (
    <div className="bsi-entry" data-state={state}>
      <div className="bsi-row" data-reverts={showsReverts || undefined} onKeyDown={toggleByKey}>
        <button
          type="button"
          className="bsi-jump"
          tabIndex={tabIndex}
          aria-current={state === 'current' ? 'step' : undefined}
          aria-pressed={isPicked}
          onClick={jumpOrPick}
        >
          <Summary
            entry={entry}
            state={state}
            isSaved={isSaved}
            isPicked={isPicked}
            labelId={labelId}
          />
          {shows('checkpoints') && <Checkpoints scope={scope} position={position} />}
        </button>
        {canRevert && (
          <button
            type="button"
            className="bsi-icon-button"
            tabIndex={tabIndex}
            title={words.revert}
            aria-label={words.revert}
            aria-describedby={labelId}
            onClick={() => dispatch(revert(entry.id, { scope }))}
          >
            <Icon name="revert" />
          </button>
        )}
        {canOpen && (
          <button
            type="button"
            className="bsi-icon-button"
            tabIndex={tabIndex}
            aria-label={words.details(entry.label)}
            aria-expanded={isOpen}
            onClick={() => onToggle(entry.id, index)}
          >
            <Icon name="chevron" />
          </button>
        )}
      </div>
      {isOpen && <EntryDetails scope={scope} entry={entry} position={position} />}
      {otherEdits.length > 0 && <OtherEdits scope={scope} position={position} edits={otherEdits} />}
    </div>
  )
})

interface SummaryProps {
  entry: HistoryEntry | undefined
  state: RowState
  isSaved: boolean
  isPicked: boolean | undefined
  labelId: string
}

function Summary({ entry, state, isSaved, isPicked, labelId }: SummaryProps) {
  const { words } = useSettings()
  const label = entry?.label ?? words.start
  return (
    <>
      <span className="bsi-dot">{isPicked && <Icon name="check" />}</span>
      <span className="bsi-line">
        <span id={labelId} className="bsi-label" title={label}>
          {label}
        </span>{' '}
        {isSaved && (
          <span className="bsi-badge bsi-saved">
            <Icon name="check" />
            {words.saved}
          </span>
        )}{' '}
        {state === 'current' && <span className="bsi-badge bsi-current">{words.current}</span>}
        {state === 'undone' && <span className="bsi-unseen">{words.undone}</span>}
      </span>{' '}
      {entry && <Facts entry={entry} />}
    </>
  )
}

function Facts({ entry: { time, commands, bytes } }: { entry: HistoryEntry }) {
  const { words, shows } = useSettings()
  return (
    <span className="bsi-line bsi-facts">
      <span className="bsi-meta">
        {words.time(time)}
        {commands.length > 1 && ` · ${words.commandCount(commands.length)}`}
      </span>
      {bytes !== undefined && shows('size') && (
        <span className="bsi-meta bsi-size"> {words.size(bytes)}</span>
      )}
    </span>
  )
}
