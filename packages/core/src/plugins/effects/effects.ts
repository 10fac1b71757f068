// The part of effects that is in the enhancer: which calls are due, and how many are pending.
// Making the calls is left to `runEffects`, which an app without effects does not bundle.
import type { UnknownAction } from '@reduxjs/toolkit'
import { definePlugin, isCommand, isUnrecorded } from '../base'
import type { CommandRule, Engine, HistoryPlugin, Operation, Runtime } from '../base'
import type { SharedCommand, SharedEdit, SharedEngine } from '../collaboration/types'
import { lateWork } from '../lateWork/lateWork'
import { transactions } from '../transactions/transactions'
import { effectOf, effectsEngine, type WithEffect } from './calls'
import { countDueCalls, EFFECT_ACTIONS, pendingIn, withPending, type EffectsMeta } from './pending'

export interface EffectsRuntime extends Runtime {
  readonly effects: {
    /** Is `undefined` rather than `false`, which leaves it out of each action's JSON. */
    areRunning?: true | undefined
    flush?: () => Promise<unknown>
    /** A predicate that reads the state may answer otherwise by the time that a command is undone. */
    readonly rules: WeakMap<object, Map<Engine, CommandRule>>
  }
}

/**
 * The plugin for the rules `effect` and `delay`, the option `synced`, and `runEffects`. It brings
 * `transactions()` and `lateWork()`.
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

function effectsRuntime(inner: Runtime): Partial<EffectsRuntime> {
  const own: EffectsRuntime['effects'] = { rules: new WeakMap() }
  return {
    effects: own,
    actions: { ...inner.actions, ...EFFECT_ACTIONS },
    prepare(action) {
      const prepared: { action: UnknownAction; meta: EffectsMeta } = inner.prepare(action)
      prepared.meta.effects = own.areRunning
      return prepared
    },
    operationFor(reduction, edit) {
      const operation = inner.operationFor(reduction, edit)
      if (!edit.rule.effect || !operation || !isOwnEdit(operation)) return operation
      const { action } = reduction
      own.rules.set(action, new Map(own.rules.get(action)).set(edit.scope.engine, edit.rule))
      const kind = isUnrecorded(operation) ? 'unlisted' : operation.kind
      return { ...operation, kind, effect: { action, direction: 'do' } }
    },
    perform(reduction, scope, operation) {
      const outcome = inner.perform(reduction, scope, withEffectOfRevert(operation))
      countDueCalls(reduction, scope, outcome)
      return outcome
    },
    statusOf: (state, id) => withPending(inner.statusOf(state, id), state, id),
    mayBringBack: (state, id) => pendingIn(state, id) > 0 || !!inner.mayBringBack?.(state, id),
  }
}

function withEffectOfRevert(operation: Operation): WithEffect<Operation> {
  const { reverses } = operation as SharedCommand
  const effect = reverses && effectOf(reverses.piece)
  return effect ? { ...operation, effect: { ...effect, conflicts: reverses.conflicts } } : operation
}

function isOwnEdit(operation: Operation): boolean {
  return isCommand(operation) || !!(operation as SharedEdit).isOwn
}
