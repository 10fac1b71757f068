import type { ScopeState } from '../base'

/** Scope states in buckets by the hash of their id, so that an edit copies few of them. */
export type Buckets = readonly (readonly ScopeState[] | undefined)[]

const BUCKETS = 32

function bucketOf(id: string): number {
  let hash = 0
  for (let i = 0; i < id.length; i++) hash = (hash * 5 + id.charCodeAt(i)) % BUCKETS
  return hash
}

export function findInBuckets(buckets: Buckets | undefined, id: string): ScopeState | undefined {
  return buckets?.[bucketOf(id)]?.find((state) => state.id === id)
}

/** The buckets with the state for `id` replaced, or with `undefined` removed. */
export function putInBuckets(
  buckets: Buckets | undefined,
  id: string,
  state: ScopeState | undefined,
): Buckets {
  const index = bucketOf(id)
  const bucket = buckets?.[index]?.filter((other) => other.id !== id) ?? []
  if (state) bucket.push(state)
  const copy = buckets?.slice() ?? []
  copy[index] = bucket
  return copy
}
