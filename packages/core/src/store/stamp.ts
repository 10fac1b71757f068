import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { isPlain } from '../changes'

/** What `withHistory` can set for one dispatch. */
export interface HistoryOverrides {
  /** Replaces the rule's label. */
  label?: string
  /** Replaces the rule's `record`. */
  record?: boolean | 'append'
  /** Consecutive actions with the same key join, whatever their type and pause. `false` never joins. */
  merge?: string | false
  /** Replaces the clock, in milliseconds. */
  time?: number
}

/** What `dispatch` adds to an action, so that the reducer can stay pure. */
export interface Stamp extends HistoryOverrides {
  /** The transaction that dispatched it. */
  transaction?: number | undefined
  /** Whether `runEffects` was running. */
  effects?: boolean | undefined
}

/** For the rare action whose `meta` is no object. A key at the top would make it no FSA. */
const STAMP = /* @__PURE__ */ Symbol.for('backstitch.stamp')

export function stampOf(action: Action): Stamp | undefined {
  const { meta, [STAMP]: stamp } = action as { meta?: { undoHistory?: Stamp }; [STAMP]?: Stamp }
  return stamp ?? meta?.undoHistory
}

export function withStamp<Given extends Action>(action: Given, undoHistory: Stamp): Given {
  const { meta } = action as UnknownAction
  const fits = meta === undefined || isPlain(meta)
  // V8 is ten times slower at adding a key after a spread.
  const stamp = fits ? { meta: Object.assign({}, meta, { undoHistory }) } : { [STAMP]: undoHistory }
  return Object.assign({}, action, stamp)
}

/**
 * Overrides an action's rule for one dispatch.
 *
 * @example
 * ```ts
 * dispatch(withHistory(shapeMoved(move), { label: 'Align left', merge: false }))
 * socket.onmessage = ({ data }) => dispatch(withHistory(JSON.parse(data), { record: false }))
 * ```
 */
export function withHistory<Given extends Action>(
  action: Given,
  overrides: HistoryOverrides,
): Given {
  if (process.env.NODE_ENV !== 'production' && !isPlain(action)) {
    throw new Error('undoHistory: withHistory takes a plain action. Wrap a thunk in transaction().')
  }
  return withStamp(action, { ...stampOf(action), ...overrides })
}
