import { definePlugin, historyOf, isCommand, isUndoOrRedo, valueIn } from '../base'
import type { EntryInfo, HistoryPlugin, Operation, Outcome, Recorded, Reduction } from '../base'
import type { Runtime, Scope, UndoOrRedo } from '../base'
import { pastFrom, sharedHistoryOf } from '../collaboration/side'
import { reportRevert, reverts, type AboutEntry, type RevertsRuntime } from '../reverts/reverts'
import { scopes } from '../scopes/scopes'
import { transactions } from '../transactions/transactions'
import { commitAndLink, linkToEarlier } from './inTransactions'
import { hasLostNewest, linkedEngine } from './linkedEngine'
import { allLinksIn, infoAt, linksIn, linksOf, otherScopesOf, standsIn } from './links'
import { countPastLoaded, linkEntries, relinkScope, type Made } from './makeLinks'
import { followRefusal, freeStranded } from './refusals'
import { goneFrom, rollBackTogether } from './rollbacks'
import { conflictsOfStuck, mayLeaveLinks, type StuckCrossing } from './stuckParts'
import { actOnEntry, allOrNothing, dropDeadRedo, isTrial } from './together'

/**
 * The plugin that undoes and redoes together the entries that one action or transaction created in
 * several scopes. It includes `scopes()`, `transactions()` and `reverts()`.
 *
 * - Jumps, reverts, `discardSince` and cancelled gestures affect the other scopes too, with an
 *   event for each. If one scope cannot follow a rollback or a cancel, the entries stay, and the
 *   event lists the conflicts.
 * - A redo also redoes any entries that come before its linked entry in the other scope.
 * - The whole entry is linked, with everything that was merged or squashed into it. Unrecorded
 *   changes, as in a paused scope, are not.
 * - Links are stored, even if each document is exported separately. A link breaks if one document
 *   gets a new key while the other is closed.
 * - In the other document, a move is an ordinary edit: it clears the redo stack and counts towards
 *   the limit. So if a dialog changes several documents, set its checkpoint in all of them:
 *   `checkpoint(name, { modal: true, scope: 'documents' })`. Redo does nothing while a modal
 *   checkpoint hides the linked entry.
 * - If the server rejects a command's effect in one scope, the other scopes are undone, with
 *   effects of their own. If it rejects an undo or redo request, including these, only that
 *   request's scope is rolled back. Undo or redo there to try again.
 * - Text that was cut, pasted and then moved on can end up both in its first place and in its last.
 *
 * @example
 * ```ts
 * undoHistory({ scopes: { note: { each: 'notes' } }, plugins: [linkedScopes()] })
 * ```
 */
export function linkedScopes(): HistoryPlugin {
  return definePlugin({
    name: 'linkedScopes',
    needs: [scopes, transactions, reverts],
    engine: linkedEngine,
    runtime: linkedRuntime,
  })
}

interface Recording extends Reduction {
  /** Is there while the scopes are being told of the app's action. */
  made?: Made[] | undefined
}

function linkedRuntime(inner: RevertsRuntime): Partial<RevertsRuntime> {
  return {
    actions: { ...inner.actions, ...endingTransactions(inner.actions) },
    reduceHistoryAction(reduction) {
      const { state: before, action } = reduction
      inner.reduceHistoryAction(reduction)
      if (action.type === 'undoHistory/effectTakenBack') followRefusal(reduction, before)
      if (action.type === 'undoHistory/import') countPastLoaded(reduction, before)
    },
    recordChanges(reduction: Recording, previous) {
      const made: Made[] = (reduction.made = [])
      inner.recordChanges(reduction, previous)
      reduction.made = undefined
      linkEntries(reduction, made)
      linkToEarlier(reduction, made)
    },
    perform(reduction: Recording, scope, operation) {
      if (isCommand(operation) && reduction.made) return record(inner, reduction, scope, operation)
      if (operation.kind === 'discard') return discard(inner, reduction, scope, operation)
      if (!isUndoOrRedo(operation) || isTrial(reduction)) {
        return inner.perform(reduction, scope, operation)
      }
      return crossTogether(inner, reduction, scope, operation)
    },
    revertEntry: (reduction, scope, payload) =>
      isTrial(reduction)
        ? inner.revertEntry(reduction, scope, payload)
        : revertTogether(inner, reduction, scope, payload),
    moveScope(reduction, from, to) {
      inner.moveScope?.(reduction, from, to)
      relinkScope(reduction, allLinksIn(historyOf(reduction.state, to)), from.id, to.id)
    },
    describeEntry(info) {
      const others = otherScopesOf(linksOf(info))
      return { ...inner.describeEntry?.(info), ...(others.length && { linkedScopes: others }) }
    },
  }
}

