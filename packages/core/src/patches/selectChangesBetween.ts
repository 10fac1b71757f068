import { diff, getIn, orUndefined, rowsOf } from '../changes'
import { findScope } from '../store/state/scope'
import { keepList, shallowEqual } from '../store/selectors/memo'
import { findScopeHistory } from '../store/selectors/read'
import { selectStateAt } from '../store/selectors/selectStateAt'
import type { HistoryChange } from '../store/types'

const NO_CHANGES: readonly HistoryChange[] = []

/**
 * How the tracked state differs between two positions, for display, in the rows of `selectChanges`.
 * Nothing moves. Throws a `RangeError` if there is no such position.
 *
 * @example
 * ```ts
 * selectChangesBetween(store.getState(), 0, 3) // [{ path: 'note.fontSize', before: 16, after: 20 }]
 * ```
 */
export function selectChangesBetween(
  state: object,
  from: number,
  to: number,
  scope?: string,
): readonly HistoryChange[] {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_CHANGES
  const { config, active } = found.history
  const { timeline, memo } = found.scopeState
  const path = findScope(config, state, scope ?? active)?.path ?? []
  const valueAt = (position: number) => getIn(selectStateAt(state, position, scope), path)
  const before = valueAt(from)
  const change = diff(before, valueAt(to), timeline.rules.mask)
  if (!change) return NO_CHANGES
  const changes = rowsOf(change, before, path).map((row) => ({
    path: row.path.join('.'),
    before: orUndefined(row.from),
    after: orUndefined(row.to),
  }))
  return keepList(memo, 'changesBetween', changes, shallowEqual)
}
