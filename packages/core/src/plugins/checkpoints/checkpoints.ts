import { definePlugin, fail, forEachScope, historyOf, jumpTo, nextId, performOn } from '../base'
import type { HistoryPlugin, Operation, Reduction, Runtime, Scope } from '../base'
import { tree } from '../tree/tree'
import { modalEngine, modalRuntime } from './modal'
import { findNamedPoint, innermostModal, isShutOut, positionOfNamed } from './namedPoints'
import { namingEngine } from './operations'

/**
 * The plugin for `checkpoint`, `jumpToCheckpoint`, `squashSince`, `discardSince` and
 * `removeCheckpoint`.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['drawing'], plugins: [checkpoints()] })
 * ```
 */
export function checkpoints(): HistoryPlugin {
  return definePlugin({
    name: 'checkpoints',
    needs: [tree],
    engine(inner) {
      const naming = { ...inner, ...namingEngine(inner) }
      return { ...naming, ...modalEngine(naming) }
    },
    runtime: (inner) => modalRuntime({ ...inner, actions: { ...inner.actions, ...ACTIONS } }),
  })
}

const ACTIONS: Runtime['actions'] = {
  'undoHistory/checkpoint': /* @__PURE__ */ forEachScope(nameScope),
  'undoHistory/jumpToCheckpoint': /* @__PURE__ */ forEachScope(jumpToName),
  'undoHistory/squashSince': /* @__PURE__ */ forEachScope(squashScope),
  'undoHistory/discardSince': /* @__PURE__ */ forEachScope(discardInScope),
  'undoHistory/removeCheckpoint': /* @__PURE__ */ forEachScope(removeFromScope),
}

type Named = { name: string; label?: string; modal?: unknown }

function nameScope(reduction: Reduction, scope: Scope, { name, modal = false }: Named): void {
  if (typeof modal !== 'boolean') fail(`\`modal\` is ${String(modal)}. Give true or false.`)
  checkMayEnd(reduction, scope, name)
  performAndCatchUp(reduction, scope, { kind: 'namePresent', name, isModal: modal })
}

function removeFromScope(reduction: Reduction, scope: Scope, { name }: Named): void {
  checkMayEnd(reduction, scope, name)
  if (!findNamedPoint(historyOf(reduction.state, scope), name)) return
  performAndCatchUp(reduction, scope, { kind: 'removeName', name })
}

function jumpToName(reduction: Reduction, scope: Scope, { name }: Named): void {
  jumpTo(reduction, scope, reachable(reduction, scope, name))
}

function squashScope(reduction: Reduction, scope: Scope, { name, label }: Named): void {
  if (typeof label !== 'string') {
    fail("squashSince needs a label, as in squashSince('crop', 'Crop').")
  }
  reachable(reduction, scope, name)
  performAndCatchUp(reduction, scope, { kind: 'squash', name, label, id: nextId(reduction) })
}

function discardInScope(reduction: Reduction, scope: Scope, payload: Named): void {
  jumpToName(reduction, scope, payload)
  performOn(reduction, scope, { kind: 'discard', name: payload.name })
  const { past, future, limit } = historyOf(reduction.state, scope)
  // The history is as it was, so only a limit that was lowered meanwhile has anything to drop.
  if (past.entries.size + future.entries.size > limit) applyLimits(reduction, scope)
}

/** The limits catch up if the operation has ended the last modal checkpoint. */
function performAndCatchUp<Given extends Operation>(
  reduction: Reduction,
  scope: Scope,
  operation: Given,
): void {
  const wasModal = innermostModal(historyOf(reduction.state, scope))
  performOn(reduction, scope, operation)
  if (wasModal) applyLimits(reduction, scope)
}

function applyLimits(reduction: Reduction, scope: Scope): void {
  const history = historyOf(reduction.state, scope)
  if (innermostModal(history)) return
  performOn(reduction, scope, { kind: 'setLimit', limit: history.limit })
}

/** Modal checkpoints end in the reverse of the order in which they began. */
function checkMayEnd(reduction: Reduction, scope: Scope, name: string): void {
  if (typeof name !== 'string') fail("a checkpoint needs a name, as in checkpoint('crop').")
  if (findNamedPoint(historyOf(reduction.state, scope), name)?.isModal) {
    reachable(reduction, scope, name)
  }
}

/** The position of a checkpoint that undo or redo leads to. */
function reachable(reduction: Reduction, scope: Scope, name: string): number {
  const history = historyOf(reduction.state, scope)
  const named = findNamedPoint(history, name)
  if (!named) fail(`"${scope.id}" has no checkpoint "${name}". Take a name from selectCheckpoints.`)
  if (isShutOut(history, named)) {
    fail(
      `the checkpoint "${name}" lies outside the modal one "${innermostModal(history)?.name}". ` +
        'End that first, with squashSince or discardSince.',
    )
  }
  return (
    positionOfNamed(history, named) ??
    fail(
      `the checkpoint "${name}" is out of reach: its entries were dropped, or lie on another ` +
        'branch. Its position in selectCheckpoints is null, so check that first, or make it modal.',
    )
  )
}