function endingTransactions(actions: Runtime['actions']): Runtime['actions'] {
  const inner = (name: string, payload: object) => (reduction: Reduction) =>
    actions[`undoHistory/${name}`]?.(reduction, payload)
  const commitThunk = (reduction: Reduction, payload: { id: number }) =>
    commitAndLink(reduction, payload.id, inner('transactionCommitted', payload))
  return {
    'undoHistory/transactionCommitted': commitThunk,
    'undoHistory/transactionRolledBack': (reduction, payload: { id: number }) =>
      rollBackTogether(reduction, inner('transactionRolledBack', payload), () =>
        commitThunk(reduction, payload),
      ),
    'undoHistory/cancelTransaction': (reduction, payload) =>
      rollBackTogether(
        reduction,
        inner('cancelTransaction', payload),
        inner('commitTransaction', payload),
      ),
  }
}

function discard(
  inner: Runtime,
  reduction: Reduction,
  scope: Scope,
  operation: Operation,
): Outcome {
  const undone = linksIn(historyOf(reduction.state, scope).future)
  const outcome = inner.perform(reduction, scope, operation)
  dropDeadRedo(reduction, goneFrom(outcome.history, undone))
  return outcome
}

/** A follow-up joins whichever entry is the newest in each scope, and those need not belong together. */
function record(inner: RevertsRuntime, reduction: Recording, scope: Scope, command: Recorded) {
  const history = sharedHistoryOf(reduction, scope)
  const { past } = history
  const outcome = inner.perform(reduction, scope, command)
  freeStranded(reduction, history, outcome.history)
  const endedWhereItBegan = hasLostNewest(history, outcome)
  const links = endedWhereItBegan ? linksOf(infoAt(past, 0) as EntryInfo) : []
  const leaves = endedWhereItBegan && (!links.length || mayLeaveLinks(past))
  if (leaves) relinkScope(reduction, links, scope.id)
  else if (outcome.entry && !command.isFollowUp) {
    reduction.made?.push({ scope, entryId: outcome.entry.id, isLost: endedWhereItBegan })
  }
  return outcome
}

function crossTogether(
  inner: RevertsRuntime,
  reduction: Reduction,
  scope: Scope,
  operation: UndoOrRedo,
): Outcome {
  const { kind } = operation
  const { past, future } = historyOf(reduction.state, scope)
  const info = infoAt(kind === 'undo' ? past : future, 0)
  if (!info || !linksOf(info).length) return inner.perform(reduction, scope, operation)
  const outcome = allOrNothing(reduction, { id: scope.id, kind }, (trial) =>
    actOnEntry(trial, scope, { kind, info }, () => inner.perform(trial, scope, operation)),
  )
  if (outcome) return outcome
  if (kind === 'redo' && waitsForDialog(reduction, info)) {
    return { history: historyOf(reduction.state, scope), value: valueIn(reduction, scope) }
  }
  const stuck: StuckCrossing = { ...operation, isStuck: true }
  return inner.perform(reduction, scope, stuck)
}

/** A modal checkpoint keeps its scope's redo stack aside, and may give the other part back. */
function waitsForDialog({ runtime, state }: Reduction, info: EntryInfo): boolean {
  return otherScopesOf(linksOf(info)).some((id) => {
    const history = runtime.stateOf(state, id)?.history
    return history?.engine.keepsAll?.(history)
  })
}

function revertTogether(
  inner: RevertsRuntime,
  reduction: Reduction,
  scope: Scope,
  payload: AboutEntry,
): Outcome {
  const moment = { history: sharedHistoryOf(reduction, scope), value: valueIn(reduction, scope) }
  const side = pastFrom(moment, payload.entryId)
  const info = side && infoAt(side, 0)
  const stands =
    info && linksOf(info).some(({ key, isRevert }) => standsIn(moment.history, key) === !isRevert)
  if (!stands) return inner.revertEntry(reduction, scope, payload)
  const outcome = allOrNothing(reduction, undefined, (trial) =>
    actOnEntry(trial, scope, { kind: 'revert', info }, () =>
      inner.revertEntry(trial, scope, payload),
    ),
  )
  const stuck = () => ({ ...moment, skipped: info, conflicts: conflictsOfStuck(moment, side) })
  return outcome ?? reportRevert(reduction, scope, moment, stuck())
}
