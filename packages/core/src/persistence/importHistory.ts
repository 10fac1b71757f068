import { amendment, creator, type HistoryAction, type HistoryActionCreator } from '../store/actions'
import type { Draft } from '../store/draft'
import { HistoryFormatError } from '../store/HistoryFormatError'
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
type Source = Omit<ImportOptions, 'validate'> & { text: string }

export function importAction(
  scopes: readonly StoredScope[],
  load: (draft: Draft) => void,
  source?: Source,
): Imported {
  return amendment('import', { scopes: scopes.map(({ id }) => id), source }, load) as Imported
}

function create(text: string, { scope, keepState, validate }: ImportOptions = {}): Imported {
  const source = { text, scope, keepState }
  const scopes = scopesIn(source)
  validateScopes(scopes, validate)
  return importAction(scopes, (draft) => load(draft, scopes, source), source)
}

/** The action carries what was read from the text. One that has been through JSON reads it again. */
function createImportHistory(): typeof importHistory {
  const again = (draft: Draft, _: string, source: Source) => load(draft, scopesIn(source), source)
  return Object.assign(create, { ...creator<typeof importHistory>('import', again, 'source') })
}

function load(draft: Draft, scopes: readonly StoredScope[], { keepState }: Source): void {
  for (const stored of scopes) loadScope(draft, targetOf(draft, stored.id), stored, keepState)
}

function scopesIn({ text, scope }: Partial<Source> = {}): readonly StoredScope[] {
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
