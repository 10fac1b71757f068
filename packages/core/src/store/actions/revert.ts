import { getIn, invert, trailOf } from '../../changes'
import { entriesOf, findEntry, listCommands, peek, takeBackEntry } from '../../timeline'
import type { EntryInfo, Side, Step } from '../../timeline'
import { fail } from '../fail'
import { stateOf } from '../state/history'
import { performOn } from '../state/performOn'
import { nextId, type Reduction } from '../state/reduction'
import { allScopes, scopesNamed, type Scope } from '../state/scope'
import type { RevertOptions } from '../types'
import { crossNearestEntry } from './undoRedo'

/** A toast outlives the focus and may be clicked twice, so neither of those is a mistake. */
export function undoThatEntry(
  reduction: Reduction,
  { entryId, scope: scopeId, label }: { entryId: number } & RevertOptions,
): void {
  const { config, app } = reduction
  const isTheEntry = ({ info }: Step) => info.id === entryId
  for (const scope of scopeId ? scopesNamed(config, app, scopeId) : allScopes(config, app)) {
    const { past, future, tree } = stateOf(reduction, scope).timeline
    const index = entriesOf(past).findIndex(isTheEntry)
    if (index === 0) return void crossNearestEntry(reduction, scope, 'undo')
    if (index > 0) return revertEntry(reduction, scope, entryId, label)
    const undone = [future, ...tree.branches.map((branch) => branch.future)]
    reduction.isIdle = undone.some((side) => entriesOf(side).some(isTheEntry))
    if (reduction.isIdle) return
  }
  fail(`there is no entry ${entryId}: it may have been dropped. Take an id from selectUndoEntry.`)
}

/** Takes back an old entry as if all later ones were someone else's, and records what that did. */
export function revertEntry(
  reduction: Reduction,
  scope: Scope,
  entryId: number,
  givenLabel: string | undefined,
): void {
  const { timeline } = stateOf(reduction, scope)
  const value = getIn(reduction.app, scope.path)
  const side = findEntry(timeline.past, entryId, value, timeline.rules.mask)
  const target = side && peek(side.entries)
  if (!target) {
    fail(`"${scope.id}" has no applied entry ${entryId}. Take an id from selectEntries.`)
  }
  const { steps, conflicts } = standsReverted(timeline.past, entryId)
    ? { steps: [], conflicts: [] }
    : takeBackEntry(side, value, timeline.rules)
  const run = { id: nextId(reduction) }
  const label = givenLabel ?? `Revert ${target.info.label}`
  const commands = { type: reduction.action.type, label, reverts: entryId }
  let entry: EntryInfo | undefined
  for (const { step, applied, before, after } of steps) {
    const change = invert(applied, before, after)
    entry = performOn(reduction, scope, {
      kind: 'record',
      before,
      after,
      change,
      trail: trailOf(change, after, timeline.rules.mask),
      run,
      label,
      time: reduction.meta.time ?? 0,
      commands,
      effect: step.effect && { ...step.effect, conflicts },
    }).entry
  }
  const start = { timeline, value }
  const outcome = { timeline, value: getIn(reduction.app, scope.path), entry, conflicts }
  reduction.performed?.push({ scope, operation: { kind: 'reverted' }, start, outcome })
}

/** Restoring deleted text a second time would double it. A revert that was reverted does not count. */
function standsReverted(past: Side, entryId: number): boolean {
  const reverted = new Set<number>()
  for (const { info } of entriesOf(past)) {
    if (info.id === entryId) break
    if (reverted.has(info.id)) continue
    for (const { reverts } of listCommands(info.commands)) {
      if (reverts !== undefined) reverted.add(reverts)
    }
  }
  return reverted.has(entryId)
}
