import { ABSENT, get, getIn, isPlain, type Path, type Plain } from '../../changes'
import { UNRECORDED, type Config, type ScopeDefinition } from '../options/config'
import { performOn } from '../performOn'
import type { Reduction } from '../reduction'
import { childScope, rootScope, scopesNamed, type Scope } from '../scope'
import { putScopeState } from '../scopeState'
import { recordCommand, type AppEdit } from './recordCommand'

type Visit = (scope: Scope, before: unknown, after: unknown) => void

/** Gives each scope whose state has changed its part of an edit, unless it `knowsAlready`. */
export function recordChanges(
  reduction: Reduction,
  edit: AppEdit,
  knowsAlready?: (scope: Scope) => boolean,
): void {
  const { app, config, action } = reduction
  const { reset } = edit.rule
  const toReset = typeof reset === 'function' ? scopesNamed(config, app, reset(action)) : []
  visitScopes(config, edit.previous, app, (scope, before, after) => {
    if (after === ABSENT) return removeScope(reduction, scope)
    if (!touchesTracked(scope, before, after) || knowsAlready?.(scope)) return
    if (reset === true) toReset.push(scope)
    else if (!toReset.some(({ id }) => id === scope.id)) {
      recordCommand(reduction, edit, scope, before, after)
    }
  })
  for (const scope of toReset) {
    performOn(reduction, scope, { kind: 'reset', value: getIn(app, scope.path) })
  }
}

/** As `recordChanges`, for changes since `previous` that no command made. */
export function noteUnrecordedChanges(
  reduction: Reduction,
  previous: unknown,
  knowsAlready?: (scope: Scope) => boolean,
): void {
  recordChanges(reduction, { previous, rule: UNRECORDED, record: false }, knowsAlready)
}

/** Visits the scopes that may differ between two states of the app. */
function visitScopes({ definitions }: Config, previous: unknown, app: unknown, visit: Visit): void {
  for (const definition of definitions) {
    const { each } = definition
    if (each) visitChildren(definition, each, previous, app, visit)
    else visit(rootScope(definition), previous, app)
  }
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

function touchesTracked({ definition }: Scope, before: unknown, after: unknown): boolean {
  return definition.tracks.some((path) => !Object.is(getIn(before, path), getIn(after, path)))
}

function removeScope(reduction: Reduction, scope: Scope): void {
  performOn(reduction, scope, { kind: 'remove', value: ABSENT })
  reduction.scopeStates = putScopeState(reduction.scopeStates, scope.id, undefined)
}
