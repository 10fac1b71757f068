import { getIn } from '../../changes'
import { allScopes } from '../state/scope'
import { keepIfSame } from './memo'
import { findHistory, visiblePartOf } from './read'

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
  const history = findHistory(state)
  if (!history) return NO_SCOPES
  const { config } = history
  const { memo } = history.runtime
  const parents = config.definitions.map(({ each }) => each && getIn(state, each))
  const parentsAreSame = keepIfSame(memo, 'parents', parents) !== parents
  if (parentsAreSame) return memo.scopes as string[]
  const ids = allScopes(config, state).map(({ id }) => id)
  return keepIfSame(memo, 'scopes', ids)
}

/**
 * The id of the scope that is used where none is given.
 *
 * @example
 * ```ts
 * selectActiveScope(store.getState()) // 'main'
 * ```
 */
export function selectActiveScope(state: object): string {
  return visiblePartOf(state).activeScope ?? 'main'
}
