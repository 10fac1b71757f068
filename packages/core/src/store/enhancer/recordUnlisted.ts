// The user's own edits that make no entry: while recording is paused, and work that ends later.
import { adopt, diff, getIn, isId } from '../../changes'
import { findAmended, type Amendment, type Timeline } from '../../timeline'
import { fail } from '../fail'
import { stateOf } from '../state/history'
import type { CommandRule } from '../options/command'
import { performOn } from '../state/performOn'
import { setIn, type Reduction } from '../state/reduction'
import type { Scope } from '../state/scope'
import { readUnrecordedText, type Values } from './readEdit'

/** A server must hear of the edit all the same, so its effect runs. */
export function recordPausedEdit(
  reduction: Reduction,
  rule: CommandRule,
  scope: Scope,
  values: Values,
): void {
  if (!diff(values.before, values.after, scope.definition.mask)) return
  const trail = readUnrecordedText(reduction, rule, scope, values)
  const edit = { ...values, trail, dirty: true }
  const effect = rule.effect && { action: reduction.action, direction: 'do' as const }
  if (effect) performOn(reduction, scope, { kind: 'unlisted', ...edit, effect })
  else performOn(reduction, scope, { kind: 'unrecorded', ...edit })
}

/** `reduceAgain` gives what the app's reducer would make of the action in another state. */
export function recordAmendment(
  reduction: Reduction,
  rule: CommandRule,
  scope: Scope,
  values: Values,
  reduceAgain: (app: unknown) => unknown,
): void {
  const { action, meta } = reduction
  const entryId = meta.amend
  if (typeof entryId !== 'number' || !Number.isInteger(entryId)) {
    fail(`\`amend\` is ${String(entryId)}. Give the id of an entry, from selectUndoEntry.`)
  }
  const changed = !!diff(values.before, values.after, scope.definition.mask)
  const amendment = changed
    ? { entryId, ...values }
    : amendmentBackThen(reduction, scope, entryId, reduceAgain)
  if (!amendment) return
  const effect = changed && rule.effect ? { action, direction: 'do' as const } : undefined
  const edit = { ...values, trail: readUnrecordedText(reduction, rule, scope, values) }
  performOn(reduction, scope, { kind: 'unlisted', ...edit, dirty: changed, effect, amendment })
}

/** The item may have been deleted since, and an undo could bring it back as the entry left it. */
function amendmentBackThen(
  reduction: Reduction,
  scope: Scope,
  entryId: number,
  reduceAgain: (app: unknown) => unknown,
): Amendment | undefined {
  const { path, definition } = scope
  const present = getIn(reduction.app, path)
  const found = findAmended(stateOf(reduction, scope).timeline, present, entryId)
  if (!found) return
  const before = adopt(present, found.end, definition.mask)
  return { entryId, before, after: getIn(reduceAgain(setIn(reduction.app, path, before)), path) }
}

/** The item may be in the entries alone, so a scope that the action left as it was follows too. */
export function recordIdReplacement(
  reduction: Reduction,
  rule: CommandRule,
  scope: Scope,
  values: Values,
): void {
  const { from, to } = rule.replacesId?.(reduction.action) ?? {}
  if (!isId(from) || !isId(to) || from === '') {
    fail(`\`replacesId\` gave from: ${from} and to: ${to}. Return the old id and the new one.`)
  }
  const { timeline, pendingEffects } = stateOf(reduction, scope)
  const changed = !!diff(values.before, values.after, scope.definition.mask)
  if (!changed && !pendingEffects && !holdsEntries(timeline)) return
  const dirty = changed && !!rule.dirty
  performOn(reduction, scope, { kind: 'replaceId', ...values, dirty, from, to })
}

function holdsEntries({ past, future, tree }: Timeline): boolean {
  return past.entries.size + future.entries.size + tree.branches.length > 0
}
