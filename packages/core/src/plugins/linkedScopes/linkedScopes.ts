import { definePlugin, futuresOf, historyOf, isCommand, isUndoOrRedo, valueIn } from '../base'
import type { Engine, HistoryPlugin, Moment, Outcome, Recorded, Reduction, Scope } from '../base'
import type { EntryInfo, UndoOrRedo } from '../base'
import { pastFrom, sharedHistoryOf } from '../collaboration/side'
import type { SharedMoment } from '../collaboration/types'
import { reportRevert, reverts, type AboutEntry, type RevertsRuntime } from '../reverts/reverts'
import { scopes } from '../scopes/scopes'
import { transactions } from '../transactions/transactions'
import { endingTransactions } from './endOfTransaction'
import { addLinks, infoAt, linksIn, linksOf, otherScopesOf, relink } from './links'
import { withLinksOfParts } from './links'
import { linkEntries, relinkScope, type Made } from './makeLinks'
import { conflictsOfStuck, dropStuck, mayLeaveLinks, type StuckCrossing } from './stuckParts'
import { allOrNothing, isTrial, actOnEntry, standsIn } from './together'

/**
 * The plugin that undoes and redoes together the entries which one action or transaction has made
 * in several scopes. It brings `scopes()`, `transactions()` and `reverts()`.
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

function linkedEngine({ operations, perform }: Engine): Partial<Engine> {
  const cross = (moment: SharedMoment, operation: StuckCrossing) =>
    operation.isStuck ? dropStuck(moment, operation) : operations[operation.kind](moment, operation)
  return {
    operations: { ...operations, addLinks, relink, undo: cross, redo: cross },
    perform(moment: Moment, operation) {
      const outcome = perform(moment, operation)
      return operation.kind === 'squash' ? withLinksOfParts(outcome) : outcome
    },
  }
}

interface Recording extends Reduction {
  /** Is there while the scopes are being told of the app's action. */
  made?: Made[] | undefined
}

function linkedRuntime(inner: RevertsRuntime): Partial<RevertsRuntime> {
  return {
    actions: { ...inner.actions, ...endingTransactions(inner.actions) },
    recordChanges(reduction: Recording, previous) {
      const made: Made[] = (reduction.made = [])
      inner.recordChanges(reduction, previous)
      reduction.made = undefined
      linkEntries(reduction, made)
    },
    perform(reduction: Recording, scope, operation) {
      if (isCommand(operation) && reduction.made) return record(inner, reduction, scope, operation)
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
      const history = historyOf(reduction.state, to)
      relinkScope(reduction, [history.past, ...futuresOf(history)].flatMap(linksIn), from.id, to.id)
    },
    describeEntry(info) {
      const others = otherScopesOf(linksOf(info))
      return { ...inner.describeEntry?.(info), ...(others.length && { linkedScopes: others }) }
    },
  }
}

/** A follow-up joins whichever entry is the newest in each scope, and those need not belong together. */
function record(inner: RevertsRuntime, reduction: Recording, scope: Scope, command: Recorded) {
  const { past } = sharedHistoryOf(reduction, scope)
  const outcome = inner.perform(reduction, scope, command)
  const endedWhereItBegan = outcome.history.past.entries.height < past.entries.height
  const links = endedWhereItBegan ? linksOf(infoAt(past, 0) as EntryInfo) : []
  const leaves = endedWhereItBegan && (!links.length || mayLeaveLinks(past))
  if (leaves) relinkScope(reduction, links, scope.id)
  else if (outcome.entry && !command.isFollowUp) {
    reduction.made?.push({ scope, entryId: outcome.entry.id })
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
  const stuck: StuckCrossing = { ...operation, isStuck: true }
  return outcome ?? inner.perform(reduction, scope, stuck)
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
  const stuck = () => ({ ...moment, conflicts: conflictsOfStuck(moment, side) })
  return outcome ?? reportRevert(reduction, scope, moment, stuck())
}
