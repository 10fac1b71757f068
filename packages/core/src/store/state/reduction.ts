import type { UnknownAction } from '@reduxjs/toolkit'
import { apply, field, getIn, swap, type Change, type Path } from '../../changes'
import { isEdit, perform, type Operation, type Outcome, type Timeline } from '../../timeline'
import { IS_DEVELOPMENT } from '../development'
import type { Arrival } from '../enhancer/arrivals'
import type { Performed } from '../events/reports'
import { fail } from '../fail'
import { stateOf, type History } from './history'
import type { HistoryMeta } from '../meta'
import type { Scope } from './scope'
import { putScopeState, type ScopeState } from './scopeState'

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] }

/**
 * A *reduction* is the work on one action: a copy of the history's fields, and the app's state.
 * Its fields are replaced as the work goes on, and what they point to is never changed.
 */
export interface Reduction extends Writable<History> {
  /** The root state without `undoHistory`. */
  app: unknown
  readonly action: UnknownAction
  readonly meta: HistoryMeta
  /** For the report. Is there only when someone listens. */
  readonly performed: Performed[] | undefined
  /** The DevTools are running the action again, perhaps without those that came before it. */
  readonly isReplay: boolean
  /** A history action had nothing to do, so the state stays and the app's reducer need not see it. */
  isIdle: boolean
}

export function startReduction(history: History, app: unknown, arrival: Arrival): Reduction {
  const { config, runtime, scopeStates, active, transactions, paused, lastId } = history
  const { action, meta, source } = arrival
  // Each field is named, since V8 is ten times slower at adding keys after a spread.
  return {
    config,
    runtime,
    scopeStates,
    active,
    transactions,
    paused,
    lastId,
    app,
    action,
    meta,
    performed: source === 'dispatch' && runtime.reports.observers.size ? [] : undefined,
    isReplay: source === 'replay',
    isIdle: false,
  }
}

export function nextId(reduction: Reduction): number {
  return ++reduction.lastId
}

/** Performs an operation as it stands, and keeps its outcome. Actions go through `performOn`. */
export function updateScope(reduction: Reduction, scope: Scope, operation: Operation): Outcome {
  const state = stateOf(reduction, scope)
  const { timeline } = state
  // The app's reducer has already made an edit, so the value that it started from is the edit's.
  const value = isEdit(operation) ? operation.before : getIn(reduction.app, scope.path)
  const outcome = perform(timeline, value, operation)
  const pendingEffects = state.pendingEffects + countEffectsToRun(reduction, outcome)
  replaceScopeState(reduction, scope.id, state, outcome.timeline, pendingEffects)
  setValue(reduction, scope, outcome.value)
  reduction.performed?.push({ scope, operation, start: { timeline, value }, outcome })
  return outcome
}

function countEffectsToRun({ meta, action }: Reduction, { calls }: Outcome): number {
  if (!calls?.length) return 0
  if (meta.effects) return calls.length
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
    fail(
      `"${action.type}" is due to run an effect, but nothing runs effects. ` +
        'Call runEffects(store) once, after making the store.',
    )
  }
  return 0
}

export function setTimeline(reduction: Reduction, scope: Scope, timeline: Timeline): void {
  const old = stateOf(reduction, scope)
  replaceScopeState(reduction, scope.id, old, timeline, old.pendingEffects)
}

export function setPendingEffects(reduction: Reduction, scope: Scope, count: number): void {
  const old = stateOf(reduction, scope)
  replaceScopeState(reduction, scope.id, old, old.timeline, count)
}

function replaceScopeState(
  reduction: Reduction,
  id: string,
  old: ScopeState,
  timeline: Timeline,
  pendingEffects: number,
): void {
  if (timeline === old.timeline && pendingEffects === old.pendingEffects) return
  // A scope that has shared its state until now needs a memo of its own.
  const memo = old.id === id ? old.memo : { ...old.memo }
  const state = { id, timeline, pendingEffects, memo }
  reduction.scopeStates = putScopeState(reduction.scopeStates, id, state)
}

export function setValue(reduction: Reduction, scope: Scope, value: unknown): void {
  if (!Object.is(value, getIn(reduction.app, scope.path))) {
    reduction.app = setIn(reduction.app, scope.path, value)
  }
}

export function setIn(root: unknown, path: Path, value: unknown): unknown {
  const change = path.reduceRight<Change>((inner, key) => field(key, inner), swap(value))
  return apply(change, root)
}
