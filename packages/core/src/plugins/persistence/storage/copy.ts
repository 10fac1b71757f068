import { diff, equal, maskOf, type Mask } from '../../../changes'
import { getIn, historyOf, historyStateOf, isObject, sameItems } from '../../base'
import { rootStateOf, savedPosition, selectActiveScope, toStateSlice } from '../../base'
import type { History, Scope } from '../../base'
import { definitionsOf } from '../../scopes/definitions'
import { writeApp } from '../format/historyJson'
import type { StoredApp } from '../format/stored'
import { exportScope } from '../transfer/exportHistory'
import { loadableApp, loadableScope } from '../transfer/readBack'
import { storedState } from '../transfer/recordedValues'
import type { TreeHistory } from '../transfer/tree'
import { callsToStore, inputsOfCalls } from './pendingCalls'
import { includeMask, type PersistOptions } from './persistOptions'

/** A *copy* is all that is to be stored under the key. Making one serialises nothing yet. */
export interface Copy {
  readonly app: Part
  readonly scopes: ReadonlyMap<string, ScopePart>
  writeApp(): string
  /** With `history` in place of its own, of which that is a part. */
  writeScope(part: ScopePart, history: History): string
}

/** It keeps its identity from one copy to the next for as long as its JSON stays the same. */
export interface Part {
  readonly state: unknown
  /** All else that the JSON depends on, compared by identity. */
  readonly inputs: readonly unknown[]
}

export interface ScopePart extends Part {
  readonly scope: Scope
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
    const next: ScopePart = { state, inputs, scope, mask, history }
    return [scope.id, reuse(last?.scopes.get(scope.id), next)] as const
  })
  const state = storedState(root, includeMask(options))
  const parents = definitionsOf(kept.runtime).flatMap(({ each }) => (each ? [each] : []))
  const app = { version: options.version ?? 0, active, parents, state }
  return {
    app: reuse(last?.app, { state, inputs: [active] }),
    scopes: new Map(scopes),
    ...writersOf(root, app, options),
  }
}

/** Made apart from `copyOf`, whose closures would hold on to the copy before, and so to them all. */
function writersOf(root: object, app: StoredApp, options: PersistOptions) {
  const kept = historyStateOf(root)
  return {
    writeApp: () => loadableApp(() => writeApp(app)),
    writeScope: ({ scope }: ScopePart, history: History) =>
      loadableScope(kept.runtime, scope, () =>
        exportScope(withHistoryOf(root, scope, history), scope, callsToStore(kept, scope, options)),
      ),
  }
}

function withHistoryOf(root: object, scope: Scope, history: History): object {
  const kept = historyStateOf(root)
  if (history === historyOf(kept, scope)) return root
  const state = kept.runtime.withScopeState(kept, { id: scope.id, history, memo: {} })
  return rootStateOf(root, toStateSlice(state))
}

function reuse<Given extends Part>(old: Given | undefined, next: Given): Given {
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
