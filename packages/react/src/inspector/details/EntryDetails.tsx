import { revert, selectChanges, type HistoryEntry } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { useSettings } from '../settings'
import { ShortList } from '../ShortList'
import { ChangeView } from './ChangeView'

interface EntryDetailsProps {
  scope: string
  entry: HistoryEntry
  isApplied: boolean
  tabIndex: number
}

export function EntryDetails(props: EntryDetailsProps): ReactElement {
  const { scope, entry, isApplied, tabIndex } = props
  const { words, shows } = useSettings()
  const dispatch = useDispatch()
  const changes = useSelector((state: object) => selectChanges(state, entry.id, scope))
  return (
    <div className="bsi-details">
      <p className="bsi-caption">{words.commands}</p>
      <ShortList items={groupRepeats(entry.commands)} max={10}>
        {({ type, label, count }) => (
          <>
            {label} <code className="bsi-muted">{type}</code>
            {count > 1 && ` ×${count}`}
          </>
        )}
      </ShortList>
      <p className="bsi-caption">{words.changes}</p>
      <ShortList items={changes} max={30}>
        {(change) => <ChangeView change={change} />}
      </ShortList>
      {isApplied && shows('revert') && (
        <button
          type="button"
          className="bsi-button"
          tabIndex={tabIndex}
          onClick={() => dispatch(revert(entry.id, { scope }))}
        >
          {words.revert}
        </button>
      )}
    </div>
  )
}

/** A drag is hundreds of like commands; it reads better as one line with a count. */
function groupRepeats(commands: HistoryEntry['commands']) {
  const groups: { type: string; label: string; count: number }[] = []
  for (const { type, label } of commands) {
    const last = groups[groups.length - 1]
    if (last?.type === type && last.label === label) last.count++
    else groups.push({ type, label, count: 1 })
  }
  return groups
}
