import type { UnknownAction } from '@reduxjs/toolkit'
import { createMask, type Mask, type Path } from '../changes'
import { createTimeline, type CommandInfo } from '../timeline'
import type { Command, CommandRule } from './command'
import type { ScopeState } from './history'
import { parsePath, PATH_KINDS, scopeOptions } from './options'
import type { ScopeOptions, UndoHistoryOptions } from './options'

/** A scope as the options give it. With `each`, it stands for many. */
export interface Definition {
  readonly name: string
  readonly each: Path | undefined
  /** From the root state, or with `each` from the child. */
  readonly tracks: readonly Path[]
  readonly mask: Mask
  readonly synced: boolean | undefined
  /** The state of a scope to which nothing has happened. */
  readonly blank: ScopeState
}

/** The options of one store, parsed. */
export interface Config {
  readonly definitions: readonly Definition[]
  readonly commands: readonly Command[]
  /** The paths of slices that may be injected later. */
  readonly lazyPaths: readonly Path[]
  /** The command with the default label for each action type, for entries to share. */
  readonly described: Map<string, CommandInfo>
  /** The latest answers of the selectors that are about no one scope. */
  readonly memo: Record<string, unknown>
}

export function createConfig(options: UndoHistoryOptions): Config {
  const scopes = scopeOptions(options)
  return {
    definitions: scopes.map(([name, scope]) => define(name, scope, options.limit)),
    commands: options.commands ?? [],
    lazyPaths: scopes
      .flatMap(([, { each, track }]) => each ?? track!)
      .filter((path) => path.endsWith('?'))
      .map(parsePath),
    described: new Map(),
    memo: {},
  }
}

export function define(name: string, scope: ScopeOptions, defaultLimit = 100): Definition {
  const { each, track, synced, limit = defaultLimit } = scope
  const paths = PATH_KINDS.flatMap((kind) =>
    (scope[kind] ?? []).map((path) => ({ kind, path: parsePath(path) })),
  )
  const mask = createMask(paths, !track)
  return {
    name,
    each: each ? parsePath(each) : undefined,
    tracks: track?.map(parsePath) ?? [[]],
    mask,
    synced,
    blank: { id: '', timeline: createTimeline(mask, limit), pendingEffects: 0, memo: {} },
  }
}

const DEFAULT_RULE: CommandRule = {}
export const UNRECORDED: CommandRule = { record: false }

export function ruleFor({ commands }: Config, action: UnknownAction): CommandRule {
  if (/^(undoHistory\/|@@redux\/|@@INIT|persist\/PERSIST)/.test(action.type)) return UNRECORDED
  for (const { matches, rule } of commands) if (matches(action)) return rule
  return action.type === 'persist/REHYDRATE' ? { reset: true } : DEFAULT_RULE
}
