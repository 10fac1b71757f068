import { scopedAction, type Scoped } from '../base'

/**
 * Names the present point. A name that is in use moves here. Needs the `checkpoints()` plugin.
 *
 * @example
 * ```ts
 * dispatch(checkpoint('crop'))
 * ```
 */
export const checkpoint: Scoped<'checkpoint', [name: string], { name: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/checkpoint', 'name')

/**
 * Undoes or redoes to a checkpoint. Throws if there is none of that name, or it is out of reach.
 *
 * @example
 * ```ts
 * dispatch(jumpToCheckpoint('first draft'))
 * ```
 */
export const jumpToCheckpoint: Scoped<'jumpToCheckpoint', [name: string], { name: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/jumpToCheckpoint', 'name')

/**
 * Makes one entry of all that were applied since a checkpoint. The state stays as it is.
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
 * Undoes all that was done since a checkpoint, and leaves none of it to redo.
 *
 * @example
 * ```ts
 * dispatch(discardSince('crop'))
 * ```
 */
export const discardSince: Scoped<'discardSince', [name: string], { name: string }> =
  /* @__PURE__ */ scopedAction('undoHistory/discardSince', 'name')
