// A child may get another key while the storage is being read. The load then goes on as if the child
// had had that key all along, in the stored copy and in the early edits alike.
import { ABSENT, getIn, historyStateOf, moveOf, setIn, type Move, type Performed } from '../../base'
import type { Link } from '../../linkedScopes/links'
import { mapSides, type StoredEntry, type StoredHistory, type StoredScope } from '../format/stored'
import type { EarlyEdits } from './earlyEdits'
import { callStoreOf } from './pendingCalls'

interface Load {
  readonly stored: StoredHistory
  readonly early: EarlyEdits
}

export function followEarlyMoves(load: Load): Load {
  const performed = load.early.reports.flatMap((report) => report.performed)
  return performed.reduce((result, { operation }) => {
    const move = moveOf(operation)
    return move ? followMove(result, move) : result
  }, load)
}

function followMove({ stored, early }: Load, move: Move): Load {
  const { from, to } = move
  const [before] = performedAround(move, early)
  const wasRemoved = (id: string) =>
    before.some(({ scope, operation }) => scope.id === id && operation.kind === 'remove')
  const isStored = (id: string) => stored.scopes.some((scope) => scope.id === id)
  // A child that was made meanwhile only shared its key with the stored one.
  const isFromStart = getIn(early.start, from.path) !== ABSENT && !wasRemoved(from.id)
  const replacesTarget = getIn(early.start, to.path) !== ABSENT
  const movesStored = isFromStart && isStored(from.id)
  // The user could not know that the key was taken, so both stored children stay.
  if (movesStored && isStored(to.id) && !replacesTarget) return { stored, early }

  const kept = replacesTarget ? stored.scopes.filter(({ id }) => id !== to.id) : stored.scopes
  const rest = { ...stored, scopes: kept }
  const start = replacesTarget ? setIn(early.start, to.path, ABSENT) : early.start
  return {
    stored: movesStored ? storedAfter(move, rest, early) : rest,
    early: {
      start: isFromStart ? stateAfter(move, start) : start,
      active: idAfter(move, early.active),
      reports: reportsAfter(move, early, before),
    },
  }
}

function performedAround(move: Move, { reports }: EarlyEdits): [Performed[], Performed[]] {
  const all = reports.flatMap(({ performed }) => performed)
  const index = all.findIndex(({ operation }) => moveOf(operation) === move)
  return [all.slice(0, index), all.slice(index + 1)]
}

/** What was done to a child that the move has replaced is gone with that child. */
function reportsAfter({ from, to }: Move, { reports }: EarlyEdits, before: readonly Performed[]) {
  const ofSource = before.filter(({ scope }) => scope.id === from.id)
  const lastRemoval = ofSource.map(({ operation }) => operation.kind).lastIndexOf('remove')
  const moving = new Set(ofSource.slice(lastRemoval + 1))
  const gone = new Set(before.filter(({ scope }) => scope.id === to.id))
  const follow = (each: Performed) =>
    gone.has(each) ? [] : moving.has(each) ? { ...each, scope: to } : each
  return reports.map((report) => ({ ...report, performed: report.performed.flatMap(follow) }))
}

function storedAfter(move: Move, { scopes, app }: StoredHistory, early: EarlyEdits): StoredHistory {
  const follow = (scope: StoredScope) =>
    scope.id === move.from.id ? scopeAfter(move, scope, early) : scope
  return {
    scopes: scopes.map((scope) => linksAfter(move, follow(scope))),
    app: app && { ...app, active: idAfter(move, app.active), state: stateAfter(move, app.state) },
  }
}

/** Its entries get the new key when the early edits are replayed, but its calls are no part of that. */
function scopeAfter(move: Move, stored: StoredScope, early: EarlyEdits): StoredScope {
  const { id, path } = move.to
  const [, after] = performedAround(move, early)
  const renaming = after.find((each) => each.scope.id === id && each.operation.kind === 'replaceId')
  const calls = callStoreOf(historyStateOf(early.start).runtime)
  if (!renaming || !calls) return { ...stored, id, path }
  const pending = stored.pending?.map((queue) => calls.withNewKey(queue, renaming))
  return { ...stored, id, path, pending }
}

function linksAfter(move: Move, stored: StoredScope): StoredScope {
  const inLink = (link: Link): Link => {
    const scopes = link.scopes.map((id) => idAfter(move, id))
    return { ...link, scopes, scope: idAfter(move, link.scope) }
  }
  const inEntry = (entry: StoredEntry) =>
    entry.links ? { ...entry, links: entry.links.map(inLink) } : entry
  return mapSides(stored, (side) => ({ ...side, entries: side.entries.map(inEntry) }))
}

function stateAfter({ from, to }: Move, root: unknown): unknown {
  const child = getIn(root, from.path)
  return child === ABSENT ? root : setIn(setIn(root, to.path, child), from.path, ABSENT)
}

function idAfter({ from, to }: Move, id: string): string {
  return id === from.id ? to.id : id
}
