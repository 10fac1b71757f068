// What the reducer is given to reduce: one action, or each of those in a batch.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { isBatch, type Batch } from '../actions/batch'
import type { History } from '../state/history'
import { metaOf, type HistoryMeta } from '../meta'
import type { Runtime } from '../state/runtime'

/** An action as it reaches the history. */
export interface Arrival {
  /** As the app dispatched it. */
  readonly action: UnknownAction
  readonly meta: HistoryMeta
  /** A `replay` is the DevTools'. `beneath` is from an enhancer that comes after this one. */
  readonly source: 'dispatch' | 'replay' | 'beneath'
  /** The batch that it came in. */
  readonly batch?: Batch
}

export function arrivalOf(runtime: Runtime, sent: UnknownAction): Arrival {
  const { dispatching } = runtime
  runtime.dispatching = undefined
  const meta = metaOf(sent) ?? {}
  if (dispatching?.sent === sent) return { action: dispatching.original, meta, source: 'dispatch' }
  const isReplay = !dispatching && meta.time !== undefined
  return { action: sent, meta, source: isReplay ? 'replay' : 'beneath' }
}

/** Each action in a batch counts as itself, unless a rule names the batch's own type. */
export function unpack(
  arrival: Arrival,
  history: History,
  appReducer: Reducer,
  app: unknown,
): Arrival[] {
  const { action, meta, source, batch } = arrival
  if (!isBatch(action) || history.config.namedTypes.has(action.type)) return [arrival]
  if (!batch && !opensBatches(appReducer, app, action)) return [arrival]
  // A label from `withHistory` names one entry, so the actions of such a batch join.
  const joins = meta.label !== undefined && !meta.merge
  const inherited = joins ? { ...meta, merge: `batch ${history.lastId}` } : meta
  return action.payload.flatMap((inner) => {
    const own = { ...inherited, ...metaOf(inner) }
    const part = { action: inner, meta: own, source, batch: batch ?? action }
    return unpack(part, history, appReducer, app)
  })
}

/**
 * Whether the reducer goes through a batch, as `enableBatching` does with `payload.reduce`. If not,
 * `batchDispatchMiddleware` has already dispatched each action, or they are no actions at all.
 */
function opensBatches(appReducer: Reducer, app: unknown, batch: Batch): boolean {
  let opens = false
  const reduce = (_: unknown, state: unknown) => {
    opens = true
    return state
  }
  try {
    appReducer(app, { ...batch, payload: Object.assign([], { reduce }) })
  } catch {
    // It is the app's own kind of action, and its reducer expects something in the list.
  }
  return opens
}
