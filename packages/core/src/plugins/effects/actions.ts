import { createAction } from '@reduxjs/toolkit'
import type { EffectFailure, HistoryActionCreator } from '../base'

/**
 * Is dispatched when an effect fails, for the app to hear. By then the store is back in piece with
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
> = /* @__PURE__ */ createAction('undoHistory/effectFailed', (failure: EffectFailure) => ({
  payload: failure,
}))
