import { selectChanges, selectStateAt, selectStatus } from '@backstitch/core'
import type { HistoryChange, HistoryEntry } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSelector, useStore } from 'react-redux'
import { useSettings } from '../settings'
import { ShortList } from '../ShortList'
import { ChangeView } from './ChangeView'

interface EntryDetailsProps {
  scope: string
  entry: HistoryEntry
  /** The position just after it. */
  position: number
}

export function EntryDetails({ scope, entry, position }: EntryDetailsProps): ReactElement {
  const { words, describePath } = useSettings()
  const changes = useSelector((state: object) => selectChanges(state, entry.id, scope))
  const store = useStore<object>()

  // An index in the path counts the items of that time, and what was removed is only there before.
  function nameOf(change: HistoryChange) {
    if (!describePath) return undefined
    const root = store.getState()
    const at = Math.min(
      change.after === undefined ? position - 1 : position,
      selectStatus(root, scope).length,
    )
    const state = selectStateAt(root, at, scope)
    return describePath(change.path, { kind: 'change', scope, state, change })
  }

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
        {(change) => <ChangeView change={change} name={nameOf(change)} />}
      </ShortList>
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
