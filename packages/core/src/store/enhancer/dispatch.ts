import type { Store, UnknownAction } from '@reduxjs/toolkit'
import { get, isPlain } from '../../changes'
import { IS_DEVELOPMENT } from '../development'
import { deliverReports } from '../events/reports'
import { metaOf, withMeta } from '../meta'
import type { Runtime } from '../state/runtime'

/**
 * Where every action's way starts and ends. All that the reducer must not find out for itself goes
 * into the action's `meta`, the reducer runs, and then listeners hear what it did.
 */
export function dispatchWithMeta(store: Store, runtime: Runtime, action: UnknownAction): unknown {
  if (!isPlain(action)) return dispatchOther(store, action)
  const overrides = metaOf(action)
  const meta = {
    time: overrides?.time ?? Date.now(),
    transaction:
      runtime.runningTransaction ?? overrides?.transaction ?? requestOwner(runtime, action),
    effects: runtime.runsEffects,
  }
  const sent = withMeta(action, overrides ? { ...overrides, ...meta } : meta)
  runtime.dispatching = { original: runtime.unmarked.get(action) ?? action, sent }
  try {
    const result = store.dispatch(sent)
    return result === sent ? action : result
  } finally {
    deliverReports(runtime.reports)
  }
}

function requestOwner({ requestOwners }: Runtime, action: UnknownAction): number | undefined {
  return requestOwners.size ? requestOwners.get(get(action.meta, 'requestId')) : undefined
}

/** Redux refuses anything but a plain action, unless there is middleware beneath the enhancer. */
function dispatchOther(store: Store, action: UnknownAction): unknown {
  const result = store.dispatch(action)
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
    console.error(
      'undoHistory: the enhancer comes before the middleware, so it cannot time or report what ' +
        'thunks dispatch. Put it last: defaults().concat(undoHistory(…)).',
    )
  }
  return result
}
