import { diff, equal, maskOf, type Mask } from '../../../changes'
import { getIn, historyOf, historyStateOf, isObject, sameItems } from '../../base'
import { savedPosition, selectActiveScope, type History } from '../../base'
import { definitionsOf } from '../../scopes/definitions'
import { writeApp, writeHistory } from '../format/historyJson'
import { exportScope } from '../transfer/exportHistory'
import { storedState } from '../transfer/recordedValues'
import type { TreeHistory } from '../transfer/tree'
import { callsToStore, inputsOfCalls } from './pendingCalls'
import { includeMask, type PersistOptions } from './persistOptions'

/** A *copy* is all that is stored under the key. Making one serialises nothing yet. */
export interface Copy {
  readonly app: LazyJson
  readonly scopes: ReadonlyMap<string, ScopeJson>
}

interface LazyJson {
  readonly state: unknown
  /** All else that the JSON depends on, compared by identity. */
  readonly inputs: readonly unknown[]
  /** Once it is written, the JSON takes the place of the function, which holds a root state. */
  json: string | (() => string)
}

interface ScopeJson extends LazyJson {
  readonly mask: Mask
  readonly history: History
}

/** What has not changed since the `last` copy is shared with it, and so is serialised only once. */
export function copyOf(root: object, options: PersistOptions, last?: Copy): Copy {
  const kept = historyStateOf(root)
  const active = selectActiveScope(root)
  const scopes = kept.runtime.scopesNamed(root).map((scope) => {
    const history = historyOf(kept, scope) as TreeHistory
    const { mask } = history.engine
    const state = storedState(getIn(root, scope.path), mask)
    const { past, future, branches, checkpoints, saves } = history
    const saved = isObject(saves.savedPoint) ? saves.savedPoint : savedPosition(history)
    const inputs = [
      past,
      future,
      branches,
      checkpoints,
      saved,
      ...inputsOfCalls(kept, scope, options),
    ]
    const json = () => exportScope(root, scope, callsToStore(kept, scope, options))
    const next: ScopeJson = { state, inputs, mask, history, json }
    return [scope.id, reuse(last?.scopes.get(scope.id), next)] as const
  })
  const state = storedState(root, includeMask(options))
  const parents = definitionsOf(kept.runtime).flatMap(({ each }) => (each ? [each] : []))
  const json = () => writeApp({ version: options.version ?? 0, active, parents, state })
  return { app: reuse(last?.app, { state, inputs: [active], json }), scopes: new Map(scopes) }
}

function reuse<Json extends LazyJson>(old: Json | undefined, next: Json): Json {
  const isSame =
    old && sameItems(old.inputs, next.inputs) && !diff(old.state, next.state, maskOf({}))
  return isSame ? old : next
}

export function isSameCopy(a: Copy, b: Copy): boolean {
  return a.app === b.app && sameItems([...a.scopes.values()], [...b.scopes.values()])
}

/** Whether two copies have equal states and as many entries, as after a replay of the same actions. */
export function holdsSameWork(a: Copy, b: Copy): boolean {
  const workIn = ({ app, scopes }: Copy) => [
    app.state,
    ...[...scopes].map(([id, { state, history }]) => {
      return [id, state, history.past.entries.size, history.future.entries.size]
    }),
  ]
  return equal(workIn(a), workIn(b), maskOf({}))
}

/**
 * Whether this tab's user has changed a document. A selection, the active scope, an `include` path,
 * a save and what a server has sent are no reason to overwrite the work of another tab.
 */
export function hasEditsSince(old: Copy, next: Copy): boolean {
  if (old.scopes.size !== next.scopes.size) return true
  return [...next.scopes].some(([id, { state, mask, history }]) => {
    const before = old.scopes.get(id)
    if (!before) return true
    const { past, future } = before.history
    const entriesChanged =
      past.entries !== history.past.entries || future.entries !== history.future.entries
    // A `dirty` rule makes no entry, and shows only in the loss of the saved point.
    return (entriesChanged || savedPosition(history) === null) && !!diff(before.state, state, mask)
  })
}

export function textOf({ app, scopes }: Copy): string {
  return writeHistory([...scopes.values()].map(jsonOf), jsonOf(app))
}

function jsonOf(lazy: LazyJson): string {
  if (typeof lazy.json !== 'string') lazy.json = lazy.json()
  return lazy.json
}
