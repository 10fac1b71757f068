import { getIn, invert } from '../changes'
import { findEntry, peek, takeEntry, type Commands } from '../timeline'
import { act, type Draft } from './draft'
import { stateOf } from './history'
import type { Scope } from './scope'
import { ownersOf } from './transactions'

/** Takes back an old entry as if all later ones were someone else's, and records what that did. */
export function revertEntry(draft: Draft, scope: Scope, entryId: number): void {
  const { timeline } = stateOf(draft, scope)
  const value = getIn(draft.app, scope.path)
  const side = findEntry(timeline.past, entryId, value, timeline.mask)
  if (!side) {
    throw new Error(
      `undoHistory: "${scope.id}" has no applied entry ${entryId}. Take an id from selectEntries.`,
    )
  }
  const { moves, conflicts } = takeEntry(side, value, timeline.mask)
  const owners = ownersOf(draft, scope)
  const owner = owners[0]?.id
  const run = owner && timeline.run?.owner === owner ? timeline.run : undefined
  const id = run?.id ?? ++draft.lastId
  const label = `Revert ${peek(side.entries)!.info.label}`
  let commands: Commands | undefined = { type: draft.action.type, label }
  for (const { step, applied, before, after } of moves) {
    act(draft, scope, {
      kind: 'record',
      before,
      after,
      change: invert(applied, before, after),
      run: { id, owner },
      label: owners[0]?.label ?? label,
      time: draft.stamp.time ?? 0,
      commands,
      compress: undefined,
      effect: step.effect && { ...step.effect, conflicts },
      owners: owners.map(({ id }) => id),
    })
    commands = undefined
  }
  const entry = moves.length ? peek(stateOf(draft, scope).timeline.past.entries)?.info : undefined
  const start = { timeline, value }
  draft.performed?.push({
    scope,
    operation: { kind: 'reverted' },
    start,
    outcome: { ...start, entry, conflicts },
  })
}
