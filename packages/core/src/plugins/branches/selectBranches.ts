import { entriesOf, findScopeHistory, keepIfSame, publicEntry, shallowEqual } from '../base'
import type { HistoryEntry } from '../base'
import { branchesInSight, heightOfFork, parentOf, routeTo } from '../tree/keptBranches'

/** Entries that were undone, and then left behind by another edit. */
export interface Branch {
  /** Names it for `switchBranch`. */
  readonly id: number
  /** The branch that it forks from, or `null` if it forks from the current history. */
  readonly parent: number | null
  /** Where it forks: the number of entries before its first. */
  readonly position: number
  /** From the fork to the branch's end. */
  readonly entries: readonly HistoryEntry[]
}

const NO_BRANCHES: readonly Branch[] = []

/**
 * A scope's branches, with the most recently left one last. While a modal checkpoint is open, it
 * lists only the branches that were created since.
 *
 * @example
 * ```ts
 * selectBranches(store.getState()) // [{ id: 7, parent: null, position: 2, entries: [...] }]
 * ```
 */
export function selectBranches(state: object, scope?: string): readonly Branch[] {
  const found = findScopeHistory(state, scope)
  const branches = found ? branchesInSight(found.history) : []
  if (!found || !branches.length) return NO_BRANCHES
  const { history, memo } = found
  const dropped = history.past.entries.height - history.past.entries.size
  // Listing every branch's entries on each dispatch would make a subscriber pay for them all.
  const inputs = [dropped, ...branches]
  const inputsAreSame = keepIfSame(memo, 'branchInputs', inputs) !== inputs
  if (inputsAreSame) return memo.branches as readonly Branch[]
  const forksTo = (id: number) => (routeTo(id, branches) ?? []).map(heightOfFork)
  const list = branches.map((branch) => ({
    id: branch.id,
    parent: parentOf(branch),
    position: forksTo(branch.id).reduce((sum, height) => sum + height, -dropped),
    entries: entriesOf(branch.future).map(({ info }) => publicEntry(found.runtime, info)),
  }))
  return keepIfSame(memo, 'branches', list, sameBranch)
}

function sameBranch(a: Branch, b: Branch): boolean {
  const isInPlace = a.id === b.id && a.parent === b.parent && a.position === b.position
  return isInPlace && shallowEqual(a.entries, b.entries)
}
