// The public plain actions. A creator only creates: `reduceHistoryAction` says what each one does.
import { createAction } from '@reduxjs/toolkit'
import type {
  ClearOptions,
  EffectFailure,
  HistoryActionCreator,
  RevertOptions,
  Scoped,
  ScopeOption,
} from '../types'
import { scoped } from './scoped'

/**
 * Goes one entry back.
 *
 * @example
 * ```ts
 * dispatch(undo())
 * dispatch(undo({ scope: 'documents/report' }))
 * ```
 */
export const undo: Scoped<'undo'> = /* @__PURE__ */ createAction(
  'undoHistory/undo',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Goes one entry forward.
 *
 * @example
 * ```ts
 * dispatch(redo())
 * ```
 */
export const redo: Scoped<'redo'> = /* @__PURE__ */ createAction(
  'undoHistory/redo',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Redoes if there is anything to redo, and else undoes. With `limit: 1` that is single-level undo.
 *
 * @example
 * ```ts
 * dispatch(toggleUndo())
 * ```
 */
export const toggleUndo: Scoped<'toggleUndo'> = /* @__PURE__ */ createAction(
  'undoHistory/toggleUndo',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Goes to the point where `position` entries are applied. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * dispatch(jump(0)) // undoes everything
 * ```
 */
export const jump: Scoped<'jump', [position: number], { position: number }> =
  /* @__PURE__ */ createAction('undoHistory/jump', (position: number, options?: ScopeOption) =>
    scoped({ position }, options),
  )

/**
 * Takes back one applied entry, leaves the later ones, and records that as a new entry.
 *
 * @example
 * ```ts
 * dispatch(revert(entry.id))
 * dispatch(revert(entry.id, { label: `${entry.label} zurückgenommen` }))
 * ```
 */
export const revert: HistoryActionCreator<
  'revert',
  [entryId: number, options?: RevertOptions],
  { entryId: number } & RevertOptions
> = /* @__PURE__ */ createAction('undoHistory/revert', aboutEntry)

/**
 * Takes back that very entry, as a toast's button should: by an undo if it is the newest, and else
 * by a revert. One that is already undone stays so. By default it looks in every scope.
 *
 * @example
 * ```ts
 * dispatch(undoEntry(entry.id))
 * ```
 */
export const undoEntry: HistoryActionCreator<
  'undoEntry',
  [entryId: number, options?: RevertOptions],
  { entryId: number } & RevertOptions
> = /* @__PURE__ */ createAction('undoHistory/undoEntry', aboutEntry)

function aboutEntry(entryId: number, options?: RevertOptions) {
  const label = options?.label
  return scoped(label === undefined ? { entryId } : { entryId, label }, options)
}

/**
 * Makes this point the saved one. For a save that takes time, use `saveWith`.
 *
 * @example
 * ```ts
 * dispatch(markSaved())
 * ```
 */
export const markSaved: Scoped<'markSaved'> = /* @__PURE__ */ createAction(
  'undoHistory/markSaved',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Ends the run of merging actions, so that the next one starts a new entry.
 *
 * @example
 * ```ts
 * input.onblur = () => dispatch(breakMerge())
 * ```
 */
export const breakMerge: Scoped<'breakMerge'> = /* @__PURE__ */ createAction(
  'undoHistory/breakMerge',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Drops all entries, or `only` those on one side of the present. The state and its dirtiness stay.
 *
 * @example
 * ```ts
 * dispatch(clearHistory())
 * dispatch(clearHistory({ only: 'future' }))
 * ```
 */
export const clearHistory: HistoryActionCreator<
  'clearHistory',
  [options?: ClearOptions],
  ClearOptions
> = /* @__PURE__ */ createAction('undoHistory/clearHistory', (options?: ClearOptions) =>
  scoped(options?.only === undefined ? {} : { only: options.only }, options),
)

/**
 * Until `resumeRecording`, the scope's changes make no entries. They still need saving.
 *
 * @example
 * ```ts
 * dispatch(pauseRecording())
 * ```
 */
export const pauseRecording: Scoped<'pauseRecording'> = /* @__PURE__ */ createAction(
  'undoHistory/pauseRecording',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Ends a pause, however often it was begun.
 *
 * @example
 * ```ts
 * dispatch(resumeRecording())
 * ```
 */
export const resumeRecording: Scoped<'resumeRecording'> = /* @__PURE__ */ createAction(
  'undoHistory/resumeRecording',
  (options?: ScopeOption) => scoped({}, options),
)

/**
 * Changes the limit. The name of an `each` scope covers its present and future children.
 *
 * @example
 * ```ts
 * dispatch(setLimit(500, { scope: 'documents' }))
 * ```
 */
export const setLimit: Scoped<'setLimit', [limit: number], { limit: number }> =
  /* @__PURE__ */ createAction('undoHistory/setLimit', (limit: number, options?: ScopeOption) =>
    scoped({ limit }, options),
  )

/**
 * Chooses the scope that actions, selectors and hooks use when they are given none.
 *
 * @example
 * ```ts
 * dispatch(setActiveScope('documents/report'))
 * ```
 */
export const setActiveScope: HistoryActionCreator<'setActiveScope', [id: string], { id: string }> =
  /* @__PURE__ */ createAction('undoHistory/setActiveScope', (id: string) => ({ payload: { id } }))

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

/**
 * Is dispatched when an effect fails, for the app to hear. By then the store is back in step with
 * the server.
 *
 * @example
 * ```ts
 * builder.addCase(effectFailed, (state, { payload }) => {
 *   state.message = `${payload.label} failed: ${payload.error.message}`
 * })
 * ```
 */
export const effectFailed: HistoryActionCreator<
  'effectFailed',
  [failure: EffectFailure],
  EffectFailure
> = /* @__PURE__ */ createAction('undoHistory/effectFailed', (failure: EffectFailure) => ({
  payload: failure,
}))
