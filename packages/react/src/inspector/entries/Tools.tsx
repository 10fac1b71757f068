import type { ReactElement } from 'react'
import type { Picks } from '../points/usePicks'
import { useSettings } from '../settings'

interface ToolsProps {
  typed: string
  onType: (text: string) => void
  matchCount: number | undefined
  picks: Picks
}

/** The row above the list. */
export function Tools({ typed, onType, matchCount, picks }: ToolsProps): ReactElement | null {
  const { words, shows, canCompare } = useSettings()
  if (!shows('search') && !canCompare) return null
  return (
    <div className="bsi-search">
      {shows('search') && (
        <input
          type="search"
          className="bsi-field"
          aria-label={words.search}
          placeholder={words.searchHint}
          value={typed}
          onChange={(event) => onType(event.target.value)}
        />
      )}
      {canCompare && (
        <button
          type="button"
          className="bsi-button"
          aria-pressed={picks.picked !== null}
          onClick={() => picks.setComparing(picks.picked === null)}
        >
          {words.compare}
        </button>
      )}
      <p className="bsi-muted" aria-live="polite">
        {matchCount !== undefined && words.matches(matchCount)}
      </p>
    </div>
  )
}
