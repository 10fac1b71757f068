import { withFields, type HistoryState, type Runtime, type ScopeState } from '../base'
import { definitionOf, type Definitions } from './definitions'

/** What this plugin keeps for the store. */
export interface ScopesState extends HistoryState {
  /** Scope states by the hash of their id, so that an edit copies few of them. */
  readonly buckets?: Bucket
  /** The id of the active scope. */
  readonly active?: string
}

/** A bucket that grows too full is split into 32, by the next five bits of the hash. */
type Bucket = ScopeState[] | { readonly inner: readonly (Bucket | undefined)[] }

const FULL = 16
const BITS_PER_LEVEL = 5
/** Below these the hash is used up, and a bucket just grows. */
const LEVELS = 6

/** FNV-1a, which spreads ids that differ only in a digit. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193)
  return hash
}

function indexAt(level: number, hash: number): number {
  return (hash >>> (level * BITS_PER_LEVEL)) % 2 ** BITS_PER_LEVEL
}

function findInBuckets({ buckets }: ScopesState, id: string): ScopeState | undefined {
  const hash = hashOf(id)
  let bucket = buckets
  for (let level = 0; bucket && 'inner' in bucket; level++) {
    bucket = bucket.inner[indexAt(level, hash)]
  }
  return bucket?.find((state) => state.id === id)
}

/** The state with that of the scope `id` replaced, or without a `next` one removed. */
export function putInBuckets(state: ScopesState, id: string, next?: ScopeState): ScopesState {
  return withFields(state, { buckets: put(state.buckets, 0, id, next) })
}

function put(bucket: Bucket = [], level: number, id: string, next?: ScopeState): Bucket {
  if ('inner' in bucket) {
    const inner = bucket.inner.slice()
    const index = indexAt(level, hashOf(id))
    inner[index] = put(inner[index], level + 1, id, next)
    return { inner }
  }
  const states = bucket.filter((other) => other.id !== id)
  if (next) states.push(next)
  if (states.length <= FULL || level === LEVELS) return states
  return states.reduce<Bucket>((split, state) => put(split, level, state.id, state), { inner: [] })
}

function statesIn(bucket: Bucket = []): ScopeState[] {
  return 'inner' in bucket ? bucket.inner.flatMap((each) => statesIn(each)) : bucket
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
    scopesInUse: ({ buckets }: ScopesState) => statesIn(buckets).map(({ id }) => id),
  }
}
