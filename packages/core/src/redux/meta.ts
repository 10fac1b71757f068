import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { checkRecord } from '../options/checks'
import { fail, IS_DEVELOPMENT } from '../support/fail'
import { isPlain, withFields } from '../support/values'

/** What `withHistory` can set for one dispatch. */
export interface HistoryOverrides {
  /** Replaces the rule's label. */
  label?: string | undefined
  /** Replaces the rule's `record`. */
  record?: boolean | 'append' | 'refresh' | undefined
  /** Consecutive actions with the same key join, whatever their type and pause. `false` never joins. */
  merge?: string | false | undefined
  /**
   * The id of an applied entry to add the change to. If it is undone or gone, nothing is recorded.
   */
  amend?: number | undefined
  /** Replaces the rule's `caret`: the offset in the new text at which the edit ends. */
  caret?: number | null | undefined
  /** Replaces the clock, in milliseconds. */
  time?: number | undefined
}

/** An action's `meta.undoHistory`, with what `dispatch` and plugins add, so that a replay gives the same history. */
export type HistoryMeta = HistoryOverrides

/** For the rare action whose `meta` is no object. A key at the top would make it no FSA. */
const META = /* @__PURE__ */ Symbol.for('backstitch.meta')

export function metaOf(action: Action): HistoryMeta | undefined {
  const given = action as { meta?: { undoHistory?: HistoryMeta }; [META]?: HistoryMeta }
  return given[META] ?? given.meta?.undoHistory
}

export function withMeta<Given extends Action>(action: Given, undoHistory: HistoryMeta): Given {
  const { meta } = action as UnknownAction
  const fits = meta === undefined || isPlain(meta)
  // V8 is ten times slower at adding a key after a spread.
  const added = fits ? { meta: Object.assign({}, meta, { undoHistory }) } : { [META]: undoHistory }
  return withFields(action, added)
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
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
    if (!isPlain(action)) fail('withHistory takes a plain action. Wrap a thunk in transaction().')
    checkRecord(overrides ?? {})
  }
  const given = Object.entries(overrides ?? {}).filter(([, value]) => value !== undefined)
  return withMeta(action, { ...metaOf(action), ...Object.fromEntries(given) })
}
