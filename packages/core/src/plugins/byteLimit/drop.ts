// Lets go of what a history has no room for: branches first, and then the oldest of its past.
import { itemAt, positionOf, trimSide, type Side, type Stack } from '../base'
import { bytesOf } from './entryBytes'
import { talliesOf, withSides } from './measure'
import { EMPTY_TALLY, tallyOf } from './tally'
import type { SizedHistory, SizedPiece, SizedSide } from './types'

/** Neither the entry that an undo would take back nor the future goes, so it may still be over. */
export function withinBytes(history: SizedHistory, maxBytes: number): SizedHistory {
  if (maxBytes === Infinity || history.engine.keepsAll?.(history)) return history
  const { past, future } = talliesOf(history)
  const room = maxBytes - past.bytes - future.bytes
  const kept = withAsideWithin(history, Math.max(0, room))
  return room < 0 ? withoutOldest(kept, -room) : kept
}

function withAsideWithin(history: SizedHistory, room: number): SizedHistory {
  let kept = history
  while (bytesAside(kept) > room) {
    const fewer = kept.engine.dropAside?.(kept)
    if (!fewer) break
    kept = fewer as SizedHistory
  }
  return kept
}

/** What `limit` has just ruled out is not counted, though it may not have been taken away yet. */
function bytesAside(history: SizedHistory): number {
  let bytes = 0
  history.engine.mapAside?.(history, (side, fork) => {
    if (positionOf(history, fork) !== null) bytes += bytesOfSide(trimSide(side, history.limit))
    return side
  })
  return bytes
}

/** A side that is aside seldom changes, and nothing else may keep it alive once it is dropped. */
const SUMS = /* @__PURE__ */ new WeakMap<Stack<SizedPiece>, number>()

function bytesOfSide(side: Side): number {
  const { entries } = side as SizedSide
  const bytes = SUMS.get(entries) ?? tallyOf(entries, EMPTY_TALLY).bytes
  SUMS.set(entries, bytes)
  return bytes
}

function withoutOldest(history: SizedHistory, excess: number): SizedHistory {
  const { past, future } = history
  let dropped = 0
  for (let freed = 0; freed < excess && dropped < past.entries.size - 1; dropped++) {
    freed += bytesOf(itemAt(past.entries, dropped))
  }
  return withSides(history, trimSide(past, past.entries.size - dropped) as SizedSide, future)
}
