import {
  ABSENT,
  apply,
  editsOf,
  get,
  getIn,
  isSwap,
  orUndefined,
  type Change,
  type Path,
} from '../../changes'
import { findEntry, peek, type Side } from '../../timeline'
import { findScope } from '../scope'
import type { HistoryChange } from '../types'
import { remember, shallowEqual } from './memo'
import { findScopeHistory } from './read'

const NO_CHANGES: readonly HistoryChange[] = []

/** A value as it is nearer to the present, and as it is once a step is taken back. */
interface Row {
  readonly path: Path
  readonly near: unknown
  readonly far: unknown
}

/**
 * What an entry changed, for display: a row for each value, string and array item. An unknown id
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
    const { past, future, mask } = scopeState.timeline
    const applied = findEntry(past, entryId, value, mask)
    const side = applied ?? findEntry(future, entryId, value, mask)
    const steps = side ? rowsOfEntry(side, value, path) : []
    return (applied ? steps.reverse() : steps).flat().map(({ path, near, far }) => ({
      path: path.join('.'),
      before: orUndefined(applied ? far : near),
      after: orUndefined(applied ? near : far),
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

function rowsOf(change: Change, near: unknown, path: Path): Row[] {
  if (isSwap(change) || typeof near === 'string') return [{ path, near, far: apply(change, near) }]
  let shift = 0
  const rows = editsOf(change).flatMap((edit): Row[] => {
    if ('after' in edit) return []
    if ('key' in edit) return rowsOf(edit.change, get(near, edit.key), [...path, `${edit.key}`])
    const { at, remove, insert } = edit
    const rowAt = (index: number, near: unknown, far: unknown) => ({
      path: [...path, `${index}`],
      near,
      far,
    })
    const removed = (near as unknown[])
      .slice(at, at + remove)
      .map((item, i) => rowAt(at + i, item, ABSENT))
    const inserted = (insert as unknown[]).map((item, i) => rowAt(at + shift + i, ABSENT, item))
    shift += insert.length - remove
    return [...removed, ...inserted]
  })
  // Only the order of keys changed.
  return rows.length ? rows : [{ path, near, far: apply(change, near) }]
}
