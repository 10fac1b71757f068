import { createAction } from '@reduxjs/toolkit'
import { messageOf, refused } from '../../../support/storedJson'
import { isPromise, type HistoryAction, type HistoryActionCreator } from '../../base'
import type { Reduction } from '../../base'
import { readHistory } from '../format/historyJson'
import type { StoredScope } from '../format/stored'
import { attachLoad, IMPORT, importAfterJson } from '../persistence'
import { forEachStored, loadScope } from './loadScope'

/**
 * Lets the app refuse a scope's state, by throwing. It is given the tracked and `restore` values:
 * in the shape of the root state, or for an `each` scope in that of the child.
 *
 * It must not be async. It runs after `migrate`, and does not see the earlier states that an undo
 * leads to. What it throws is the `cause` of the `HistoryFormatError`.
 */
export type ValidateState = (trackedState: unknown, scope: string) => unknown

/** The options of `importHistory`. */
export interface ImportOptions {
  /**
   * Loads this scope alone, or all the children of this `each` scope. An export of just one scope
   * is loaded under this id, whatever its own was.
   */
  scope?: string | undefined
  /** The current state stays, and its differences from the export count as unrecorded changes. */
  keepState?: boolean | undefined
  /** Lets the app refuse a scope's state, by throwing. */
  validate?: ValidateState | undefined
}

/** What an `importHistory` was called with, so that the action can be read again after JSON. */
interface ImportSource extends Omit<ImportOptions, 'validate'> {
  text: string
}

type Payload = { scopes: string[] }
type Imported = HistoryAction<'import', Payload>

function createImport(text: string, { scope, keepState, validate }: ImportOptions = {}): Imported {
  const source = { text, scope, keepState }
  const scopes = scopesToImport(source)
  validateScopes(scopes, validate)
  const action = { type: IMPORT, payload: { scopes: scopes.map(({ id }) => id), source } } as const
  return attachLoad(action, (reduction) => loadScopes(reduction, scopes, keepState))
}

/** The action carries what was read from the text. One that has been through JSON reads it again. */
function createImportHistory(): typeof importHistory {
  attachLoad(importAfterJson, (reduction) => {
    const source = (reduction.action.payload as { source?: ImportSource } | undefined)?.source
    loadScopes(reduction, scopesToImport(source), source?.keepState)
  })
  return Object.assign(createImport, createAction<Payload, typeof IMPORT>(IMPORT))
}

function loadScopes(reduction: Reduction, all: readonly StoredScope[], keepState?: boolean): void {
  forEachStored(reduction, all, (stored) => loadScope(reduction, stored, keepState))
}

function scopesToImport({ text, scope }: Partial<ImportSource> = {}): readonly StoredScope[] {
  const { scopes } = readHistory(text)
  if (!scope) return scopes
  const named = scopes.filter(({ id }) => (scope.includes('/') ? id : id.split('/')[0]) === scope)
  if (named.length) return named
  if (scopes.length === 1) return scopes.map((only) => ({ ...only, id: scope }))
  throw refused(`The history holds no scope "${scope}".`)
}

export function validateScopes(scopes: readonly StoredScope[], validate?: ValidateState): void {
  for (const { id, state } of scopes) {
    try {
      const result = validate?.(state, id)
      if (isPromise(result)) {
        result.then(undefined, () => {})
        throw new Error('`validate` returned a promise. It must throw at once to refuse.')
      }
    } catch (cause) {
      throw refused(`The state of "${id}" was refused: ${messageOf(cause)}`, { cause })
    }
  }
}

/**
 * Checks an export and returns the action that loads it, or throws a `HistoryFormatError`. The
 * dispatch throws one too if the store has no such scope. A byte-order mark, CRLF and any
 * indentation are fine. Every entry is checked, so a history that loads can also be undone and
 * redone.
 *
 * Other scopes, and untracked and ignored values, stay as they are. The history is cut to the
 * store's limits. Changes to paths that the store does not track are dropped, and so are effects
 * without a rule, and checkpoints or branches without their plugin.
 *
 * @example
 * ```ts
 * dispatch(importHistory(await file.text(), { validate: (state) => schema.parse(state) }))
 * ```
 */
export const importHistory: HistoryActionCreator<
  'import',
  [text: string, options?: ImportOptions],
  Payload
> = /* @__PURE__ */ createImportHistory()
