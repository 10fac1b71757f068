import type { Operation, Outcome, Timeline } from '../timeline'
import type { Config } from './config'
import type { Draft } from './draft'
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
  readonly active: string
  /** Oldest first. */
  readonly transactions: readonly Transaction[]
  readonly lastId: number
  readonly act: (draft: Draft, scope: Scope, operation: Operation) => Outcome
}

const BUCKETS = 32

export function peekHistory(state: unknown): History | undefined {
  return (state as { undoHistory?: { [HISTORY]?: History } } | undefined)?.undoHistory?.[HISTORY]
}

export function historyOf(state: unknown): History {
  return peekHistory(state) ?? failWithoutEnhancer()
}

export function failWithoutEnhancer(): never {
  throw new Error(
    process.env.NODE_ENV === 'production'
      ? 'undoHistory: the store lacks the enhancer.'
      : 'undoHistory: there is no history here. Pass a store, or the root state of a store, made ' +
          "with enhancers: (defaults) => defaults().concat(undoHistory({ track: ['…'] })).",
  )
}

function bucketOf(id: string): number {
  let hash = 0
  for (let i = 0; i < id.length; i++) hash = (hash * 5 + id.charCodeAt(i)) % BUCKETS
  return hash
}

/** Until something happens to a child, it shares the state that is kept under its `each`'s name. */
export function stateOf(
  { buckets }: Pick<History, 'buckets'>,
  { id, definition }: Pick<Scope, 'id' | 'definition'>,
): ScopeState {
  const find = (wanted: string) => buckets[bucketOf(wanted)]?.find((state) => state.id === wanted)
  return find(id) ?? find(definition.name) ?? definition.blank
}

/** Replaces a scope's state, or removes it. */
export function setState(draft: Draft, id: string, state?: ScopeState): void {
  const index = bucketOf(id)
  const buckets = draft.buckets.slice()
  const bucket = (buckets[index] = buckets[index]?.filter((other) => other.id !== id) ?? [])
  if (state) bucket.push(state)
  draft.buckets = buckets
}
