// The part of effects that every store has: which calls are due, and what the status says of them.
// Queueing and making them is left to `runEffects`, which an app without effects does not bundle.
import { createAction } from '@reduxjs/toolkit'
import { definePlugin, fail, getIn, IS_DEVELOPMENT, isCommand, isUnrecorded, nextId } from '../base'
import { pathsOf, ruleFor } from '../base'
import type { EffectFailure, HistoryActionCreator, HistoryPlugin } from '../base'
import type { Operation, Outcome, Reduction, Runtime, ScopeEdit } from '../base'
import type { SharedCommand, SharedEdit, SharedEngine } from '../collaboration/types'
import { lateWork } from '../lateWork/lateWork'
import { transactions } from '../transactions/transactions'
import { dueIn, effectOf, effectOfCommand, effectsEngine } from './calls'
import { hasExternalRule, recordExternal } from './external'
import { moveCalls } from './moves'
import { queuesShownIn, setUnsure, withPending, type EffectsMeta } from './pending'
import type { PendingState } from './pending'
import { createCallStore, type CallStore } from './restore'

export interface EffectsRuntime extends Runtime {
  readonly calls: CallStore
}

/**
 * The plugin for the rules `effect`, `delay`, `batch` and `external`, the option `synced`, and
 * `runEffects`. It includes `transactions()` and `lateWork()`.
 *
 * An undo or redo runs the effect of the rule that matched when the action was dispatched. Only a
 * command that was loaded from storage, or made by a `compress` function, is matched again.
 *
 * If a command is undone while a `delay` or `batch` holds its call, or with `retry` before its
 * first attempt, neither its `'do'` nor its `'undo'` call is made. The exception is when skipping
 * them would leave the server out of date, as after an `amend`.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], synced: true, plugins: [effects()] })
 * ```
 */
export function effects(): HistoryPlugin {
  return definePlugin({
    name: 'effects',
    needs: [transactions, lateWork],
    engine: (inner: SharedEngine, { synced }) => ({ ...effectsEngine(inner), synced }),
    runtime: effectsRuntime,
  })
}

/**
 * Dispatched when an effect fails and is not retried. By then the store matches the server again.
 * Listeners also receive a `rollback` event, whose `entry` is `null` if the effect was stored
 * before a reload or had no entry.
 *
 * @example
 * ```ts
 * builder.addCase(effectFailed, (state, { payload }) => {
 *   state.message = `${payload.label} failed: ${payload.error.message}`
 * })
 * ```
 */
export const effectFailed: HistoryActionCreator<
  'effectFailed',
  [failure: EffectFailure],
  EffectFailure
> = /* @__PURE__ */ createAction('undoHistory/effectFailed', (payload) => ({ payload }))

/** As they are until `runEffects` is called, when they can only be copies from another store. */
const ACTIONS: Runtime['actions'] = {
  'undoHistory/effectStarted'() {},
  'undoHistory/effectRetrying'() {},
  'undoHistory/effectsSettled'() {},
  // The other store has kept an id for an entry that it might have to split.
  'undoHistory/effectTakenBack': (reduction) => void nextId(reduction),
  'undoHistory/effectFailed'() {},
}

function effectsRuntime(inner: Runtime): Partial<EffectsRuntime> {
  const mayBeExternal = hasExternalRule(inner.options)
  return {
    calls: createCallStore(),
    actions: { ...inner.actions, ...ACTIONS },
    prepare(action) {
      const prepared = inner.prepare(action)
      // An action from another tab has that tab's.
      const meta: EffectsMeta = prepared.meta
      if (meta.effects) meta.effects = meta.retries = undefined
      return prepared
    },
    recordChanges(reduction, previous) {
      inner.recordChanges(reduction, previous)
      if (mayBeExternal) recordExternal(reduction, previous)
      for (const id of (reduction.state as PendingState).unsure ?? []) {
        if (bringsDataOf(reduction, id, previous)) setUnsure(reduction, id, false)
      }
    },
    operationFor: (reduction, edit) =>
      withOwnEffect(reduction, edit, inner.operationFor(reduction, edit)),
    perform(reduction, scope, operation) {
      const outcome = inner.perform(reduction, scope, withEffectOfRevert(operation))
      if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') checkRunning(reduction, outcome)
      const startsAfresh = operation.kind === 'reset' || operation.kind === 'remove'
      if (startsAfresh || outcome.event === 'save') setUnsure(reduction, scope.id, false)
      return outcome
    },
    moveScope(reduction, from, to) {
      inner.moveScope?.(reduction, from, to)
      moveCalls(reduction, from, to)
    },
    statusOf: (state, id) => withPending(inner.statusOf(state, id), state, id),
    mayBringBack: (state, id) =>
      queuesShownIn(state, id).length > 0 || !!inner.mayBringBack?.(state, id),
  }
}

export function isRefresh(
  { runtime, action, meta }: Reduction,
  id: string,
  previous: unknown,
): boolean {
  return (meta.record ?? ruleFor(runtime, id, action, previous).record) === 'refresh'
}

/** Among several scopes, a refresh says nothing about those that it leaves untouched. */
function bringsDataOf(reduction: Reduction, id: string, previous: unknown): boolean {
  const { runtime, app } = reduction
  const scope = runtime.findScope(app, id)
  if (!scope || !isRefresh(reduction, id, previous)) return false
  const touched = scope.engine.pathsTouched(getIn(previous, scope.path), getIn(app, scope.path))
  return touched.length > 0 || !runtime.options.scopes
}

function withOwnEffect({ action }: Reduction, edit: ScopeEdit, operation?: Operation) {
  const { rule } = edit
  if (!rule.effect || !operation || !isOwnEdit(edit, operation)) return operation
  const kind = isUnrecorded(operation) ? 'unlisted' : operation.kind
  return { ...operation, kind, effect: effectOfCommand(action, rule), isExternal: rule.external }
}

/** A follow-up that finds no entry to join is unrecorded, but is still the user's. */
function isOwnEdit({ record, scope, before, after }: ScopeEdit, operation: Operation): boolean {
  if (isCommand(operation) || (operation as SharedEdit).isOwn) return true
  const isFollowUp = record === 'append' && isUnrecorded(operation)
  return isFollowUp && !!scope.engine.changeBetween(before, after)
}

function withEffectOfRevert(operation: Operation): Operation {
  const { reverses } = operation as SharedCommand
  const effect = reverses && effectOf(reverses.piece)
  if (!effect) return operation
  const { conflicts, piece } = reverses
  const added = {
    effect: { ...effect, conflicts: pathsOf(conflicts) },
    isExternal: piece.isExternal,
  }
  return { ...operation, ...added }
}

function checkRunning({ meta, action, source }: Reduction, outcome: Outcome): void {
  if (!dueIn(outcome).length || (meta as EffectsMeta).effects || source === 'preview') return
  fail(
    `"${action.type}" is due to run an effect, but nothing runs effects. ` +
      'Call runEffects(store) once, after making the store.',
  )
}
