import { checkRecord } from '../../options/checks'
import { IS_DEVELOPMENT } from '../../support/fail'
import type { HistoryStore } from '../../types'
import { overridden, type HistoryOverrides } from '../meta'
import { runtimeOf } from '../state'

/**
 * As `withHistory`, for code that dispatches by itself, such as a zustand action. The overrides are
 * for all that reaches the store until `work` returns, but an action's own come first.
 *
 * @example
 * ```ts
 * runWithHistory(store, { label: 'Align left' }, () => dispatch(shapeMoved(move)))
 * ```
 */
export function runWithHistory<Result>(
  store: HistoryStore,
  overrides: Omit<HistoryOverrides, 'time'>,
  work: () => Result,
): Result {
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') checkRecord(overrides)
  const runtime = runtimeOf(store)
  const outer = runtime.overrides
  runtime.overrides = overridden(outer, overrides)
  try {
    return work()
  } finally {
    runtime.overrides = outer
  }
}
