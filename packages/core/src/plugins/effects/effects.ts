// The part of effects that is in the enhancer: which calls are due, and how many are pending.
// Making the calls is left to `runEffects`, which an app without effects does not bundle.
import type { UnknownAction } from '@reduxjs/toolkit'
import { ABSENT, definePlugin, fail, getIn, IS_DEVELOPMENT, isCommand, isUnrecorded } from '../base'
import { nextId, scopeIdOf, setFields, setHistory, setValue, withTracked } from '../base'
import type { CommandRule, Engine, EntryInfo, HistoryMeta, HistoryPlugin } from '../base'
import type { HistoryState, HistoryStatus, Moment, Operation, Outcome, Reduction } from '../base'
import type { Runtime, ScopeOption, Summary } from '../base'
import type { SharedCommand, SharedEdit, SharedEngine } from '../collaboration/types'
import { lateWork } from '../lateWork/lateWork'
import { transactions } from '../transactions/transactions'
import { callsOf, effectOf, effectsEngine, type WithEffect } from './calls'

export interface EffectsRuntime extends Runtime {
  readonly effects: {
    /** Is `undefined` rather than `false`, which leaves it out of each action's JSON. */
    areRunning?: true | undefined
    flush?: () => Promise<unknown>
    /** A predicate that reads the state may answer otherwise by the time that a command is undone. */
    readonly rules: WeakMap<object, Map<Engine, CommandRule>>
  }
}

interface EffectsState extends HistoryState {
  /** The number of effects that are running or waiting, by the id of their scope. */
  readonly pending?: ReadonlyMap<string, number>
}

type EffectsMeta = HistoryMeta & { effects?: boolean | undefined }
type SyncedEngine = Engine & { readonly synced?: boolean | undefined }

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
    engine: (inner: SharedEngine, { synced }): Partial<SyncedEngine> => ({
      ...effectsEngine(inner),
      synced,
    }),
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
      if (
        !edit.rule.effect ||
        !operation ||
        !(isCommand(operation) || (operation as SharedEdit).isOwn)
      ) {
        return operation
      }
      const { action } = reduction
      own.rules.set(action, new Map(own.rules.get(action)).set(edit.scope.engine, edit.rule))
      const kind = isUnrecorded(operation) ? 'unlisted' : operation.kind
      return { ...operation, kind, effect: { action, direction: 'do' } }
    },
    perform(reduction, scope, operation) {
      const outcome = inner.perform(reduction, scope, withEffectOfRevert(operation))
      const pending = pendingIn(reduction.state, scope.id)
      setPending(
        reduction,
        scope.id,
        outcome.value === ABSENT ? 0 : pending + countToRun(reduction, outcome),
      )
      return outcome
    },
    statusOf: (state, id) => withPending(inner.statusOf(state, id), state, id),
    mayBringBack: (state, id) => pendingIn(state, id) > 0 || !!inner.mayBringBack?.(state, id),
  }
}

const EFFECT_ACTIONS: Runtime['actions'] = {
  'undoHistory/effectsSettled'(reduction, payload: ScopeOption & { count: number }) {
    const id = scopeIdOf(reduction, payload)
    setPending(reduction, id, Math.max(0, pendingIn(reduction.state, id) - payload.count))
  },
  'undoHistory/effectTakenBack': takeBackInStore,
  // It is only news, for the app's reducer.
  'undoHistory/effectFailed'() {},
}

/** How a scope stands once a failure is taken into account. It goes with the action, but not through JSON. */
export interface Recovered {
  readonly end: Moment
  readonly start: Moment
  readonly entry: EntryInfo | undefined
  readonly withdrawn: readonly Operation[]
}

export const RECOVERED = /* @__PURE__ */ Symbol.for('backstitch.recovered')

/** A copy of the action only keeps the ids and the count of effects in step with the store that ran them. */
function takeBackInStore(reduction: Reduction, payload: ScopeOption & { waiting?: number }): void {
  const scope = reduction.runtime.findScope(reduction.app, scopeIdOf(reduction, payload))
  if (!scope) return
  // The recovery may have given this id to an entry.
  nextId(reduction)
  setPending(reduction, scope.id, payload.waiting ?? 0)
  const recovered = (reduction.action as { [RECOVERED]?: () => Recovered })[RECOVERED]?.()
  if (!recovered) return
  const { end, start, entry, withdrawn } = recovered
  setHistory(reduction, scope, end.history)
  setValue(reduction, scope, withTracked(scope.engine, getIn(reduction.app, scope.path), end.value))
  const operation: Summary = { kind: 'summary', withdrawn }
  const outcome: Outcome = {
    history: end.history,
    value: end.value,
    entry,
    event: entry && 'rollback',
  }
  reduction.performed?.push({ scope, operation, start, outcome })
}

function withEffectOfRevert(operation: Operation): WithEffect<Operation> {
  const { reverses } = operation as SharedCommand
  const effect = reverses && effectOf(reverses.piece)
  return effect ? { ...operation, effect: { ...effect, conflicts: reverses.conflicts } } : operation
}

function countToRun({ meta, action, source }: Reduction, outcome: Outcome): number {
  const { length } = callsOf(outcome)
  if (!length || (meta as EffectsMeta).effects || source === 'preview') return length
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
    fail(
      `"${action.type}" is due to run an effect, but nothing runs effects. ` +
        'Call runEffects(store) once, after making the store.',
    )
  }
  return 0
}

function pendingIn({ pending }: EffectsState, id: string): number {
  return pending?.get(id) ?? 0
}

function setPending(reduction: Reduction, id: string, count: number): void {
  const state: EffectsState = reduction.state
  if (count === pendingIn(state, id)) return
  const pending = new Map(state.pending).set(id, count)
  if (!count) pending.delete(id)
  setFields<EffectsState>(reduction, { pending })
}

function withPending(status: HistoryStatus, state: HistoryState, id: string): HistoryStatus {
  const pendingEffects = pendingIn(state, id)
  const engine: SyncedEngine | undefined = state.runtime.stateOf(state, id)?.history.engine
  if (!engine?.synced) return pendingEffects ? { ...status, pendingEffects } : status
  const isDirty = pendingEffects > 0
  return { ...status, isDirty, savedPosition: isDirty ? null : status.position, pendingEffects }
}
