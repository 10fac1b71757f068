import { createAction } from '@reduxjs/toolkit'
import { scoped, type HistoryActionCreator, type RevertOptions } from '../base'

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

export type AboutEntry = { entryId: number } & RevertOptions
