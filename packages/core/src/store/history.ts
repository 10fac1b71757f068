import { createTimeline, type Timeline } from '../timeline'
import type { Config } from './config'
import type { Scope } from './scope'

/** Shared by all copies of the package, so that its ESM and CJS builds work on one store. */
export const HISTORY: unique symbol = Symbol.for('backstitch.history')

export interface ScopeState {
  readonly id: string
  readonly timeline: Timeline
  readonly pendingEffects: number
  /** The selectors' latest answers. Handed on from state to state, and gone with the scope. */
  readonly memo: Record<string, unknown>
}

/** An open transaction, or with `scope` a gesture. */
export interface Transaction {
  readonly id: number
  readonly label: string
  /** The transaction in which it was begun. */
  readonly parent: number | undefined
  readonly scope?: string
  /** A gesture that an undo has ended, and that only waits for its commit or cancel. */
  readonly closed?: boolean
}

/** All that the enhancer keeps. It is as immutable as the state that it hangs off. */
export interface History {
  readonly config: Config
  /** Scope states by the hash of their id, so that an edit copies few of them. */
  readonly buckets: readonly (readonly ScopeState[] | undefined)[]
  /** For each definition, the state of a scope to which nothing has happened. */
  readonly blanks: readonly ScopeState[]
  readonly active: string
  /** Oldest first. */
  readonly transactions: readonly Transaction[]
  readonly lastId: number
}

const BUCKETS = 32

export function createHistory(config: Config): History {
  const blanks = config.definitions.map(({ mask, limit }) =>
    blankState(createTimeline(mask, limit)),
  )
  return { config, buckets: [], blanks, active: 'main', transactions: [], lastId: 0 }
}

export function blankState(timeline: Timeline): ScopeState {
  return { id: '', timeline, pendingEffects: 0, memo: {} }
}

export function peekHistory(state: unknown): History | undefined {
  return (state as { undoHistory?: { [HISTORY]?: History } } | undefined)?.undoHistory?.[HISTORY]
}

export function historyOf(state: unknown): History {
  const history = peekHistory(state)
  if (history) return history
  throw new Error(
    'undoHistory: this state has no history. Pass the root state of a store made with ' +
      "enhancers: (defaults) => defaults().concat(undoHistory({ track: ['…'] })).",
  )
}

function bucketOf({ id, definition }: Scope): number {
  let hash = definition.index
  if (definition.each) for (let i = 0; i < id.length; i++) hash = (hash * 31 + id.charCodeAt(i)) | 0
  return hash & (BUCKETS - 1)
}

export function stateOf(
  { buckets, blanks }: Pick<History, 'buckets' | 'blanks'>,
  scope: Scope,
): ScopeState {
  return (
    buckets[bucketOf(scope)]?.find(({ id }) => id === scope.id) ?? blanks[scope.definition.index]!
  )
}

/** The buckets with one scope's state replaced, or removed. */
export function withState(
  buckets: History['buckets'],
  scope: Scope,
  state: ScopeState | undefined,
): History['buckets'] {
  const index = bucketOf(scope)
  const others = buckets[index]?.filter(({ id }) => id !== scope.id) ?? []
  const copy = buckets.slice()
  copy[index] = state ? [state, ...others] : others
  return copy
}
