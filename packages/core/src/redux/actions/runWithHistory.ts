import { checkRecord } from '../../options/checks'
import { IS_DEVELOPMENT } from '../../support/fail'
import type { Plain } from '../../support/values'
import type { HistoryStore } from '../../types'
import { metaOf, type HistoryOverrides } from '../meta'
import { runtimeOf } from '../state'

/**
 * Like `withHistory`, for code that dispatches its own actions, such as a zustand action. The
 * overrides apply to every action until `work` returns, unless the action has its own.
 *
 * @example
 * ```ts
 * runWithHistory(store, { label: 'Align left' }, () => dispatch(shapeMoved(move)))
 * ```
 */
export function runWithHistory<Result>(
  store: HistoryStore,
  overrides: HistoryOverrides,
  work: () => Result,
): Result {
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') checkRecord(overrides)
  const runtime = runtimeOf(store)
  const { prepare } = runtime
  runtime.prepare = (given) => {
    const { action, meta } = prepare(given)
    return { action, meta: { ...meta, ...notSetIn(metaOf(given), overrides) } }
  }
  try {
    return work()
  } finally {
    runtime.prepare = prepare
  }
}

function notSetIn(own: HistoryOverrides = {}, overrides: HistoryOverrides): HistoryOverrides {
  const applies = ([name, value]: [string, unknown]) =>
    value !== undefined && (own as Plain)[name] === undefined
  return Object.fromEntries(Object.entries(overrides).filter(applies))
}
