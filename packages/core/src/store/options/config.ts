import type { UnknownAction } from '@reduxjs/toolkit'
import type { Mask, Path } from '../../changes'
import { createTimeline } from '../../timeline'
import type { ScopeState } from '../scopeState'
import type { Command, CommandRule } from './command'
import { mergeRulesOf } from './mergeRules'
import { scopeOptions } from './options'
import type { ScopeOptions, UndoHistoryOptions } from './options'
import { parsePath } from './paths'

/** The options of one store, parsed. */
export interface Config {
  readonly definitions: readonly ScopeDefinition[]
  readonly commands: readonly Command[]
  /** The paths of slices that may be injected later. */
  readonly lazyPaths: readonly Path[]
}

/** A scope as the options give it. With `each`, it stands for many. */
export interface ScopeDefinition {
  readonly name: string
  readonly each: Path | undefined
  /** From the root state, or with `each` from the child. */
  readonly tracks: readonly Path[]
  readonly mask: Mask
  readonly synced: boolean | undefined
  /** The state of a scope to which nothing has happened. */
  readonly initialState: ScopeState
}

export const DEFAULT_LIMIT = 100

export function createConfig(options: UndoHistoryOptions): Config {
  const scopes = scopeOptions(options)
  return {
    definitions: scopes.map(([name, scope]) => defineScope(name, scope, options.limit)),
    commands: options.commands ?? [],
    lazyPaths: scopes
      .flatMap(([, { each, track }]) => each ?? track ?? [])
      .filter((path) => path.endsWith('?'))
      .map(parsePath),
  }
}

function defineScope(
  name: string,
  scope: ScopeOptions,
  storeLimit = DEFAULT_LIMIT,
): ScopeDefinition {
  const { each, track, synced, limit = storeLimit } = scope
  const rules = mergeRulesOf(scope)
  return {
    name,
    each: each ? parsePath(each) : undefined,
    tracks: track?.map(parsePath) ?? [[]],
    mask: rules.mask,
    synced,
    initialState: { id: name, timeline: createTimeline(rules, limit), pendingEffects: 0, memo: {} },
  }
}

const RECORDED: CommandRule = {}
const RESET: CommandRule = { reset: true }
export const UNRECORDED: CommandRule = { record: false }

/** Actions of the history, Redux, the DevTools and redux-persist, which no app's rule is asked about. */
const NEVER_COMMANDS = /^(undoHistory\/|@@redux\/|@@INIT|persist\/PERSIST)/

export function ruleFor({ commands }: Config, action: UnknownAction): CommandRule {
  if (NEVER_COMMANDS.test(action.type)) return UNRECORDED
  for (const { matches, rule } of commands) if (matches(action)) return rule
  return action.type === 'persist/REHYDRATE' ? RESET : RECORDED
}
