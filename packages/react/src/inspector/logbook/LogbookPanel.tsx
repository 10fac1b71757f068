import { selectScopes, type HistoryEvent, type LogbookLine } from '@backstitch/core'
import { useState, useSyncExternalStore, type ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { Conflicts, conflictsOf } from '../Conflicts'
import { Outcome } from '../Outcome'
import { Rows } from '../Rows'
import { useSettings } from '../settings'
import { NO_LINES, type WatchedLogbook } from './useLogbook'

interface LogbookPanelProps {
  scope: string
  logbook: WatchedLogbook
}

/** The events of one scope, or of all if the user asks, newest first. */
export function LogbookPanel({ scope, logbook }: LogbookPanelProps): ReactElement {
  const { words } = useSettings()
  const all = useSyncExternalStore(logbook.subscribe, logbook.lines, () => NO_LINES)
  const [showsAll, setShowsAll] = useState(false)
  const lines = showsAll ? all : all.filter((line) => line.scope === scope)
  // A closed document's scope is gone, but its lines are still here.
  const hasOtherScopes =
    useSelector((state: object) => selectScopes(state).length > 1) ||
    all.some((line) => line.scope !== scope)

  function renderLine(index: number) {
    const line = lines[lines.length - 1 - index]
    return (
      <div key={index} role="listitem" aria-posinset={index + 1} aria-setsize={lines.length}>
        {line && <Line line={line} event={logbook.eventOf(line)} namesScope={showsAll} />}
      </div>
    )
  }

  return (
    <>
      <div className="bsi-body">
        {lines.length === 0 ? (
          <p className="bsi-empty">{words.noLines}</p>
        ) : (
          <div role="list" aria-label={words.logbook} tabIndex={0} className="bsi-list">
            <Rows count={lines.length}>{renderLine}</Rows>
          </div>
        )}
      </div>
      <Outcome scope={scope} />
      <div className="bsi-footer">
        {hasOtherScopes && (
          <label className="bsi-check">
            <input
              type="checkbox"
              checked={showsAll}
              onChange={(event) => setShowsAll(event.target.checked)}
            />
            {words.allScopes}
          </label>
        )}
        <span className="bsi-clear">
          <button
            type="button"
            className="bsi-button"
            aria-disabled={all.length === 0}
            onClick={logbook.clear}
          >
            {words.clearLogbook}
          </button>
        </span>
      </div>
    </>
  )
}

interface LineProps {
  line: LogbookLine
  event: HistoryEvent | undefined
  namesScope: boolean
}

function Line({ line, event, namesScope }: LineProps) {
  const { words } = useSettings()
  return (
    <div className="bsi-log-line">
      <p className="bsi-line">
        <span className="bsi-strong">{words.event(line.kind)}</span>{' '}
        <span className="bsi-label">{line.label}</span>{' '}
        <span className="bsi-meta">{words.time(line.time)}</span>
      </p>
      <p className="bsi-meta">
        {namesScope && `${words.scopeName(line.scope)} · `}
        {line.count !== undefined && `${words.commandCount(line.count)} · `}
        <code>{line.actionType}</code>
      </p>
      {line.conflicts.length > 0 && (
        <div className="bsi-log-conflicts">
          <Conflicts
            scope={line.scope}
            conflicts={
              event
                ? conflictsOf(event)
                : line.conflicts.map((path) => ({ path, state: undefined }))
            }
          />
        </div>
      )}
    </div>
  )
}
