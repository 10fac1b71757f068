import { findHistoryState, getIn, keepIfSame } from '../base'
import { definitionsOf } from './definitions'

const NO_SCOPES: readonly string[] = []

/**
 * The ids of all the scopes that exist now.
 *
 * @example
 * ```ts
 * selectScopes(store.getState()) // ['main', 'documents/report']
 * ```
 */
export function selectScopes(state: object): readonly string[] {
  const runtime = findHistoryState(state)?.runtime
  if (!runtime) return NO_SCOPES
  const { memo } = runtime
  const parents = definitionsOf(runtime).map(({ each }) => each && getIn(state, each))
  const parentsAreSame = keepIfSame(memo, 'parents', parents) !== parents
  if (parentsAreSame) return memo.scopes as string[]
  const ids = runtime.scopesNamed(state).map(({ id }) => id)
  return keepIfSame(memo, 'scopes', ids)
}
