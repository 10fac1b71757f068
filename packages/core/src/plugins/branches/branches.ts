import { checkLimit, checkNames, definePlugin, fail, forEachScope, historyOf } from '../base'
import { jumpTo, performOn, positionOf, scopedAction, trim } from '../base'
import type { Engine, HistoryPlugin, Operation, Recorded, Reduction, Scope, Scoped } from '../base'
import { branchesInSight, branchesOf, enterBranch, leaveFuture } from '../tree/keptBranches'
import { routeTo, type TreeEngine } from '../tree/keptBranches'
import { tree } from '../tree/tree'

/** The options of `branches`. */
export interface BranchesOptions {
  /** The branches to keep in each scope. Default: 20. */
  limit?: number | undefined
}

/**
 * The plugin that keeps the redo stack as a branch when an edit follows an undo.
 *
 * - A saved point or a checkpoint on a branch counts again once you switch back to it.
 * - Over the plugin's `limit`, the branch that was left longest ago is dropped, unless another
 *   forks from it. A branch is also dropped with its fork: by the scope's `limit`, a squash, a
 *   reset or `clearHistory`.
 * - A branch holds up to the scope's `limit` of entries, and the state at its fork.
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
  return definePlugin({
    name: 'branches',
    needs: [tree],
    engine: (inner) => branchingEngine(inner, limit),
    runtime: ({ actions }) => ({
      actions: { ...actions, 'undoHistory/switchBranch': forEachScope(goToTip) },
    }),
  })
}

function branchingEngine({ operations }: Engine, branchLimit: number): Partial<TreeEngine> {
  return {
    branchLimit,
    operations: {
      ...operations,
      enterBranch(moment, { id }: Operation & { id: number }) {
        const entered = enterBranch(moment, id)
        const keepsAll = entered.engine.keepsAll?.(entered)
        return { history: keepsAll ? entered : trim(entered, entered.limit), value: moment.value }
      },
      record(moment, command: Recorded) {
        const history = command.isFollowUp ? moment.history : leaveFuture(moment)
        return operations.record({ history, value: moment.value }, command)
      },
    },
  }
}

/**
 * Undoes to a branch's fork and redoes to its end. The entries that it leaves become a branch.
 * Needs the `branches()` plugin.
 *
 * @example
 * ```ts
 * for (const { id } of selectBranches(store.getState()).slice(-1)) dispatch(switchBranch(id))
 * ```
 */
export const switchBranch: Scoped<'switchBranch', [id: number], { id: number }> =
  /* @__PURE__ */ scopedAction('undoHistory/switchBranch', 'id')

export function goToTip(reduction: Reduction, scope: Scope, { id }: { id: number }): void {
  const history = () => historyOf(reduction.state, scope)
  const route = routeTo(id, branchesInSight(history()))
  if (!route) fail(`"${scope.id}" has no branch ${id}. Take an id from selectBranches.`)
  for (const { id: next } of route) {
    // Entries that others have emptied are dropped on the way, so each fork is looked up afresh.
    const fork = branchesOf(history()).find((each) => each.id === next)?.fork ?? null
    const position = positionOf(history(), fork)
    if (position === null) break
    jumpTo(reduction, scope, position)
    performOn(reduction, scope, { kind: 'enterBranch', id: next })
  }
  const { past, future } = history()
  jumpTo(reduction, scope, past.entries.size + future.entries.size)
}
