import { ABSENT, get, getIn, isPlain, isRecorded, maskAt } from '../../changes'
import type { Path, Plain } from '../../changes'
import type { CommandRule } from '../options/command'
import type { ScopeDefinition } from '../options/config'
import { ownRule, REHYDRATED, sharedRule, UNRECORDED } from '../options/rules'
import { performOn } from '../state/performOn'
import type { Reduction } from '../state/reduction'
import { rememberEffectRule } from '../state/runtime'
import { childScope, rootScope, scopesNamed, scopesOf, type Scope } from '../state/scope'
import { putScopeState } from '../state/scopeState'
import { recordCommand, type AppEdit } from './recordCommand'
import { recordAmendment, recordIdReplacement } from './recordUnlisted'

type Visit = (scope: Scope, before: unknown, after: unknown) => void

/** Gives each scope its part of what the app's reducer made of `previous`, as its rule asks. */
export function recordChanges(
  reduction: Reduction,
  previous: unknown,
  reduceAgain: (app: unknown) => unknown,
): void {
  const { config, runtime, action, meta } = reduction
  const shared = sharedRule(config, action, previous)
  for (const definition of config.definitions) {
    const own = ownRule(definition, action, previous)
    const rule = own ?? shared
    if (rule.effect) rememberEffectRule(runtime, definition.name, action, rule)
    if (rule.replacesId || meta.amend !== undefined) {
      recordLateWork(reduction, definition, previous, rule, reduceAgain)
      continue
    }
    const edit: AppEdit = { previous, rule, record: meta.record ?? rule.record ?? true }
    const isForOneDefinition = !!own || config.definitions.length === 1
    const toReset = scopesToReset(reduction, definition, rule, isForOneDefinition)

    visitChanged(reduction, definition, previous, (scope, before, after) => {
      if (toReset.some(({ id }) => id === scope.id)) return
      if (rule.reset === true) resetScope(reduction, scope)
      else recordCommand(reduction, edit, scope, before, after)
    })
    for (const scope of toReset) resetScope(reduction, scope)
  }
}

/** Late work is about entries, which may be in a scope that the action has not changed. */
function recordLateWork(
  reduction: Reduction,
  definition: ScopeDefinition,
  previous: unknown,
  rule: CommandRule,
  reduceAgain: (app: unknown) => unknown,
): void {
  for (const scope of scopesOf(definition, previous)) {
    const values = { before: getIn(previous, scope.path), after: getIn(reduction.app, scope.path) }
    if (values.after === ABSENT) removeScope(reduction, scope)
    else if (rule.replacesId) recordIdReplacement(reduction, rule, scope, values)
    else recordAmendment(reduction, rule, scope, values, reduceAgain)
  }
}

/** Tells each scope of the changes since `previous` that no command made, unless it `knowsAlready`. */
export function noteUnrecordedChanges(
  reduction: Reduction,
  previous: unknown,
  knowsAlready?: (scope: Scope) => boolean,
): void {
  const edit: AppEdit = { previous, rule: UNRECORDED, record: false }
  for (const definition of reduction.config.definitions) {
    visitChanged(reduction, definition, previous, (scope, before, after) => {
      if (!knowsAlready?.(scope)) recordCommand(reduction, edit, scope, before, after)
    })
  }
}

/**
 * The scopes of a definition that start again even if the action left them as they were. A logout
 * may well do that, while their entries still hold what the user typed.
 */
function scopesToReset(
  { config, app, action }: Reduction,
  definition: ScopeDefinition,
  rule: CommandRule,
  isForOneDefinition: boolean,
): Scope[] {
  const { reset } = rule
  if (!reset || rule === REHYDRATED) return []
  if (typeof reset === 'function') {
    return scopesNamed(config, app, reset(action)).filter((each) => each.definition === definition)
  }
  const canMeanNoOther = isForOneDefinition && !definition.each
  return reset === 'all' || canMeanNoOther ? scopesOf(definition, app) : []
}

function resetScope(reduction: Reduction, scope: Scope): void {
  performOn(reduction, scope, { kind: 'reset', value: getIn(reduction.app, scope.path) })
}

/** Visits the scopes whose tracked state is not the one in `previous`, and drops those that are gone. */
function visitChanged(
  reduction: Reduction,
  definition: ScopeDefinition,
  previous: unknown,
  visit: Visit,
): void {
  const { each } = definition
  const visitIfChanged: Visit = (scope, before, after) => {
    if (after === ABSENT) removeScope(reduction, scope)
    else if (touchesTracked(definition, before, after)) visit(scope, before, after)
  }
  if (each) visitChildren(definition, each, previous, reduction.app, visitIfChanged)
  else visitIfChanged(rootScope(definition), previous, reduction.app)
}

/** A child that appears is no change: it starts empty and clean. */
function visitChildren(
  definition: ScopeDefinition,
  each: Path,
  previous: unknown,
  app: unknown,
  visit: Visit,
): void {
  const before = getIn(previous, each)
  const after = getIn(app, each)
  if (before === after || !isPlain(before)) return
  const now: Plain = isPlain(after) ? after : {}
  // Within for…in, V8 reads `before[key]` by its position rather than looking it up.
  for (const key in before) {
    if (before[key] === now[key]) continue
    visit(childScope(definition, each, key), before[key], get(now, key))
  }
}

function touchesTracked(definition: ScopeDefinition, before: unknown, after: unknown): boolean {
  const { tracks, tracksEverySlice, mask } = definition
  if (!tracksEverySlice) {
    return tracks.some((path) => !Object.is(getIn(before, path), getIn(after, path)))
  }
  const differs = (slice: string) =>
    !Object.is(get(before, slice), get(after, slice)) && isRecorded(maskAt(mask, slice))
  return [after, before].some((state) => Object.keys(state as Plain).some(differs))
}

function removeScope(reduction: Reduction, scope: Scope): void {
  performOn(reduction, scope, { kind: 'remove', value: ABSENT })
  reduction.scopeStates = putScopeState(reduction.scopeStates, scope.id, undefined)
  reduction.paused = reduction.paused.filter((id) => id !== scope.id)
}
