// An import and the recovery from a failed effect take much code, which an app that uses neither
// should not bundle. So those two actions bring that code along, under a symbol.
import type { Action } from '@reduxjs/toolkit'
import { fail } from '../fail'
import type { Reduction } from '../reduction'

/** Must be pure, as the DevTools may run it again. */
export type AttachedReducer = (reduction: Reduction) => void

const REDUCER = /* @__PURE__ */ Symbol.for('backstitch.reducer')

export function attachReducer<Given extends Action>(action: Given, reduce: AttachedReducer): Given {
  return { ...action, [REDUCER]: reduce }
}

export function runAttachedReducer(reduction: Reduction, fallback?: AttachedReducer): void {
  const { action } = reduction
  const reduce = (action as { [REDUCER]?: AttachedReducer })[REDUCER] ?? fallback
  if (!reduce) fail(`make "${action.type}" with its action creator.`)
  reduce(reduction)
}

/**
 * The only state that is kept outside a store. An import that has been through JSON has lost its
 * reducer, and nothing in it or in the store leads to the code that can read its text. So
 * `importHistory` leaves that code here, once, if the app bundles it.
 */
export const importAfterJson: { reduce?: AttachedReducer } = {}
