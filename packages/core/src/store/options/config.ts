import type { Mask, Path } from '../../changes'
import { createTimeline } from '../../timeline'
import type { ScopeState } from '../state/scopeState'
import type { Command } from './command'
import { mergeRulesOf } from './mergeRules'
import { scopeOptions } from './options'
import type { ScopeOptions, UndoHistoryOptions } from './options'
import { parsePath, tracksEverything } from './paths'
import type { HistoryPlugin } from './plugin'

/** The options of one store, parsed. */
export interface Config {
  readonly definitions: readonly ScopeDefinition[]
  readonly commands: readonly Command[]
  readonly plugins: readonly HistoryPlugin[]
  /** The action types that some rule names, rather than finds by a predicate. */
  readonly namedTypes: ReadonlySet<string>
  /** The paths of slices that may be injected later. */
  readonly lazyPaths: readonly Path[]
}

/** A scope as the options give it. With `each`, it stands for many. */
export interface ScopeDefinition {
  readonly name: string
  readonly each: Path | undefined
  /** From the root state, or with `each` from the child. */
  readonly tracks: readonly Path[]
  /** `track: ['*']`, without `each`. */
  readonly tracksEverySlice: boolean
  readonly mask: Mask
  /** Its own, which are tried before the shared ones. */
  readonly commands: readonly Command[]
  readonly synced: boolean | undefined
  /** The state of a scope to which nothing has happened. */
  readonly initialState: ScopeState
}

export const DEFAULT_LIMIT = 100

export function createConfig(options: UndoHistoryOptions): Config {
  const scopes = scopeOptions(options)
  const definitions = scopes.map(([name, scope]) => defineScope(name, scope, options))
  const { commands = [], plugins = [] } = options
  const allCommands = commands.concat(...definitions.map((each) => each.commands))
  return {
    definitions,
    commands,
    plugins,
    namedTypes: new Set(allCommands.flatMap(({ types }) => types)),
    lazyPaths: scopes
      .flatMap(([, { each, track }]) => each ?? track ?? [])
      .filter((path) => path.endsWith('?'))
      .map(parsePath),
  }
}

function defineScope(
  name: string,
  scope: ScopeOptions,
  { limit: storeLimit = DEFAULT_LIMIT, plugins = [] }: UndoHistoryOptions,
): ScopeDefinition {
  const { each, track, synced, commands = [], limit = storeLimit } = scope
  const rules = { ...mergeRulesOf(scope), plugins: plugins.map(({ onTimeline }) => onTimeline) }
  return {
    name,
    each: each ? parsePath(each) : undefined,
    tracks: track && !tracksEverything(track) ? track.map(parsePath) : [[]],
    tracksEverySlice: !each && tracksEverything(track),
    mask: rules.mask,
    commands,
    synced,
    initialState: { id: name, timeline: createTimeline(rules, limit), pendingEffects: 0, memo: {} },
  }
}
