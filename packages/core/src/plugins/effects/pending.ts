// The count of each scope's pending effects, and the actions by which their runner reports back.
import { createAction } from '@reduxjs/toolkit'
import { ABSENT, fail, IS_DEVELOPMENT, nextId, scopeIdOf, setFields, setHistory } from '../base'
import { setValue, valueIn, withTracked } from '../base'
import type { EffectFailure, Engine, EntryInfo, HistoryActionCreator, HistoryMeta } from '../base'
import type { HistoryState, HistoryStatus, Moment, Operation, Outcome, Reduction } from '../base'
import type { Runtime, Scope, ScopeOption, Summary } from '../base'
import { callsOf } from './calls'

interface EffectsState extends HistoryState {
  /** The number of effects that are running or waiting, by the id of their scope. */
  readonly pending?: ReadonlyMap<string, number>
}

export type EffectsMeta = HistoryMeta & { effects?: boolean | undefined }
type SyncedEngine = Engine & { readonly synced?: boolean | undefined }

export const EFFECT_ACTIONS: Runtime['actions'] = {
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
  const { history, value } = end
  setHistory(reduction, scope.id, history)
  setValue(reduction, scope, withTracked(scope.engine, valueIn(reduction, scope), value))
  const operation: Summary = { kind: 'summary', withdrawn }
  const outcome: Outcome = { history, value, entry, event: entry && 'rollback' }
  reduction.performed?.push({ scope, operation, start, outcome })
}

/** Effects outlive a scope that is removed, but then have nothing to tell it. */
export function countDueCalls(reduction: Reduction, { id }: Scope, outcome: Outcome): void {
  const count = pendingIn(reduction.state, id) + countToRun(reduction, outcome)
  setPending(reduction, id, outcome.value === ABSENT ? 0 : count)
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

export function pendingIn({ pending }: EffectsState, id: string): number {
  return pending?.get(id) ?? 0
}

function setPending(reduction: Reduction, id: string, count: number): void {
  const state: EffectsState = reduction.state
  if (count === pendingIn(state, id)) return
  const pending = new Map(state.pending).set(id, count)
  if (!count) pending.delete(id)
  setFields<EffectsState>(reduction, { pending })
}

export function withPending(status: HistoryStatus, state: HistoryState, id: string): HistoryStatus {
  const pendingEffects = pendingIn(state, id)
  const engine: SyncedEngine | undefined = state.runtime.stateOf(state, id)?.history.engine
  if (!engine?.synced) return pendingEffects ? { ...status, pendingEffects } : status
  const isDirty = pendingEffects > 0
  return { ...status, isDirty, savedPosition: isDirty ? null : status.position, pendingEffects }
}

/**
 * Is dispatched when an effect fails, for the app to hear. By then the store is back in step with
 * the server.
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
