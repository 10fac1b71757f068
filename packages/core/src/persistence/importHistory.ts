import { attachReducer, importAfterJson } from '../store/actions/attachedReducer'
import { historyImported, type ImportSource } from '../store/actions/privateCreators'
import type { Reduction } from '../store/reduction'
import { HistoryFormatError } from '../store/stored/HistoryFormatError'
import type { HistoryAction, HistoryActionCreator } from '../store/types'
import { loadScope, targetOf } from './loadScope'
import { readHistory, validateScopes, type ValidateState } from './readHistory'
import type { StoredScope } from './stored'

/** The options of `importHistory`. */
export interface ImportOptions {
  /**
   * Loads this scope alone, or all the children of this `each` scope. An export of just one scope
   * is loaded under this id, whatever its own was.
   */
  scope?: string | undefined
  /** Today's state stays, and its differences from the export count as unrecorded changes. */
  keepState?: boolean | undefined
  /** Lets the app refuse a scope's state, by throwing. */
  validate?: ValidateState | undefined
}

type Payload = { scopes: string[] }
type Imported = HistoryAction<'import', Payload>

export function importAction(
  scopes: readonly StoredScope[],
  load: (reduction: Reduction) => void,
  source?: ImportSource,
): Imported {
  return attachReducer(historyImported({ scopes: scopes.map(({ id }) => id), source }), load)
}

function create(text: string, { scope, keepState, validate }: ImportOptions = {}): Imported {
  const source = { text, scope, keepState }
  const scopes = scopesIn(source)
  validateScopes(scopes, validate)
  return importAction(scopes, (reduction) => load(reduction, scopes, source), source)
}

/** The action carries what was read from the text. One that has been through JSON reads it again. */
function createImportHistory(): typeof importHistory {
  importAfterJson.reduce = (reduction) => {
    const source = (reduction.action.payload as { source?: ImportSource } | undefined)?.source
    load(reduction, scopesIn(source), source)
  }
  return Object.assign(create, historyImported)
}

function load(
  reduction: Reduction,
  scopes: readonly StoredScope[],
  { keepState }: Partial<ImportSource> = {},
): void {
  for (const stored of scopes) {
    loadScope(reduction, targetOf(reduction, stored.id), stored, keepState)
  }
}

function scopesIn({ text, scope }: Partial<ImportSource> = {}): readonly StoredScope[] {
  const { scopes } = readHistory(text)
  return scope ? choose(scopes, scope) : scopes
}

function choose(scopes: readonly StoredScope[], wanted: string): readonly StoredScope[] {
  const named = scopes.filter(({ id }) =>
    wanted.includes('/') ? id === wanted : id.split('/')[0] === wanted,
  )
  if (named.length) return named
  if (scopes.length === 1) return [{ ...scopes[0]!, id: wanted }]
  throw new HistoryFormatError('refused', `The history holds no scope "${wanted}".`)
}

/**
 * Checks an export and makes the action that loads it, or throws a `HistoryFormatError`. So does
 * the dispatch, if the store has no place for one of its scopes. Slices can react to the action,
 * whose payload lists the `scopes`.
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
