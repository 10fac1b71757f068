// An import and the recovery from a failed effect take much code, which an app that uses neither
// should not bundle. So those two actions bring that code along, under a symbol.
import type { Action } from '@reduxjs/toolkit'
import { fail } from '../fail'
import type { Reduction } from '../state/reduction'
import type { Runtime } from '../state/runtime'

/** Must be pure, as the DevTools may run it again. */
export type AttachedReducer = (reduction: Reduction) => void

const REDUCER = /* @__PURE__ */ Symbol.for('backstitch.reducer')

type Carrier = { [REDUCER]?: AttachedReducer }

export function attachReducer<Given extends Action>(action: Given, reduce: AttachedReducer): Given {
  return { ...action, [REDUCER]: reduce }
}

export function runAttachedReducer(reduction: Reduction, fallback?: AttachedReducer): void {
  const { action } = reduction
  const reduce = (action as Carrier)[REDUCER] ?? fallback
  if (!reduce) fail(`make "${action.type}" with its action creator.`)
  reduce(reduction)
}

/**
 * The only state that is kept outside a store. It is written once, and holds no data. An import that
 * has been through JSON has lost its reducer, and must work in a store on which no persistence
 * function was ever called. The enhancer could import the code that reads it, but then every app
 * would bundle that. So `importHistory` leaves it here, if the app bundles it.
 */
export const importAfterJson: { reduce?: AttachedReducer } = {}

/** `persistHistory` is called on its store, so it can leave its code there, for a DevTools import. */
export function allowLoadsAfterJson(runtime: Runtime, replayLoad: AttachedReducer): void {
  Object.assign(runtime, { [REDUCER]: replayLoad })
}

/** Is for both `importHistory`, which has a `source`, and the load of `persistHistory`. */
export function reduceImport(reduction: Reduction): void {
  const { scopes, source } = (reduction.action.payload ?? {}) as Record<string, unknown>
  const isLoad = !!scopes && !source
  runAttachedReducer(reduction, isLoad ? loadAfterJson : importAfterJson.reduce)
}

/** A load that was relayed from another tab comes without its data, and is that tab's business. */
function loadAfterJson(reduction: Reduction): void {
  const replayLoad = (reduction.runtime as Carrier)[REDUCER]
  if (replayLoad && 'load' in reduction.meta) replayLoad(reduction)
  else reduction.isIdle = true
}
