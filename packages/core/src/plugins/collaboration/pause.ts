import { findHistoryState, performOnEach, scopedAction, scopesMeant } from '../base'
import { selectActiveScope, setFields } from '../base'
import type { HistoryState, Reduction, Runtime, Scope, Scoped } from '../base'

/**
 * Until `resumeRecording`, the scope's changes create no entries and survive undo. They still make
 * the scope dirty, and their effects still run.
 *
 * @example
 * ```ts
 * dispatch(pauseRecording())
 * ```
 */
export const pauseRecording: Scoped<'pauseRecording'> = /* @__PURE__ */ scopedAction(
  'undoHistory/pauseRecording',
)

/**
 * Ends a pause, however many times `pauseRecording` was dispatched.
 *
 * @example
 * ```ts
 * dispatch(resumeRecording())
 * ```
 */
export const resumeRecording: Scoped<'resumeRecording'> = /* @__PURE__ */ scopedAction(
  'undoHistory/resumeRecording',
)

/**
 * Whether `pauseRecording` has paused the scope.
 *
 * @example
 * ```ts
 * const isPaused = useSelector(selectIsPaused)
 * ```
 */
export function selectIsPaused(state: object, scope?: string): boolean {
  const found = findHistoryState(state)
  return !!found && isPaused(found, scope ?? selectActiveScope(state))
}

interface PausingState extends HistoryState {
  /** The ids of the scopes that are paused. */
  readonly paused?: readonly string[]
}

export const PAUSE_ACTIONS: Runtime['actions'] = {
  'undoHistory/pauseRecording'(reduction, payload) {
    setPaused(reduction, scopesMeant(reduction, payload), true)
    performOnEach(reduction, payload, { kind: 'breakMerge' })
  },
  'undoHistory/resumeRecording': (reduction, payload) =>
    setPaused(reduction, scopesMeant(reduction, payload), false),
}

export function isPaused({ paused }: PausingState, id: string): boolean {
  return !!paused?.includes(id)
}

export function setPaused(reduction: Reduction, chosen: readonly Scope[], pauses: boolean): void {
  const { paused = [] }: PausingState = reduction.state
  const ids = chosen.map(({ id }) => id)
  const others = paused.filter((id) => !ids.includes(id))
  setFields<PausingState>(reduction, { paused: pauses ? others.concat(ids) : others })
}

export function movePause(reduction: Reduction, from: Scope, to: Scope): void {
  setPaused(reduction, [to], isPaused(reduction.state, from.id))
  setPaused(reduction, [from], false)
}
