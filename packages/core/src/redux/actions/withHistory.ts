import type { Action } from '@reduxjs/toolkit'
import { IS_DEVELOPMENT } from '../../support/development'
import { fail } from '../../support/fail'
import { isPlain } from '../../support/values'
import { metaOf, withMeta, type HistoryOverrides } from '../meta'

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
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production' && !isPlain(action)) {
    fail('withHistory takes a plain action. Wrap a thunk in transaction().')
  }
  return withMeta(action, { ...metaOf(action), ...overrides })
}
