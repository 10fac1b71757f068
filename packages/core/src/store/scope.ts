import { ABSENT, getIn, isPlain, type Path } from '../changes'
import type { Config, Definition } from './config'

/** One history, and where its state is. */
export interface Scope {
  readonly id: string
  readonly definition: Definition
  /** From the root state to the value that its timeline is about: the root itself, or a child. */
  readonly path: Path
}

export function scopeOf(definition: Definition, key?: string): Scope {
  const { name, each } = definition
  return each
    ? { id: `${name}/${key}`, definition, path: [...each, key!] }
    : { id: name, definition, path: [] }
}

export function definitionOf(config: Config, id: string): Definition | undefined {
  return config.definitions.find(
    ({ name, each }) => id === name || (each && id.startsWith(`${name}/`)),
  )
}

/** The scope that an id names. It may be a child that is not in the state. */
export function scopeById(config: Config, id: string): Scope | undefined {
  const definition = definitionOf(config, id)
  if (!definition || (definition.each && id === definition.name)) return
  return scopeOf(definition, id.slice(definition.name.length + 1))
}

/** The scope with this id, if it exists in the state. */
export function findScope(config: Config, state: unknown, id: string): Scope | undefined {
  const scope = scopeById(config, id)
  return scope && getIn(state, scope.path) !== ABSENT ? scope : undefined
}

export function scopesOf(definition: Definition, state: unknown): Scope[] {
  if (!definition.each) return [scopeOf(definition)]
  const children = getIn(state, definition.each)
  return Object.keys(isPlain(children) ? children : {}).map((key) => scopeOf(definition, key))
}

export function allScopes(config: Config, state: unknown): Scope[] {
  return config.definitions.flatMap((definition) => scopesOf(definition, state))
}

/** The definition that an id belongs to. An id that could never exist is a mistake. */
export function requireDefinition(config: Config, id: string): Definition {
  const definition = definitionOf(config, id)
  if (definition) return definition
  const cure = process.env.NODE_ENV === 'production' ? '' : ` Name one of: ${namesOf(config)}.`
  throw new Error(`undoHistory: there is no scope "${id}".${cure}`)
}

function namesOf({ definitions }: Config): string {
  return definitions.map(({ name, each }) => (each ? `${name}/<key>` : name)).join(', ')
}

/** The scopes that an id stands for: one, none if it is gone, or all the children of an `each`. */
export function scopesNamed(config: Config, state: unknown, id: string): Scope[] {
  const definition = requireDefinition(config, id)
  if (id === definition.name) return scopesOf(definition, state)
  const scope = findScope(config, state, id)
  return scope ? [scope] : []
}
