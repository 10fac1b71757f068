import type { Plugin } from '../store/actions/reduceByPlugin'
import { jumpTo } from '../store/actions/undoRedo'
import { fail } from '../store/fail'
import { stateOf } from '../store/state/history'
import type { HistoryPlugin } from '../store/options/plugin'
import { performOn } from '../store/state/performOn'
import { nextId, type Reduction } from '../store/state/reduction'
import type { Scope } from '../store/state/scope'
import { peek } from '../timeline'
import type * as creators from './actions'
import { NAME, onTimeline, positionOfCheckpoint, type CheckpointOperation } from './onTimeline'

type CheckpointAction = ReturnType<(typeof creators)[keyof typeof creators]>

/**
 * The plugin for `checkpoint`, `jumpToCheckpoint`, `squashSince` and `discardSince`.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['drawing'], plugins: [checkpoints()] })
 * ```
 */
export function checkpoints(): HistoryPlugin {
  const plugin: Plugin = { name: NAME, onTimeline, reduce: reduceCheckpointAction }
  return plugin
}

function reduceCheckpointAction(reduction: Reduction, scope: Scope): void {
  const action = reduction.action as CheckpointAction
  const { name } = action.payload
  const perform = (payload: CheckpointOperation) =>
    void performOn(reduction, scope, { kind: 'plugin', plugin: NAME, payload })
  switch (action.type) {
    case 'undoHistory/checkpoint':
      if (typeof name !== 'string') fail("a checkpoint needs a name, as in checkpoint('crop').")
      return perform({ kind: 'name', name })
    case 'undoHistory/jumpToCheckpoint':
      return jumpTo(reduction, scope.id, reachable(reduction, scope, name))
    case 'undoHistory/squashSince': {
      const { label } = action.payload
      if (typeof label !== 'string') {
        fail("squashSince needs a label, as in squashSince('crop', 'Crop').")
      }
      reachable(reduction, scope, name)
      return perform({ kind: 'squash', name, label, id: nextId(reduction) })
    }
    case 'undoHistory/discardSince':
      return discardSince(reduction, scope, name)
  }
}

function discardSince(reduction: Reduction, scope: Scope, name: string): void {
  jumpTo(reduction, scope.id, reachable(reduction, scope, name))
  const { future, tree } = stateOf(reduction, scope).timeline
  const point = tree.checkpoints.find((each) => each.name === name)
  // A redo stack that is older than the checkpoint is no part of what was done since.
  if (peek(future.entries)?.info.id === point?.nextEntry) return
  performOn(reduction, scope, { kind: 'clear', only: 'future' })
}

/** The position of a checkpoint that undo or redo leads to. */
function reachable(reduction: Reduction, scope: Scope, name: string): number {
  const position = positionOfCheckpoint(stateOf(reduction, scope).timeline, name)
  if (position === undefined) {
    fail(`"${scope.id}" has no checkpoint "${name}". Take a name from selectCheckpoints.`)
  }
  if (position === null) {
    fail(
      `the checkpoint "${name}" is out of reach: its entries were dropped, or lie on another ` +
        'branch. Its position in selectCheckpoints is null, so check that first, or raise `limit`.',
    )
  }
  return position
}
