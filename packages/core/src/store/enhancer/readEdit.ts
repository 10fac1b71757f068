// Reads what an action did to a scope, with all that is known of where someone is typing.
import { diffEdit, type Change, type Cursor, type Trail } from '../../changes'
import type { CommandRule } from '../options/command'
import { stateOf } from '../state/history'
import type { Reduction } from '../state/reduction'
import type { Scope } from '../state/scope'

/** A scope's value around the app's reducer. */
export interface Values {
  readonly before: unknown
  readonly after: unknown
}

export function readEdit(
  { action, meta }: Reduction,
  rule: CommandRule,
  { definition }: Scope,
  values: Values,
  last: Cursor | undefined,
): { change: Change | undefined; trail: Trail } {
  return diffEdit(values, definition.mask, meta.caret ?? rule.caret?.(action) ?? undefined, last)
}

/** An edit that makes no entry is compared only where there is running text to follow. */
export function readUnrecordedText(
  reduction: Reduction,
  rule: CommandRule,
  scope: Scope,
  values: Values,
): Trail | undefined {
  if (!scope.definition.mask.holdsText) return
  const { cursors } = stateOf(reduction, scope).timeline
  return readEdit(reduction, rule, scope, values, cursors.theirs).trail
}
