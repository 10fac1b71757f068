import { HistoryFormatError } from '../../../support/storedJson'
import { ABSENT, get, getIn, isMap, isPlain, type Path, type Runtime, type Scope } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import { definitionsOf } from '../../scopes/definitions'
import type { StoredApp, StoredHistory, StoredScope, StoredSide } from '../format/stored'
import { editableCopy, readValues, writeValues } from '../format/values'
import { checkHoldsSlices } from '../transfer/adaptScope'
import { storedState } from '../transfer/recordedValues'
import type { PersistOptions } from './persistOptions'

const NO_ENTRIES: StoredSide = { drift: undefined, entries: [] }
const NO_HISTORY = { past: NO_ENTRIES, future: NO_ENTRIES, tree: { branches: [], checkpoints: [] } }

/** The state that another version stored, as this one would have. Entries cannot be carried over. */
export async function migrateHistory(
  { scopes }: StoredHistory,
  app: StoredApp,
  runtime: Runtime,
  { version = 0, migrate }: PersistOptions,
): Promise<StoredHistory> {
  if (!migrate || app.version > version) {
    const why = app.version > version ? 'is older' : 'has no `migrate` for it'
    const by = `The history was stored by version ${app.version} of the app`
    throw new HistoryFormatError('version', `${by}, and version ${version} ${why}.`)
  }
  const migrated = await migrate(editableCopy(storedRootState(scopes, app)), app.version)
  if (!isPlain(migrated)) {
    throw new Error('undoHistory: `migrate` returned no state. Return it, even if you edited it.')
  }
  // By way of the format, it is checked and frozen like any stored state.
  const [state] = readValues(JSON.parse(writeValues([migrated], 'the migrated state')))
  const byId = new Map(scopes.map((old) => [old.id, old]))
  // A scope that the earlier version did not have is rightly missing.
  const wasStored = ({ id }: Scope) => Object.keys(byId.get(id)?.state ?? {}).length > 0
  const present = runtime.scopesNamed(state)
  for (const scope of present.filter(wasStored)) checkHoldsSlices(state, scope)
  // Unsaved work must stay unsaved, even if the migration has moved it to another scope.
  const standingOfAll = standingOf(scopes)
  const carried = present.map((scope) => {
    const { id, path } = scope
    const same = byId.get(id)
    const { saved, unsure } = same ? standingOf([same]) : standingOfAll
    const tracked = storedState(getIn(state, path), maskOfScope(scope))
    return { id, path, state: tracked, restore: [], saved, unsure, ...NO_HISTORY }
  })
  const parents = definitionsOf(runtime).flatMap(({ each }) =>
    each && isPlain(getIn(state, each)) ? [each] : [],
  )
  return { scopes: carried, app: { ...app, parents, state } }
}

function standingOf(sources: readonly StoredScope[]): { saved: 0 | null; unsure: boolean } {
  // Their actions and states have the old shape.
  const unsure = sources.some((old) => old.unsure || old.pending)
  return { saved: sources.every(isClean) ? 0 : null, unsure }
}

function isClean({ saved, past }: StoredScope): boolean {
  return saved === past.entries.length
}

/** All that is stored, in the shape of the root state that it came from. */
function storedRootState(scopes: readonly StoredScope[], app: StoredApp): unknown {
  const nest = (path: Path, value: unknown) =>
    path.reduceRight((inner, key) => ({ [key]: inner }), value)
  const pieces = [
    ...app.parents.map((path) => nest(path, {})),
    ...scopes.map(({ path, state }) => nest(path, state)),
  ]
  return overlayAll([app.state, ...pieces])
}

/** By halves, since one after another would copy a parent once for each of its children. */
function overlayAll(layers: readonly unknown[]): unknown {
  if (layers.length === 1) return layers[0]
  const half = layers.length >> 1
  return overlay(overlayAll(layers.slice(0, half)), overlayAll(layers.slice(half)))
}

function overlay(under: unknown, over: unknown): unknown {
  if (over === ABSENT) return under
  const at = (key: unknown) => overlay(get(under, key), get(over, key))
  if (Array.isArray(under) && Array.isArray(over)) return over.map((_, index) => at(index))
  if (isMap(under) && isMap(over)) {
    return new Map([...over.keys(), ...under.keys()].map((key) => [key, at(key)]))
  }
  if (!isPlain(under) || !isPlain(over)) return over
  return Object.fromEntries(Object.keys({ ...under, ...over }).map((key) => [key, at(key)]))
}
