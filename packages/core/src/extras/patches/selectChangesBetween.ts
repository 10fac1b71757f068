import { appStateOf, findScopeHistory, getIn, keepList, selectStateAt } from '../../plugins/base'
import { shallowEqual } from '../../plugins/base'
import type { HistoryChange } from '../../plugins/base'
import { changeOfRow, NO_CHANGES, rowsBetween } from './selectChanges'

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
  const { runtime, id, history, memo } = found
  const path = runtime.findScope(state, id)?.path ?? []
  const valueAt = (position: number) => getIn(appStateOf(selectStateAt(state, position, id)), path)
  const changes = rowsBetween(history.engine, valueAt(from), valueAt(to), path).map(changeOfRow)
  return changes.length ? keepList(memo, 'changesBetween', changes, shallowEqual) : NO_CHANGES
}
