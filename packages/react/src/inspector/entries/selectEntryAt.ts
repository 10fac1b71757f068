import { selectEntries, type HistoryEntry } from '@backstitch/core'

/** The entry that leads to a position. None leads to position 0. */
export function selectEntryAt(
  state: object,
  scope: string,
  position: number,
): HistoryEntry | undefined {
  if (position === 0) return undefined
  return selectEntries(state, scope, { from: position - 1, to: position })[0]
}
