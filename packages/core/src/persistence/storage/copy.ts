import { ABSENT, createMask, diff, getIn, type Mask } from '../../changes'
import { historyOf, stateOf } from '../../store/state/history'
import { allScopes } from '../../store/state/scope'
import { savedPosition, type Timeline } from '../../timeline'
import { writeApp, writeHistory } from '../format/historyJson'
import { exportScope } from '../transfer/exportHistory'
import { sameItems } from '../transfer/recordedChanges'
import { onlyRecorded } from '../transfer/recordedValues'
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
  readonly timeline: Timeline
}

export const EVERYTHING: Mask = /* @__PURE__ */ createMask([], { tracked: true })

/** What has not changed since the `last` copy is shared with it, and so is serialised only once. */
export function copyOf(root: object, options: PersistOptions, last?: Copy): Copy {
  const history = historyOf(root)
  const { config, active } = history
  const scopes = allScopes(config, root).map((scope) => {
    const { timeline } = stateOf(history, scope)
    const { mask } = scope.definition
    const state = onlyRecorded(getIn(root, scope.path), mask)
    const { past, future, tree, saves } = timeline
    const inputs = [past, future, tree, savedPosition(timeline), saves.onBranch]
    const next: ScopeJson = { state, inputs, mask, timeline, json: () => exportScope(root, scope) }
    return [scope.id, reuse(last?.scopes.get(scope.id), next)] as const
  })
  const state = includedIn(root, includeMask(options))
  const parents = config.definitions.flatMap(({ each }) => (each ? [each] : []))
  const json = () => writeApp({ version: options.version ?? 0, active, parents, state })
  return { app: reuse(last?.app, { state, inputs: [active], json }), scopes: new Map(scopes) }
}

function reuse<Json extends LazyJson>(old: Json | undefined, next: Json): Json {
  const isSame =
    old && sameItems(old.inputs, next.inputs) && !diff(old.state, next.state, EVERYTHING)
  return isSame ? old : next
}

export function isSameCopy(a: Copy, b: Copy): boolean {
  return a.app === b.app && sameItems([...a.scopes.values()], [...b.scopes.values()])
}

/**
 * Whether this tab's user has changed a document. A selection, the active scope, an `include` path,
 * a save and what a server has sent are no reason to overwrite the work of another tab.
 */
export function hasEditsSince(old: Copy, next: Copy): boolean {
  if (old.scopes.size !== next.scopes.size) return true
  return [...next.scopes].some(([id, { state, mask, timeline }]) => {
    const before = old.scopes.get(id)
    if (!before) return true
    const { past, future } = before.timeline
    const entriesChanged =
      past.entries !== timeline.past.entries || future.entries !== timeline.future.entries
    // A `dirty` rule makes no entry, and shows only in the loss of the saved point.
    return (entriesChanged || savedPosition(timeline) === null) && !!diff(before.state, state, mask)
  })
}

export function textOf({ app, scopes }: Copy): string {
  return writeHistory([...scopes.values()].map(jsonOf), jsonOf(app))
}

function jsonOf(lazy: LazyJson): string {
  if (typeof lazy.json !== 'string') lazy.json = lazy.json()
  return lazy.json
}

export function includedIn(root: unknown, include: Mask): unknown {
  const included = onlyRecorded(root, include)
  return included === ABSENT ? {} : included
}
