import { apply, getIn, orUndefined, rowsOf, type Path, type Row } from '../../changes'
import { findEntry, peek, type Side } from '../../timeline'
import { findScope } from '../state/scope'
import type { HistoryChange } from '../types'
import { remember, shallowEqual } from './memo'
import { findScopeHistory } from './read'

const NO_CHANGES: readonly HistoryChange[] = []

/**
 * What an entry changed, for display: a row for each value, string, item and cell. An unknown id
 * gives none. It walks from the present to the entry, and does so again once the history changes.
 *
 * @example
 * ```ts
 * selectChanges(store.getState(), entry.id) // [{ path: 'drawing.shapes.0.x', before: 10, after: 40 }]
 * ```
 */
export function selectChanges(
  state: object,
  entryId: number,
  scope?: string,
): readonly HistoryChange[] {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_CHANGES
  const { history, scopeState } = found
  const list = (): HistoryChange[] => {
    const path = findScope(history.config, state, scope ?? history.active)?.path ?? []
    const value = getIn(state, path)
    const { past, future, rules } = scopeState.timeline
    const applied = findEntry(past, entryId, value, rules.mask)
    const side = applied ?? findEntry(future, entryId, value, rules.mask)
    const steps = side ? rowsOfEntry(side, value, path) : []
    return (applied ? steps.reverse() : steps).flat().map(({ path, from, to }) => ({
      path: path.join('.'),
      before: orUndefined(applied ? to : from),
      after: orUndefined(applied ? from : to),
    }))
  }
  return remember(scopeState, `${entryId}`, list, shallowEqual)
}

function rowsOfEntry({ entries, drift }: Side, present: unknown, path: Path): Row[][] {
  const steps: Row[][] = []
  let value = drift ? drift.base : present
  for (let step = peek(entries); step; step = step.next) {
    steps.push(rowsOf(step.change, value, path))
    if (step.next) value = apply(step.gap, apply(step.change, value))
  }
  return steps
}
