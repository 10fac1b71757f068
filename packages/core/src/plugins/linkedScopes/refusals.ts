// A server answers for each scope by itself, so it can refuse one part and accept another.
// A part that then stands alone is freed from its link, or no undo could bring its items back.
import { performOn, trimSide } from '../base'
import type { History, HistoryState, Reduction, Side } from '../base'
import { keysOfLinks, linksIn, otherScopesOf, standsIn, type Link } from './links'
import type { FreePart } from './loneParts'
import { changedSince } from './makeLinks'
import { goneFrom } from './rollbacks'
import { allOrNothing, askOthers, dropDeadRedo } from './together'

/** The others follow only a command that is refused. Following an undo could go to and fro for ever. */
export function followRefusal(reduction: Reduction, before: HistoryState): void {
  const changed = changedSince(reduction, before)
  for (const [old, now] of changed) freeRestored(reduction, old, now)
  // With an undo refused the past is longer, and what a limit then drops still stands.
  const gone = changed.flatMap(([old, now]) =>
    goneFrom(now, [pastWithin(old, now), old.future].flatMap(linksIn)),
  )
  if (!gone.length) return
  allOrNothing(reduction, undefined, (trial) => {
    askOthers(trial, gone, false)
    return true
  })
  dropDeadRedo(reduction, gone)
  // The server may refuse to take the others back.
  for (const link of gone) free(reduction, link, link.scope)
}

/** For an edit that ends a redo stack with a part in it, while the server has kept another part. */
export function freeStranded(reduction: Reduction, before: History, after: History): void {
  if (!before.future.entries.size) return
  const undone = linksIn(before.future)
  for (const id of otherScopesOf(undone)) {
    const other = historyIn(reduction, id)
    if (!other) continue
    // This spares most links the search of `standsIn`.
    const applied = keysOfLinks(linksIn(other.past))
    const isStranded = ({ key }: Link) =>
      applied.has(key) && standsIn(other, key) && standsIn(before, key) === false
    for (const link of goneFrom(after, undone.filter(isStranded))) free(reduction, link, link.scope)
  }
}

/** For a refused undo that puts a part back, after the redo stack with another part has ended. */
function freeRestored(reduction: Reduction, before: History, after: History): void {
  const isRestored = ({ key }: Link) => standsIn(after, key) && !standsIn(before, key)
  // With a command refused the past is shorter, and what a limit had dropped has stood all along.
  for (const link of linksIn(pastWithin(after, before)).filter(isRestored)) {
    for (const id of otherScopesOf([link])) {
      const other = historyIn(reduction, id)
      if (other && standsIn(other, link.key) === undefined) free(reduction, link, id)
    }
  }
}

/** The past of a history, without the oldest entries that a limit has dropped from `other`. */
function pastWithin({ past }: History, other: History): Side {
  const dropped = other.past.entries.height - other.past.entries.size
  return trimSide(past, Math.max(0, past.entries.height - dropped))
}

function free(reduction: Reduction, { key, scopes }: Link, from: string): void {
  for (const id of scopes) {
    const scope = id !== from && reduction.runtime.findScope(reduction.app, id)
    if (scope) performOn<FreePart>(reduction, scope, { kind: 'freePart', key, from })
  }
}

function historyIn({ runtime, state }: Reduction, id: string): History | undefined {
  return runtime.stateOf(state, id)?.history
}
