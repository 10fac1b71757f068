import { definePlugin, fail, forEachScope, historyOf, jumpTo, nearestId, nextId } from '../base'
import { performOn, positionOf, type HistoryPlugin, type Reduction, type Scope } from '../base'
import { findNamedPoint, namingEngine } from './namedPoints'

/**
 * The plugin for `checkpoint`, `jumpToCheckpoint`, `squashSince` and `discardSince`.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['drawing'], plugins: [checkpoints()] })
 * ```
 */
export function checkpoints(): HistoryPlugin {
  return definePlugin({
    name: 'checkpoints',
    engine: namingEngine,
    runtime: ({ actions }) => ({
      actions: {
        ...actions,
        'undoHistory/checkpoint': forEachScope(nameScope),
        'undoHistory/jumpToCheckpoint': forEachScope(jumpToName),
        'undoHistory/squashSince': forEachScope(squashScope),
        'undoHistory/discardSince': forEachScope(discardInScope),
      },
    }),
  })
}

type Named = { name: string; label?: string }

function nameScope(reduction: Reduction, scope: Scope, { name }: Named): void {
  if (typeof name !== 'string') fail("a checkpoint needs a name, as in checkpoint('crop').")
  performOn(reduction, scope, { kind: 'namePresent', name })
}

function jumpToName(reduction: Reduction, scope: Scope, { name }: Named): void {
  jumpTo(reduction, scope, reachable(reduction, scope, name))
}

function squashScope(reduction: Reduction, scope: Scope, { name, label }: Named): void {
  if (typeof label !== 'string') {
    fail("squashSince needs a label, as in squashSince('crop', 'Crop').")
  }
  reachable(reduction, scope, name)
  performOn(reduction, scope, { kind: 'squash', name, label, id: nextId(reduction) })
}

function discardInScope(reduction: Reduction, scope: Scope, payload: Named): void {
  jumpToName(reduction, scope, payload)
  const history = historyOf(reduction.state, scope)
  // A redo stack that is older than the checkpoint is no part of what was done since.
  const isOlder = nearestId(history.future) === findNamedPoint(history, payload.name)?.nextEntry
  if (!isOlder) performOn(reduction, scope, { kind: 'clear', only: 'future' })
}

/** The position of a checkpoint that undo or redo leads to. */
function reachable(reduction: Reduction, scope: Scope, name: string): number {
  const history = historyOf(reduction.state, scope)
  const named = findNamedPoint(history, name)
  if (!named) fail(`"${scope.id}" has no checkpoint "${name}". Take a name from selectCheckpoints.`)
  return (
    positionOf(history, named.point) ??
    fail(
      `the checkpoint "${name}" is out of reach: its entries were dropped, or lie on another ` +
        'branch. Its position in selectCheckpoints is null, so check that first, or raise `limit`.',
    )
  )
}
