import { scopedAction, type Scoped } from '../base'

/**
 * Opens a gesture: all that the scope records until its commit is one entry.
 *
 * @example
 * ```ts
 * canvas.onpointerdown = () => dispatch(beginTransaction('Move shape'))
 * ```
 */
export const beginTransaction: Scoped<'beginTransaction', [label: string], { label: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/beginTransaction', 'label')

/**
 * Closes the innermost gesture, and keeps what it did.
 *
 * @example
 * ```ts
 * canvas.onpointerup = () => dispatch(commitTransaction())
 * ```
 */
export const commitTransaction: Scoped<'commitTransaction'> = /* @__PURE__ */ scopedAction(
  'undoHistory/commitTransaction',
)

/**
 * Closes the innermost gesture, and rolls back what it did.
 *
 * @example
 * ```ts
 * canvas.onpointercancel = () => dispatch(cancelTransaction())
 * ```
 */
export const cancelTransaction: Scoped<'cancelTransaction'> = /* @__PURE__ */ scopedAction(
  'undoHistory/cancelTransaction',
)
