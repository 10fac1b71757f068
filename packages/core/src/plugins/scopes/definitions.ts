import { ABSENT, createHistory, DEFAULT_LIMIT, fail, getIn, IS_DEVELOPMENT, isPlain } from '../base'
import { parsePath, scopeOptions, tracksEverything } from '../base'
import type { Command, Engine, Path, Runtime, Scope, ScopeState } from '../base'

/** A scope as the options give it. With `each`, it stands for many. */
export interface ScopeDefinition {
  readonly name: string
  readonly each: Path | undefined
  readonly engine: Engine
  /** Its own, which are tried before the shared ones. */
  readonly commands: readonly Command[]
  /** The state of a scope to which nothing has happened. */
  readonly initial: ScopeState
}

export type Definitions = readonly ScopeDefinition[]

export interface ScopesRuntime extends Runtime {
  readonly definitions: Definitions
}

export function defineScopes({ options, createEngine }: Runtime): Definitions {
  return scopeOptions(options).map(([name, scope]) => {
    const { each, track, commands = [], limit = options.limit ?? DEFAULT_LIMIT } = scope
    // A child need not have keys, so all of it is one value.
    const isWhole = each && tracksEverything(track)
    const engine = createEngine(isWhole ? { ...scope, track: undefined } : scope)
    const initial = { id: name, history: createHistory(engine, limit), memo: {} }
    return { name, each: each ? parsePath(each) : undefined, engine, commands, initial }
  })
}

/** There are none without this plugin. */
export function definitionsOf(runtime: Runtime & Partial<ScopesRuntime>): Definitions {
  return runtime.definitions ?? []
}

export function childScope({ name, engine }: ScopeDefinition, each: Path, key: string): Scope {
  return { id: `${name}/${key}`, path: [...each, key], engine }
}

export function definitionOf(definitions: Definitions, id: string): ScopeDefinition | undefined {
  return definitions.find(({ name, each }) => id === name || (each && id.startsWith(`${name}/`)))
}

/** The scope that an id names. It may be a child that is not in the state. */
export function scopeById(definitions: Definitions, id: string): Scope | undefined {
  const definition = definitionOf(definitions, id)
  if (!definition) return
  const { name, each, engine } = definition
  if (!each) return { id, path: [], engine }
  return id === name ? undefined : childScope(definition, each, id.slice(name.length + 1))
}

export function existingScope(all: Definitions, app: unknown, id: string): Scope | undefined {
  const scope = scopeById(all, id)
  return scope && getIn(app, scope.path) !== ABSENT ? scope : undefined
}

export function scopesOf(definition: ScopeDefinition, app: unknown): Scope[] {
  const { name, each, engine } = definition
  if (!each) return [{ id: name, path: [], engine }]
  const children = getIn(app, each)
  if (!isPlain(children)) return []
  return Object.keys(children).map((key) => childScope(definition, each, key))
}

/** The definition that an id belongs to. An id that could never exist is a mistake. */
export function requireDefinition(definitions: Definitions, id: string): ScopeDefinition {
  const definition = definitionOf(definitions, id)
  if (definition) return definition
  const cure =
    IS_DEVELOPMENT && process.env.NODE_ENV !== 'production'
      ? ` Name one of: ${definitions.map(({ name, each }) => (each ? `${name}/<key>` : name)).join(', ')}.`
      : ''
  fail(`there is no scope "${id}".${cure}`)
}

/** The scopes that an id stands for: one, none if it is gone, or all the children of an `each`. */
export function scopesNamed(definitions: Definitions, app: unknown, id?: string): Scope[] {
  if (id === undefined) return definitions.flatMap((definition) => scopesOf(definition, app))
  const definition = requireDefinition(definitions, id)
  if (id === definition.name) return scopesOf(definition, app)
  const scope = existingScope(definitions, app, id)
  return scope ? [scope] : []
}
