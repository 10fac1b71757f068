import { selectStatus } from '@backstitch/core'
import { useDeferredValue, useMemo, useState, type ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { Outcome } from '../Outcome'
import { useSettings } from '../settings'
import { EntryList } from './EntryList'
import { Footer } from './Footer'
import type { OtherEdit } from './OtherEdits'
import { Scrubber } from './Scrubber'
import { useMatches } from './useMatches'

interface EntriesPanelProps {
  scope: string
  otherEdits: readonly OtherEdit[] | undefined
}

export function EntriesPanel({ scope, otherEdits }: EntriesPanelProps): ReactElement {
  const { words, shows } = useSettings()
  const status = useSelector((state: object) => selectStatus(state, scope))
  const [typed, setTyped] = useState('')
  const query = useDeferredValue(shows('search') ? typed.trim() : '')
  const matches = useMatches(scope, query)
  // Search results leave entries out, so there is no "between" to show others' edits in.
  const editsHere = useMemo(
    () =>
      otherEdits && !query ? otherEdits.filter((edit) => (edit.scope ?? scope) === scope) : [],
    [otherEdits, scope, query],
  )
  return (
    <>
      {shows('search') && (
        <div className="bsi-search">
          <input
            type="search"
            className="bsi-field"
            aria-label={words.search}
            placeholder={words.searchHint}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <p className="bsi-muted" aria-live="polite">
            {matches && words.matches(matches.length)}
          </p>
        </div>
      )}
      <div className="bsi-body">
        {status.length === 0 && editsHere.length === 0 ? (
          <p className="bsi-empty">{words.noEntries}</p>
        ) : (
          <EntryList
            key={query}
            scope={scope}
            status={status}
            matches={matches}
            otherEdits={editsHere}
          />
        )}
      </div>
      <Outcome scope={scope} />
      {shows('slider') && <Scrubber scope={scope} status={status} />}
      <Footer scope={scope} status={status} />
    </>
  )
}
