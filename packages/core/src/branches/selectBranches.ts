import { keepList, shallowEqual } from '../store/selectors/memo'
import { findScopeHistory } from '../store/selectors/read'
import { publicEntry } from '../store/selectors/selectEntries'
import type { HistoryEntry } from '../store/types'
import { entriesOf, routeTo } from '../timeline'

/** Entries that were undone, and then left behind by another edit. */
export interface Branch {
  /** Names it for `switchBranch`. */
  readonly id: number
  /** The branch that it forks from, or `null` if that is the line which the present is on. */
  readonly parent: number | null
  /** The fork: the number of entries that are applied, on the way to it, before its first. */
  readonly position: number
  /** From the fork to the tip. */
  readonly entries: readonly HistoryEntry[]
}

const NO_BRANCHES: readonly Branch[] = []

/**
 * A scope's branches. The one that was left last comes last.
 *
 * @example
 * ```ts
 * selectBranches(store.getState()) // [{ id: 7, parent: null, position: 2, entries: [...] }]
 * ```
 */
export function selectBranches(state: object, scope?: string): readonly Branch[] {
  const found = findScopeHistory(state, scope)
  if (!found?.scopeState.timeline.tree.branches.length) return NO_BRANCHES
  const { timeline, memo } = found.scopeState
  const { branches } = timeline.tree
  const dropped = timeline.past.entries.height - timeline.past.entries.size
  // Listing every branch's entries on each dispatch would make a subscriber pay for them all.
  const inputs = [branches, dropped]
  const inputsAreSame = keepList(memo, 'branchInputs', inputs, Object.is) !== inputs
  if (inputsAreSame) return memo.branches as readonly Branch[]
  const list = branches.map(({ id, parent, future }) => ({
    id,
    parent,
    position: (routeTo(id, branches) ?? []).reduce((sum, { fork }) => sum + fork, -dropped),
    entries: entriesOf(future).map(({ info }) => publicEntry(found.history.runtime, info)),
  }))
  return keepList(memo, 'branches', list, sameBranch)
}

function sameBranch(a: Branch, b: Branch): boolean {
  const isInPlace = a.id === b.id && a.parent === b.parent && a.position === b.position
  return isInPlace && shallowEqual(a.entries, b.entries)
}
