import type { UnknownAction } from '@reduxjs/toolkit'
import type { Draft } from './draft'
import type { ScopeOption } from './types'

/** A plain, serialisable action of the enhancer. */
export type HistoryAction<Name extends string = string, Payload = object> = {
  type: `undoHistory/${Name}`
  payload: Payload
}

/** An action creator with `.type` and `.match`, like those of Redux Toolkit. */
export interface HistoryActionCreator<Name extends string, Args extends unknown[], Payload> {
  (...args: Args): HistoryAction<Name, Payload>
  type: `undoHistory/${Name}`
  match(action: unknown): action is HistoryAction<Name, Payload>
}

type Scoped<
  Name extends string,
  Args extends unknown[] = [],
  Payload = unknown,
> = HistoryActionCreator<Name, [...Args, options?: ScopeOption], Payload & ScopeOption>

/** Makes a creator whose first argument, if it has a `field` for one, goes into the payload. */
export function creator<Made>(name: string, field?: string): Made {
  const type = `undoHistory/${name}`
  const create = (...args: unknown[]) => {
    // Only `scope` is read, so that a creator which is handed a click event still makes a plain action.
    const scope = (args[field ? 1 : 0] as ScopeOption | undefined)?.scope
    return { type, payload: { ...(field && { [field]: args[0] }), ...(scope && { scope }) } }
  }
  const match = (action: unknown) => (action as UnknownAction | undefined)?.type === type
  return Object.assign(create, { type, match, toString: () => type }) as Made
}

/**
 * Goes one entry back.
 *
 * @example
 * ```ts
 * dispatch(undo())
 * dispatch(undo({ scope: 'documents/report' }))
 * ```
 */
export const undo: Scoped<'undo'> = /* @__PURE__ */ creator('undo')

/**
 * Goes one entry forward.
 *
 * @example
 * ```ts
 * dispatch(redo())
 * ```
 */
export const redo: Scoped<'redo'> = /* @__PURE__ */ creator('redo')

/**
 * Redoes if there is anything to redo, and else undoes. With `limit: 1` that is single-level undo.
 *
 * @example
 * ```ts
 * dispatch(toggleUndo())
 * ```
 */
export const toggleUndo: Scoped<'toggleUndo'> = /* @__PURE__ */ creator('toggleUndo')

/**
 * Goes to the point where `position` entries are applied. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * dispatch(jump(0)) // undoes everything
 * ```
 */
export const jump: Scoped<'jump', [position: number], { position: number }> =
  /* @__PURE__ */ creator('jump', 'position')

/**
 * Takes back one applied entry, leaves the later ones, and records that as a new entry.
 *
 * @example
 * ```ts
 * dispatch(revert(entry.id))
 * ```
 */
export const revert: Scoped<'revert', [entryId: number], { entryId: number }> =
  /* @__PURE__ */ creator('revert', 'entryId')

/**
 * Makes this point the saved one. For a save that takes time, use `saveWith`.
 *
 * @example
 * ```ts
 * dispatch(markSaved())
 * ```
 */
export const markSaved: Scoped<'markSaved'> = /* @__PURE__ */ creator('markSaved')

/**
 * Ends the run of merging actions, so that the next one starts a new entry.
 *
 * @example
 * ```ts
 * input.onblur = () => dispatch(breakMerge())
 * ```
 */
export const breakMerge: Scoped<'breakMerge'> = /* @__PURE__ */ creator('breakMerge')

/**
 * Drops all entries. The state and its dirtiness stay.
 *
 * @example
 * ```ts
 * dispatch(clearHistory())
 * ```
 */
export const clearHistory: Scoped<'clearHistory'> = /* @__PURE__ */ creator('clearHistory')

/**
 * Changes the limit. The name of an `each` scope covers its present and future children.
 *
 * @example
 * ```ts
 * dispatch(setLimit(500, { scope: 'documents' }))
 * ```
 */
export const setLimit: Scoped<'setLimit', [limit: number], { limit: number }> =
  /* @__PURE__ */ creator('setLimit', 'limit')

/**
 * Chooses the scope that actions, selectors and hooks use when they are given none.
 *
 * @example
 * ```ts
 * dispatch(setActiveScope('documents/report'))
 * ```
 */
export const setActiveScope: HistoryActionCreator<'setActiveScope', [id: string], { id: string }> =
  /* @__PURE__ */ creator('setActiveScope', 'id')

/**
 * Opens a gesture: all that the scope records until its commit is one entry.
 *
 * @example
 * ```ts
 * canvas.onpointerdown = () => dispatch(beginTransaction('Move shape'))
 * ```
 */
export const beginTransaction: Scoped<'beginTransaction', [label: string], { label: string }> =
  /* @__PURE__ */ creator('beginTransaction', 'label')

/**
 * Closes the innermost gesture, and keeps what it did.
 *
 * @example
 * ```ts
 * canvas.onpointerup = () => dispatch(commitTransaction())
 * ```
 */
export const commitTransaction: Scoped<'commitTransaction'> =
  /* @__PURE__ */ creator('commitTransaction')

/**
 * Closes the innermost gesture, and rolls back what it did.
 *
 * @example
 * ```ts
 * canvas.onpointercancel = () => dispatch(cancelTransaction())
 * ```
 */
export const cancelTransaction: Scoped<'cancelTransaction'> =
  /* @__PURE__ */ creator('cancelTransaction')

export const AMEND: unique symbol = Symbol.for('backstitch.amend')

/**
 * An action that brings its own reducer, so that only apps which use a feature carry its code.
 * `amend` must be pure, since the DevTools run it again.
 */
export function amendment(
  name: string,
  payload: object,
  amend: (draft: Draft) => void,
): UnknownAction {
  return { type: `undoHistory/${name}`, payload, [AMEND]: amend }
}
