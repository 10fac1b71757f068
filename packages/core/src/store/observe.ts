import { ABSENT, get, getIn, isPlain, type Path, type Plain } from '../changes'
import type { Definition } from './config'
import { act, type Draft } from './draft'
import { setState } from './history'
import { recordCommand, type Reduced } from './recordCommand'
import { scopeOf, scopesNamed, type Scope } from './scope'

type Visit = (scope: Scope, before: unknown, after: unknown) => void

/** Finds the scopes whose state has changed, and tells each timeline that does not know yet. */
export function observe(draft: Draft, reduced: Reduced, knows?: (scope: Scope) => boolean): void {
  const { rule, previous } = reduced
  const { app, config, action } = draft
  const reset = typeof rule.reset === 'function' ? scopesNamed(config, app, rule.reset(action)) : []
  const visit: Visit = (scope, before, after) => {
    if (after === ABSENT) return forget(draft, scope)
    const isSame = (path: Path) => Object.is(getIn(before, path), getIn(after, path))
    if (scope.definition.tracks.every(isSame) || knows?.(scope)) return
    if (rule.reset === true) reset.push(scope)
    else if (!reset.some(({ id }) => id === scope.id)) {
      recordCommand(draft, reduced, scope, before, after)
    }
  }
  for (const definition of config.definitions) {
    if (definition.each) visitChildren(definition, previous, app, visit)
    else visit(scopeOf(definition), previous, app)
  }
  for (const scope of reset) act(draft, scope, { kind: 'reset', after: getIn(app, scope.path) })
}

/** A child that appears is no change: it starts empty and clean. */
function visitChildren(
  definition: Definition,
  previous: unknown,
  app: unknown,
  visit: Visit,
): void {
  const before = getIn(previous, definition.each!)
  const after = getIn(app, definition.each!)
  if (before === after || !isPlain(before)) return
  const now: Plain = isPlain(after) ? after : {}
  // Within for…in, V8 reads `before[key]` by its position rather than looking it up.
  for (const key in before) {
    if (before[key] !== now[key]) visit(scopeOf(definition, key), before[key], get(now, key))
  }
}

function forget(draft: Draft, scope: Scope): void {
  act(draft, scope, { kind: 'remove', after: ABSENT })
  setState(draft, scope.id)
}
