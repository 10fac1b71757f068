import type { UnknownAction } from '@reduxjs/toolkit'
import { createMask, type Mask, type Path } from '../changes'
import type { CommandInfo } from '../timeline'
import type { Command, CommandRule } from './command'
import { parsePath, PATH_KINDS, scopeOptions } from './options'
import type { ScopeOptions, UndoHistoryOptions } from './options'

/** A scope as the options give it. With `each`, it stands for many. */
export interface Definition {
  readonly name: string
  readonly index: number
  readonly each: Path | undefined
  /** From the root state, or with `each` from the child. */
  readonly tracks: readonly Path[]
  readonly mask: Mask
  readonly limit: number
  readonly synced: boolean
}

/** The options of one store, parsed. */
export interface Config {
  readonly definitions: readonly Definition[]
  readonly commands: readonly Command[]
  /** The paths of slices that may be injected later. */
  readonly lazyPaths: readonly Path[]
  /** The latest command of each action type, for entries to share. */
  readonly described: Map<string, CommandInfo>
  /** The latest answers of the selectors that are about no one scope. */
  readonly memo: Record<string, unknown>
}

export function createConfig(options: UndoHistoryOptions): Config {
  const scopes = scopeOptions(options)
  return {
    definitions: scopes.map(([name, scope], index) => define(name, index, scope, options)),
    commands: options.commands ?? [],
    lazyPaths: scopes
      .flatMap(([, { each, track }]) => each ?? track ?? [])
      .filter((path) => path.endsWith('?'))
      .map(parsePath),
    described: new Map(),
    memo: {},
  }
}

function define(
  name: string,
  index: number,
  scope: ScopeOptions,
  options: UndoHistoryOptions,
): Definition {
  const paths = PATH_KINDS.flatMap((kind) =>
    (scope[kind] ?? []).map((path) => ({ kind, path: parsePath(path) })),
  )
  return {
    name,
    index,
    each: scope.each ? parsePath(scope.each) : undefined,
    tracks: scope.track?.map(parsePath) ?? [[]],
    mask: createMask(paths, !scope.track),
    limit: scope.limit ?? options.limit ?? 100,
    synced: !!scope.synced,
  }
}

const DEFAULT_RULE: CommandRule = {}
const UNRECORDED: CommandRule = { record: false }
const LOAD: CommandRule = { reset: true }

export function ruleFor({ commands }: Config, action: UnknownAction): CommandRule {
  const { type } = action
  if (/^(undoHistory\/|@@redux\/|@@INIT)/.test(type)) return UNRECORDED
  for (const { matches, rule } of commands) if (matches(action)) return rule
  if (type === 'persist/REHYDRATE') return LOAD
  return type === 'persist/PERSIST' ? UNRECORDED : DEFAULT_RULE
}
