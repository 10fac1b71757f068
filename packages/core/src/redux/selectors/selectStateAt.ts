import { lruMemoize, type UnknownAction } from '@reduxjs/toolkit'
import { jump } from '../actions/creators'
import { jumpTo } from '../actions/handlers'
import { startReduction } from '../reduce'
import type { Arrival, Reduction, Scope } from '../runtime'
import { appStateOf, historyOf, historyStateOf, rootStateOf, toStateSlice } from '../state'
import { undrafted } from '../state'
import { answerOnce } from './heldAnswers'
import { selectActiveScope } from './status'

/** Even if nobody holds them: enough for a preview beside two points that are compared. */
const ANSWERS_KEPT = 4

/**
 * The root state as `jump(position)` would leave it, with others' changes kept. Nothing moves, no
 * effect runs and no reducer is called. Throws a `RangeError` if there is no such position.
 *
 * It takes as long as the jump would.
 *
 * @example
 * ```ts
 * const original = selectStateAt(store.getState(), 0).drawing
 * ```
 */
export function selectStateAt<State extends object>(
  state: State,
  position: number,
  scope?: string,
): State {
  const { memo } = historyStateOf(state).runtime
  const remembering = (memo.stateAt ??= lruMemoize(heldStateAt, { maxSize: ANSWERS_KEPT }))
  const id = scope ?? selectActiveScope(state)
  return (remembering as typeof stateAt)(undrafted(state), position, id) as State
}

function heldStateAt(root: object, position: number, id: string): object {
  const { memo } = historyStateOf(root).runtime
  return answerOnce(memo, root, `state ${position} ${id}`, () => stateAt(root, position, id))
}

function stateAt(root: object, position: number, id: string): object {
  return stateAfter(root, id, jump(position), (trial, scope) => jumpTo(trial, scope, position))
}

/** The root state that a history action would leave. `move` does its work, and says if it moved. */
export function stateAfter(
  root: object,
  id: string,
  action: UnknownAction,
  move: (reduction: Reduction, scope: Scope) => boolean,
): object {
  const state = historyStateOf(root)
  const { runtime } = state
  const app = appStateOf(root)
  const scope = runtime.findScope(app, id)
  if (!scope) return root
  // Selectors that are given the answer must not disturb what they remember of the real state.
  const apart = runtime.withScopeState(state, { id, history: historyOf(state, scope), memo: {} })
  const arrival: Arrival = { action, meta: {}, source: 'preview', reducer: () => app }
  const reduction = startReduction(apart, app, arrival)
  if (!move(reduction, scope)) return root
  return rootStateOf(reduction.app, toStateSlice(reduction.state))
}
