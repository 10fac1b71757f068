import { getIn, invert } from '../changes'
import { entriesOf, findEntry, listCommands, peek, takeEntry } from '../timeline'
import type { CommandInfo, EntryInfo, Side } from '../timeline'
import { creator, type Scoped } from './actions'
import { act, type Draft } from './draft'
import { stateOf } from './history'
import { scopesNamed, type Scope } from './scope'

/**
 * Takes back one applied entry, leaves the later ones, and records that as a new entry.
 *
 * @example
 * ```ts
 * dispatch(revert(entry.id))
 * ```
 */
export const revert: Scoped<'revert', [entryId: number], { entryId: number }> =
  /* @__PURE__ */ creator(
    'revert',
    (draft, id, entryId: number) => {
      for (const scope of scopesNamed(draft.config, draft.app, id)) {
        revertEntry(draft, scope, entryId)
      }
    },
    'entryId',
  )

/** The entry that each revert took back. */
const targets = /* @__PURE__ */ new WeakMap<CommandInfo, number>()

/** Restoring deleted text a second time would double it. A revert that was reverted does not count. */
function standsReverted(past: Side, entryId: number): boolean {
  const reverted = new Set<number | undefined>()
  for (const { info } of entriesOf(past)) {
    if (info.id === entryId) break
    if (reverted.has(info.id)) continue
    for (const command of listCommands(info.commands)) reverted.add(targets.get(command))
  }
  return reverted.has(entryId)
}

/** Takes back an old entry as if all later ones were someone else's, and records what that did. */
function revertEntry(draft: Draft, scope: Scope, entryId: number): void {
  const { timeline } = stateOf(draft, scope)
  const value = getIn(draft.app, scope.path)
  const side = findEntry(timeline.past, entryId, value, timeline.mask)
  if (!side) {
    throw new Error(
      `undoHistory: "${scope.id}" has no applied entry ${entryId}. Take an id from selectEntries.`,
    )
  }
  const { moves, conflicts } = standsReverted(timeline.past, entryId)
    ? { moves: [], conflicts: [] }
    : takeEntry(side, value, timeline.mask)
  const run = { id: ++draft.lastId }
  const label = `Revert ${peek(side.entries)!.info.label}`
  const commands = { type: revert.type, label }
  targets.set(commands, entryId)
  let entry: EntryInfo | undefined
  for (const { step, applied, before, after } of moves) {
    entry = act(draft, scope, {
      kind: 'record',
      before,
      after,
      change: invert(applied, before, after),
      run,
      label,
      time: draft.stamp.time ?? 0,
      commands,
      effect: step.effect && { ...step.effect, conflicts },
    }).entry
  }
  const start = { timeline, value }
  const outcome = { ...start, entry, conflicts }
  draft.performed?.push({ scope, operation: { kind: 'reverted' }, start, outcome })
}
