import { createAction } from '@reduxjs/toolkit'
import { scoped, type Scoped, type ScopeOption } from '../base'

/**
 * Opens a gesture: all that the scope records until its commit is one entry.
 *
 * @example
 * ```ts
 * canvas.onpointerdown = () => dispatch(beginTransaction('Move shape'))
 * ```
 */
export const beginTransaction: Scoped<'beginTransaction', [label: string], { label: string }> =
  /* @__PURE__ */ createAction(
    'undoHistory/beginTransaction',
    (label: string, options?: ScopeOption) => scoped({ label }, options),
  )

/**
 * Closes the innermost gesture, and keeps what it did.
 *
 * @example
 * ```ts
 * canvas.onpointerup = () => dispatch(commitTransaction())
 * ```
 */
export const commitTransaction: Scoped<'commitTransaction'> = /* @__PURE__ */ createAction(
  'undoHistory/commitTransaction',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Closes the innermost gesture, and rolls back what it did.
 *
 * @example
 * ```ts
 * canvas.onpointercancel = () => dispatch(cancelTransaction())
 * ```
 */
export const cancelTransaction: Scoped<'cancelTransaction'> = /* @__PURE__ */ createAction(
  'undoHistory/cancelTransaction',
  (options?: ScopeOption) => scoped({}, options),
)
