import { withFields, type HistoryState, type Runtime, type ScopeState } from '../base'
import { definitionOf, type Definitions } from './definitions'

/** What this plugin keeps for the store. */
export interface ScopesState extends HistoryState {
  /** Scope states by the hash of their id, so that an edit copies few of them. */
  readonly buckets?: readonly (readonly ScopeState[] | undefined)[]
  /** The id of the active scope. */
  readonly active?: string
}

const BUCKETS = 32

function bucketOf(id: string): number {
  let hash = 0
  for (let i = 0; i < id.length; i++) hash = (hash * 5 + id.charCodeAt(i)) % BUCKETS
  return hash
}

function findInBuckets({ buckets }: ScopesState, id: string): ScopeState | undefined {
  return buckets?.[bucketOf(id)]?.find((state) => state.id === id)
}

/** The state with that of the scope `id` replaced, or without a `next` one removed. */
export function putInBuckets(state: ScopesState, id: string, next?: ScopeState): ScopesState {
  const index = bucketOf(id)
  const buckets = state.buckets?.slice() ?? []
  const bucket = buckets[index]?.filter((other) => other.id !== id) ?? []
  if (next) bucket.push(next)
  buckets[index] = bucket
  return withFields(state, { buckets })
}

export function keepingInBuckets(definitions: Definitions): Partial<Runtime> {
  /** Until something happens to a child, it shares the state that is kept under its `each`'s name. */
  const sharedState = (state: ScopesState, id: string) => {
    const definition = definitionOf(definitions, id)
    return definition && (findInBuckets(state, definition.name) ?? definition.initial)
  }
  return {
    stateOf: (state, id) => findInBuckets(state, id) ?? sharedState(state, id),
    withScopeState(state, scopeState) {
      const { id, memo } = scopeState
      const isShared = !findInBuckets(state, id) && memo === sharedState(state, id)?.memo
      return putInBuckets(state, id, isShared ? { ...scopeState, memo: { ...memo } } : scopeState)
    },
    scopesInUse: ({ buckets = [] }: ScopesState) =>
      buckets.flatMap((bucket) => bucket?.map(({ id }) => id) ?? []),
  }
}
