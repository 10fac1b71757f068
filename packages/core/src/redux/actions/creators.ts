// The base's plain actions. A creator only creates: `handlers.ts` says what each one does.
import { createAction, type Action, type ActionCreator } from '@reduxjs/toolkit'
import type { ClearOptions, HistoryAction, HistoryActionCreator, Scoped } from '../../types'
import type { ScopeOption } from '../../types'

/**
 * Undoes the newest applied entry. With nothing to undo, the state stays the same.
 *
 * @example
 * ```ts
 * dispatch(undo())
 * dispatch(undo({ scope: 'documents/report' }))
 * ```
 */
export const undo: Scoped<'undo'> = /* @__PURE__ */ scopedAction('undoHistory/undo')

/**
 * Redoes the entry that was undone last. With nothing to redo, the state stays the same.
 *
 * @example
 * ```ts
 * dispatch(redo())
 * ```
 */
export const redo: Scoped<'redo'> = /* @__PURE__ */ scopedAction('undoHistory/redo')

/**
 * Redoes if there is anything to redo, and else undoes. With `limit: 1` that is single-level undo.
 *
 * @example
 * ```ts
 * dispatch(toggleUndo())
 * ```
 */
export const toggleUndo: Scoped<'toggleUndo'> =
  /* @__PURE__ */ scopedAction('undoHistory/toggleUndo')

/**
 * Goes to the point where `position` entries are applied. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * dispatch(jump(0)) // undoes everything
 * ```
 */
export const jump: Scoped<'jump', [position: number], { position: number }> =
  /* @__PURE__ */ scopedAction('undoHistory/jump', 'position')

/**
 * Marks the current point as saved. For a save that takes time, use `saveWith`. Pass an `each`
 * scope's name to affect all its documents, as you can in `clearHistory`.
 *
 * @example
 * ```ts
 * dispatch(markSaved())
 * ```
 */
export const markSaved: Scoped<'markSaved'> = /* @__PURE__ */ scopedAction('undoHistory/markSaved')

/**
 * Stops merging, so that the next action starts a new entry.
 *
 * @example
 * ```ts
 * input.onblur = () => dispatch(breakMerge())
 * ```
 */
export const breakMerge: Scoped<'breakMerge'> =
  /* @__PURE__ */ scopedAction('undoHistory/breakMerge')

/**
 * Drops all entries, or `only` the past or the future. The state and the dirty flag stay as they
 * are.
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
 * Changes how many entries are kept, dropping the oldest past ones first and then the farthest
 * future ones. Pass an `each` scope's name to affect all its documents, including those added
 * later.
 *
 * @example
 * ```ts
 * dispatch(setLimit(500, { scope: 'documents' }))
 * ```
 */
export const setLimit: Scoped<'setLimit', [limit: number], { limit: number }> =
  /* @__PURE__ */ scopedAction('undoHistory/setLimit', 'limit')

/** Makes a creator that takes one argument for each of its payload's `fields`, and then the options. */
export function scopedAction<Creator extends ActionCreator<HistoryAction> & Action>(
  type: Creator['type'],
  ...fields: (keyof ReturnType<Creator>['payload'])[]
): Creator {
  return createAction(type, (...args: unknown[]) => {
    const payload = Object.fromEntries(fields.map((name, index) => [name, args[index]]))
    return scoped(payload, args[fields.length] as ScopeOption | undefined)
  }) as unknown as Creator
}

/** Only `scope` is read, so that a creator which is handed a click event makes a plain action. */
export function scoped<Fields extends object>(
  fields: Fields,
  options: ScopeOption | undefined,
): { payload: Fields & ScopeOption } {
  return { payload: options?.scope ? { ...fields, scope: options.scope } : fields }
}
