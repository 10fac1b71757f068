import type { Reducer } from '@reduxjs/toolkit'
import { ABSENT, getIn, type Path } from '../../changes'
import { isHistoryType } from '../actions/prefix'
import { reduceHistoryAction } from '../actions/reduceHistoryAction'
import { stateOf, type History } from '../history'
import { ruleFor } from '../options/config'
import type { Reduction } from '../reduction'
import type { Scope } from '../scope'
import { noteUnrecordedChanges, recordChanges } from './recordChanges'

/** The way of every action, between `dispatch` and the events. Returns whether the history changed. */
export function reduceAction(reduction: Reduction, appReducer: Reducer): boolean {
  const { config, action, meta, scopeStates, app } = reduction

  // 1. A history action does its work first, so that the app's reducer sees what an undo restored.
  const isHistoryAction = isHistoryType(action.type)
  if (isHistoryAction) {
    reduceHistoryAction(reduction)
    if (reduction.isIdle) return false
    tellOtherScopes(reduction, app, { scopeStates })
  }

  // 2. The app's reducer runs.
  const next: unknown = appReducer(reduction.app, action)
  admitInjectedSlices(reduction, appReducer, next)
  const previous = reduction.app
  reduction.app = next

  // 3. The rule says how the action counts, and each scope that it changed takes the change.
  const rule = ruleFor(config, action)
  recordChanges(reduction, { previous, rule, record: meta.record ?? rule.record ?? true })

  return isHistoryAction || reduction.scopeStates !== scopeStates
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
  if (!reduction.config.lazyPaths.some(arrives)) return
  reduction.app = appReducer(previous, { type: '@@redux/PROBE' })
  noteUnrecordedChanges(reduction, previous)
}
