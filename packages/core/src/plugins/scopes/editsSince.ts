import { ABSENT, editOf, getIn, isPlain, performOn, ruleAmong, sharedRule } from '../base'
import type { CommandRule, Move, Plain, Reduction, Scope, ScopeEdit } from '../base'
import { putInBuckets } from './buckets'
import { childScope, definitionsOf, scopesOf, type ScopeDefinition } from './definitions'
import { findMove, moveChild } from './moves'

/** Each scope's part of what the app's reducer made of `previous`. Children that are gone are dropped. */
export function editsOfScopes(reduction: Reduction, previous: unknown): ScopeEdit[] {
  const { runtime, action, app } = reduction
  const definitions = definitionsOf(runtime)
  const shared = sharedRule(runtime, action, previous)
  const edits: ScopeEdit[] = []
  for (const definition of definitions) {
    const own = ruleAmong(definition.commands, action, previous)
    const rule = own ?? shared
    const concernsAll = runtime.concernsEveryScope?.(reduction, rule)
    const isForOne = !!own || definitions.length === 1
    const toReset = concernsAll ? [] : scopesToReset(reduction, definition, rule, isForOne)
    const toVisit = concernsAll
      ? scopesOf(definition, previous)
      : mayHaveChanged(definition, previous, app)
    const move = concernsAll ? findMove(reduction, definition, rule, previous) : undefined
    if (move) edits.push(followMove(reduction, move, rule, previous))
    const seenTo = move ? [move.from, move.to] : toReset
    const idsSeenTo = seenTo.length ? new Set(seenTo.map(({ id }) => id)) : undefined
    for (const scope of toVisit) {
      if (idsSeenTo?.has(scope.id)) continue
      const edit = editOf(reduction, previous, scope, rule, false)
      if (edit.after === ABSENT) removeScope(reduction, scope)
      else edits.push(edit)
    }
    for (const scope of toReset) edits.push(editOf(reduction, previous, scope, rule, true))
  }
  return edits
}

/**
 * The scopes of a definition that start again even if the action left them as they were. A logout
 * may well do that, while their entries still hold what the user typed.
 */
function scopesToReset(
  { runtime, app, action }: Reduction,
  definition: ScopeDefinition,
  { reset }: CommandRule,
  isForOneDefinition: boolean,
): Scope[] {
  if (!reset) return []
  if (typeof reset === 'function') {
    // No name would stand for every scope.
    const named = runtime.scopesNamed(app, String(reset(action)))
    return named.filter(({ engine }) => engine === definition.engine)
  }
  const canMeanNoOther = isForOneDefinition && !definition.each
  return reset === 'all' || canMeanNoOther ? scopesOf(definition, app) : []
}

/** A child that appears is no change: it starts empty and clean. */
function mayHaveChanged(definition: ScopeDefinition, previous: unknown, app: unknown): Scope[] {
  const { each } = definition
  if (!each) return scopesOf(definition, app)
  const [before, after] = [getIn(previous, each), getIn(app, each)]
  if (before === after || !isPlain(before)) return []
  const now: Plain = isPlain(after) ? after : {}
  const changed: Scope[] = []
  // Within for…in, V8 reads `before[key]` by its position rather than looking it up.
  for (const key in before) {
    if (before[key] !== now[key]) changed.push(childScope(definition, each, key))
  }
  return changed
}

/** Gives the child's edit, from what it was under the old key. One that had the new key is gone. */
function followMove(
  reduction: Reduction,
  move: Move,
  rule: CommandRule,
  previous: unknown,
): ScopeEdit {
  if (getIn(previous, move.to.path) !== ABSENT) {
    // A removal takes the child out of the app's state, where the one that has moved now stands.
    const removing = { ...reduction, app: previous }
    removeScope(removing, move.to)
    reduction.state = removing.state
  }
  moveChild(reduction, move)
  const edit = editOf(reduction, previous, move.to, rule, false)
  return { ...edit, before: getIn(previous, move.from.path) }
}

function removeScope(reduction: Reduction, scope: Scope): void {
  performOn(reduction, scope, { kind: 'remove' })
  reduction.state = putInBuckets(reduction.state, scope.id)
}
