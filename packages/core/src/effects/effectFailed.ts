import type { SerializedError } from '@reduxjs/toolkit'
import { creator, type HistoryActionCreator } from '../store/actions'

/** The payload of `effectFailed`. */
export interface EffectFailure {
  /** The id of the scope. */
  scope: string
  /** What the effect was asked to do. */
  direction: 'do' | 'undo' | 'redo'
  /** The label of the entry. */
  label: string
  /** What it threw, as plain data. */
  error: SerializedError
}

type Failed = HistoryActionCreator<'effectFailed', [failure: EffectFailure], EffectFailure>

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
export const effectFailed: Failed = /* @__PURE__ */ createEffectFailed()

/** It is only news: the history has nothing to do, and the failure is the whole payload. */
function createEffectFailed(): Failed {
  const plain = creator<Failed>('effectFailed', () => {})
  return Object.assign((payload: EffectFailure) => ({ type: plain.type, payload }), { ...plain })
}
