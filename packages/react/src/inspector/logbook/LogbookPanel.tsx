import type { LogbookLine } from '@backstitch/core'
import { useSyncExternalStore, type ReactElement } from 'react'
import { Outcome } from '../Outcome'
import { Rows } from '../Rows'
import { useSettings } from '../settings'
import { ShortList } from '../ShortList'
import { NO_LINES, type WatchedLogbook } from './useLogbook'

interface LogbookPanelProps {
  scope: string
  logbook: WatchedLogbook
}

/** The events of all scopes, newest first. */
export function LogbookPanel({ scope, logbook }: LogbookPanelProps): ReactElement {
  const { words } = useSettings()
  const lines = useSyncExternalStore(logbook.subscribe, logbook.lines, () => NO_LINES)

  function renderLine(index: number) {
    const line = lines[lines.length - 1 - index]
    return (
      <div key={index} role="listitem" aria-posinset={index + 1} aria-setsize={lines.length}>
        {line && <Line line={line} />}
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
        <span className="bsi-clear">
          <button
            type="button"
            className="bsi-button"
            aria-disabled={lines.length === 0}
            onClick={logbook.clear}
          >
            {words.clearLogbook}
          </button>
        </span>
      </div>
    </>
  )
}

function Line({ line }: { line: LogbookLine }) {
  const { words } = useSettings()
  return (
    <div className="bsi-log-line">
      <p className="bsi-line">
        <span className="bsi-strong">{words.event(line.kind)}</span>{' '}
        <span className="bsi-label">{line.label}</span>{' '}
        <span className="bsi-meta">{words.time(line.time)}</span>
      </p>
      <p className="bsi-meta">
        {words.scopeName(line.scope)} · <code>{line.actionType}</code>
      </p>
      {line.conflicts.length > 0 && (
        <div className="bsi-log-conflicts">
          <p>{words.conflicts}</p>
          <ShortList items={line.conflicts} max={4}>
            {(path) => <code>{path}</code>}
          </ShortList>
        </div>
      )}
    </div>
  )
}
