import { scopedAction, type Scoped } from '../base'

/**
 * Opens a gesture: everything that the scope records until `commitTransaction` is one entry. Always
 * end it with `commitTransaction` or `cancelTransaction`. That is safe even in these cases:
 *
 * - If the user undoes, the gesture so far is undone, and later moves are not part of it.
 * - If the document is saved, the gesture becomes two entries, so that undo can stop at the saved
 *   point.
 * - If the document is closed, its history is dropped.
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
