import type { SerializedError } from '@reduxjs/toolkit'
import type { HistoryAction, HistoryActionCreator } from '../store/actions'

/** The payload of `effectFailed`. */
export interface EffectFailure {
  scope: string
  direction: 'do' | 'undo' | 'redo'
  /** The label of the entry. */
  label: string
  error: SerializedError
}

const type = 'undoHistory/effectFailed'
type Failed = HistoryAction<'effectFailed', EffectFailure>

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
> = /* @__PURE__ */ Object.assign((payload: EffectFailure): Failed => ({ type, payload }), {
  type,
  match: (action: unknown): action is Failed => (action as Failed | undefined)?.type === type,
  toString: () => type,
} as const)
