import { ABSENT, get, getIn, isPlain, type Plain } from '../changes'
import type { Definition } from './config'
import { act, type Draft } from './draft'
import { setState } from './history'
import { recordCommand, type Reduced } from './recordCommand'
import { scopeOf, scopesNamed, type Scope } from './scope'

/** Finds the scopes whose state the app's reducer has changed, and tells their timelines. */
export function observe(draft: Draft, reduced: Reduced): void {
  const { rule, previous } = reduced
  const { app, config, action } = draft
  const reset = typeof rule.reset === 'function' ? scopesNamed(config, app, rule.reset(action)) : []
  const visit = (
    definition: Definition,
    key: string | undefined,
    before: unknown,
    after: unknown,
  ) => {
    if (definition.tracks.every((path) => Object.is(getIn(before, path), getIn(after, path))))
      return
    const scope = scopeOf(definition, key)
    if (rule.reset === true) reset.push(scope)
    else if (!reset.some(({ id }) => id === scope.id)) {
      recordCommand(draft, reduced, scope, before, after)
    }
  }
  for (const definition of app === previous ? [] : config.definitions) {
    if (!definition.each) visit(definition, undefined, previous, app)
    else {
      forChangedChildren(
        getIn(previous, definition.each),
        getIn(app, definition.each),
        (key, a, b) =>
          b === ABSENT ? forget(draft, scopeOf(definition, key)) : visit(definition, key, a, b),
      )
    }
  }
  for (const scope of reset) act(draft, scope, { kind: 'reset', after: getIn(app, scope.path) })
}

/** A child that appears is no change: it starts empty and clean. */
function forChangedChildren(
  before: unknown,
  after: unknown,
  visit: (key: string, before: unknown, after: unknown) => void,
): void {
  if (before === after || !isPlain(before)) return
  const now: Plain = isPlain(after) ? after : {}
  for (const key of Object.keys(before)) {
    if (before[key] !== now[key] || now[key] === undefined) visit(key, before[key], get(now, key))
  }
}

function forget(draft: Draft, scope: Scope): void {
  act(draft, scope, { kind: 'remove', after: ABSENT })
  setState(draft, scope.id)
}
