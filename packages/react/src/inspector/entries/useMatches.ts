import { selectEntries, type HistoryEntry } from '@backstitch/core'
import { useMemo } from 'react'
import { useSelector } from 'react-redux'

/**
 * The positions of the entries whose label, or a command's label or type, contains `query`. Without
 * a query it gives `null` and reads no entry, which keeps a long history as cheap as a short one.
 */
export function useMatches(scope: string, query: string): number[] | null {
  const entries = useSelector((state: object) => (query ? selectEntries(state, scope) : null))
  return useMemo(() => entries && findMatches(entries, query.toLowerCase()), [entries, query])
}

function findMatches(entries: readonly HistoryEntry[], query: string): number[] {
  const has = (text: string) => text.toLowerCase().includes(query)
  const positions: number[] = []
  entries.forEach(({ label, commands }, index) => {
    if (has(label) || commands.some((command) => has(command.type) || has(command.label))) {
      positions.push(index + 1)
    }
  })
  return positions
}
