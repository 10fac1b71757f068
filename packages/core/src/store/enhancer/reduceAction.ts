import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { ABSENT, getIn, type Path, type Plain } from '../../changes'
import { isHistoryType } from '../actions/prefix'
import { reduceHistoryAction } from '../actions/reduceHistoryAction'
import { stateOf, type History } from '../state/history'
import type { Reduction } from '../state/reduction'
import type { Scope } from '../state/scope'
import { noteUnrecordedChanges, recordChanges } from './recordChanges'

/** The way of every action, between `dispatch` and the events. Returns whether the history changed. */
export function reduceAction(
  reduction: Reduction,
  appReducer: Reducer,
  actionForApp: UnknownAction,
): boolean {
  const { action, scopeStates, app } = reduction

  // 1. A history action does its work first, so that the app's reducer sees what an undo restored.
  const isHistoryAction = isHistoryType(action.type)
  if (isHistoryAction) {
    reduceOrSkip(reduction)
    if (reduction.isIdle) return false
    tellOtherScopes(reduction, app, { scopeStates })
  }

  // 2. The app's reducer runs.
  const next: unknown = appReducer(reduction.app, actionForApp)
  admitInjectedSlices(reduction, appReducer, next)
  const previous = reduction.app
  reduction.app = next

  // 3. The rule says how the action counts, and each scope that it changed takes the change.
  recordChanges(reduction, previous, (state) => appReducer(state, actionForApp))

  return isHistoryAction || reduction.scopeStates !== scopeStates
}

/**
 * A DevTools export may begin in the middle, so that a commit lacks its gesture or a jump its
 * entries. What is a mistake when it is dispatched is passed over when it is replayed.
 */
function reduceOrSkip(reduction: Reduction): void {
  try {
    reduceHistoryAction(reduction)
  } catch (error) {
    if (!reduction.isReplay) throw error
    reduction.isIdle = true
  }
}

/** What one scope restores may lie in another's state, where it is an unrecorded change. */
function tellOtherScopes(
  reduction: Reduction,
  previous: unknown,
  historyBefore: Pick<History, 'scopeStates'>,
): void {
  if (reduction.config.definitions.length < 2) return
  const tookPart = (scope: Scope) => stateOf(reduction, scope) !== stateOf(historyBefore, scope)
  noteUnrecordedChanges(reduction, previous, tookPart)
}

/**
 * An injected slice arrives with the next action, which may also be its first edit. An action that
 * no reducer knows gives the arrival alone, which is no command.
 */
function admitInjectedSlices(reduction: Reduction, appReducer: Reducer, next: unknown): void {
  const previous = reduction.app
  const arrives = (path: Path) => getIn(previous, path) === ABSENT && getIn(next, path) !== ABSENT
  const { lazyPaths, definitions } = reduction.config
  const anySliceArrives =
    definitions.some(({ tracksEverySlice }) => tracksEverySlice) &&
    Object.keys(next as Plain).some((slice) => arrives([slice]))
  if (!anySliceArrives && !lazyPaths.some(arrives)) return
  reduction.app = appReducer(previous, { type: '@@redux/PROBE' })
  noteUnrecordedChanges(reduction, previous)
}
