import { ABSENT, getIn, isPlain, type Path } from '../../changes'
import { IS_DEVELOPMENT } from '../development'
import { fail } from '../fail'
import type { Config, ScopeDefinition } from '../options/config'

/** A *scope* is a part of the state that has a history of its own. */
export interface Scope {
  readonly id: string
  readonly definition: ScopeDefinition
  /** From the root state to the value that its timeline is about: the root itself, or a child. */
  readonly path: Path
}

/** The scope of a definition without `each`. */
export function rootScope(definition: ScopeDefinition): Scope {
  return { id: definition.name, definition, path: [] }
}

export function childScope(definition: ScopeDefinition, each: Path, key: string): Scope {
  return { id: `${definition.name}/${key}`, definition, path: [...each, key] }
}

export function definitionOf(config: Config, id: string): ScopeDefinition | undefined {
  return config.definitions.find(
    ({ name, each }) => id === name || (each && id.startsWith(`${name}/`)),
  )
}

/** The scope that an id names. It may be a child that is not in the state. */
export function scopeById(config: Config, id: string): Scope | undefined {
  const definition = definitionOf(config, id)
  if (!definition) return
  const { name, each } = definition
  if (!each) return rootScope(definition)
  return id === name ? undefined : childScope(definition, each, id.slice(name.length + 1))
}

/** The scope with this id, if it exists in the state. */
export function findScope(config: Config, state: unknown, id: string): Scope | undefined {
  const scope = scopeById(config, id)
  return scope && getIn(state, scope.path) !== ABSENT ? scope : undefined
}

export function scopesOf(definition: ScopeDefinition, state: unknown): Scope[] {
  const { each } = definition
  if (!each) return [rootScope(definition)]
  const children = getIn(state, each)
  if (!isPlain(children)) return []
  return Object.keys(children).map((key) => childScope(definition, each, key))
}

export function allScopes(config: Config, state: unknown): Scope[] {
  return config.definitions.flatMap((definition) => scopesOf(definition, state))
}

/** The definition that an id belongs to. An id that could never exist is a mistake. */
export function requireDefinition(config: Config, id: string): ScopeDefinition {
  const definition = definitionOf(config, id)
  if (definition) return definition
  const cure =
    IS_DEVELOPMENT && process.env.NODE_ENV !== 'production'
      ? ` Name one of: ${listScopeNames(config)}.`
      : ''
  fail(`there is no scope "${id}".${cure}`)
}

function listScopeNames({ definitions }: Config): string {
  return definitions.map(({ name, each }) => (each ? `${name}/<key>` : name)).join(', ')
}

/** The scopes that an id stands for: one, none if it is gone, or all the children of an `each`. */
export function scopesNamed(config: Config, state: unknown, id: string): Scope[] {
  const definition = requireDefinition(config, id)
  if (id === definition.name) return scopesOf(definition, state)
  const scope = findScope(config, state, id)
  return scope ? [scope] : []
}
