import { createAction } from '@reduxjs/toolkit'
import { scoped } from '../store/actions/scoped'
import type { Plugin } from '../store/actions/reduceByPlugin'
import { jumpTo } from '../store/actions/undoRedo'
import { fail } from '../store/fail'
import { stateOf } from '../store/state/history'
import { checkLimit, checkNames } from '../store/options/checks'
import type { HistoryPlugin } from '../store/options/plugin'
import { performOn } from '../store/state/performOn'
import type { Reduction } from '../store/state/reduction'
import type { Scope } from '../store/state/scope'
import type { Scoped, ScopeOption } from '../store/types'
import { positionOf, routeTo } from '../timeline'
import { createTimelinePlugin, NAME, type Entering } from './onTimeline'

/** The options of `branches`. */
export interface BranchesOptions {
  /** The branches to keep in each scope. Default: 20. */
  limit?: number | undefined
}

/**
 * The plugin that keeps the redo stack as a branch when an edit follows an undo.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['drawing'], plugins: [branches({ limit: 5 })] })
 * ```
 */
export function branches(options: BranchesOptions = {}): HistoryPlugin {
  const { limit = 20 } = options
  checkNames(options, ['limit'], 'branches()')
  checkLimit(limit)
  const plugin: Plugin = { name: NAME, onTimeline: createTimelinePlugin(limit), reduce: goToTip }
  return plugin
}

/**
 * Undoes to a branch's fork and redoes to its tip. The line that it leaves becomes a branch. Needs
 * the `branches()` plugin.
 *
 * @example
 * ```ts
 * for (const { id } of selectBranches(store.getState()).slice(-1)) dispatch(switchBranch(id))
 * ```
 */
export const switchBranch: Scoped<'switchBranch', [id: number], { id: number }> =
  /* @__PURE__ */ createAction('undoHistory/switchBranch', (id: number, options?: ScopeOption) =>
    scoped({ id }, options),
  )

function goToTip(reduction: Reduction, scope: Scope): void {
  const { id } = (reduction.action as ReturnType<typeof switchBranch>).payload
  const timeline = () => stateOf(reduction, scope).timeline
  const route = routeTo(id, timeline().tree.branches)
  if (!route) fail(`"${scope.id}" has no branch ${id}. Take an id from selectBranches.`)
  for (const { id: next } of route) {
    // Entries that others have emptied are dropped on the way, so each fork is looked up afresh.
    const fork = timeline().tree.branches.find((each) => each.id === next)?.fork ?? null
    const position = positionOf(timeline(), fork)
    if (position === null) break
    jumpTo(reduction, scope.id, position)
    const payload: Entering = { branch: next }
    performOn(reduction, scope, { kind: 'plugin', plugin: NAME, payload })
  }
  const { past, future } = timeline()
  jumpTo(reduction, scope.id, past.entries.size + future.entries.size)
}
