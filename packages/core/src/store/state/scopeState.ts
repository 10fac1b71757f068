import type { Timeline } from '../../timeline'

/** The selectors' latest answers, by name. */
export type Memo = Record<string, unknown>

/** What the history keeps for one scope. */
export interface ScopeState {
  readonly id: string
  readonly timeline: Timeline
  readonly pendingEffects: number
  /** Is handed on from state to state, and goes with the scope. */
  readonly memo: Memo
}

/** Scope states in buckets by the hash of their id, so that an edit copies few of them. */
export type ScopeStates = readonly (readonly ScopeState[] | undefined)[]

const BUCKETS = 32

function bucketOf(id: string): number {
  let hash = 0
  for (let i = 0; i < id.length; i++) hash = (hash * 5 + id.charCodeAt(i)) % BUCKETS
  return hash
}

export function getScopeState(states: ScopeStates, id: string): ScopeState | undefined {
  return states[bucketOf(id)]?.find((state) => state.id === id)
}

/** The states with the one for `id` replaced, or with `undefined` removed. */
export function putScopeState(
  states: ScopeStates,
  id: string,
  state: ScopeState | undefined,
): ScopeStates {
  const index = bucketOf(id)
  const bucket = states[index]?.filter((other) => other.id !== id) ?? []
  if (state) bucket.push(state)
  const copy = states.slice()
  copy[index] = bucket
  return copy
}

export function listScopeStates(states: ScopeStates): ScopeState[] {
  return states.flatMap((bucket) => bucket ?? [])
}
