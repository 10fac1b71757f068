import { createAction } from '@reduxjs/toolkit'
import { scoped, scopedAction, type HistoryActionCreator, type Scoped } from '../base'
import type { ScopeOption } from '../base'

/** The last argument of `checkpoint`. */
export interface CheckpointOptions extends ScopeOption {
  /**
   * For a dialog. Until `squashSince` or `discardSince` ends it, undo stops at the checkpoint, no
   * limit drops anything, and the redo stack is kept aside.
   */
  modal?: boolean | undefined
}

/**
 * Names the current point. Reusing a name moves that checkpoint. Needs the `checkpoints()` plugin.
 * With `modal: true`, until `squashSince`, `discardSince` or `removeCheckpoint` ends it:
 *
 * - Undo and `jump` stop at the checkpoint, and earlier checkpoints are unreachable. Dialogs can
 *   nest, and the inner one must end first.
 * - The redo stack and the branches are hidden. They return after `discardSince`, or after
 *   `squashSince` with no edits. A save during the dialog still counts, so the document may then be
 *   dirty.
 * - `limit` and `maxBytes` drop nothing. If the dialog's first entries are lost to `clearHistory`
 *   or a full storage, `discardSince` undoes those that remain.
 * - Opening it again moves the checkpoint, so a discard no longer reaches the earlier steps.
 *
 * @example
 * ```ts
 * dispatch(checkpoint('first draft'))
 * dispatch(checkpoint('crop', { modal: true }))
 * ```
 */
export const checkpoint: HistoryActionCreator<
  'checkpoint',
  [name: string, options?: CheckpointOptions],
  { name: string } & CheckpointOptions
> = /* @__PURE__ */ createAction('undoHistory/checkpoint', aboutName)

function aboutName(name: string, options?: CheckpointOptions) {
  const modal = options?.modal
  return scoped(modal === undefined ? { name } : { name, modal }, options)
}

/**
 * Undoes or redoes to a checkpoint. Throws if there is none of that name, or it is unreachable.
 *
 * @example
 * ```ts
 * dispatch(jumpToCheckpoint('first draft'))
 * ```
 */
export const jumpToCheckpoint: Scoped<'jumpToCheckpoint', [name: string], { name: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/jumpToCheckpoint', 'name')

/**
 * Combines the entries since a checkpoint into one. The state stays as it is.
 *
 * @example
 * ```ts
 * dispatch(squashSince('crop', 'Crop picture'))
 * ```
 */
export const squashSince: Scoped<
  'squashSince',
  [name: string, label: string],
  { name: string; label: string }
> = /* @__PURE__ */ scopedAction('undoHistory/squashSince', 'name', 'label')

/**
 * Undoes all that was done since a checkpoint, and drops those entries, and any branches made
 * since.
 *
 * @example
 * ```ts
 * dispatch(discardSince('crop'))
 * ```
 */
export const discardSince: Scoped<'discardSince', [name: string], { name: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/discardSince', 'name')

/**
 * Forgets a checkpoint, if there is one of that name. The entries and the state stay.
 *
 * @example
 * ```ts
 * dispatch(removeCheckpoint('first draft'))
 * ```
 */
export const removeCheckpoint: Scoped<'removeCheckpoint', [name: string], { name: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/removeCheckpoint', 'name')
