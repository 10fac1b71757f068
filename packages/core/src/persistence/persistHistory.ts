import { runtimeOf } from '../store/history'
import { selectScopes } from '../store/selectors/scopes'
import { selectStatus } from '../store/selectors/status'
import type { HistoryStore } from '../store/types'
import { inTurn } from './inTurn'
import { loadStored, type Found } from './loadStored'
import { checkPersistOptions, includeMask, type PersistOptions } from './persistOptions'
import { createSlot } from './slot'
import { isSame, takeSnapshot, textOf, type Snapshot } from './snapshot'
import { whenDue } from './whenDue'

/** What `persistHistory` returns. Its promises never reject: failures go to `onError`. */
export interface Persistence {
  /** Resolves once what was stored has been loaded, or set aside. */
  readonly ready: Promise<void>
  /** Writes now, if anything has changed. */
  flush(): Promise<void>
  /** Writes what has changed up to now, and nothing after. */
  stop(): Promise<void>
}

/**
 * Loads the stored state and history, and from then on writes them shortly after each change and
 * when the page is hidden. Call it once, right after making the store.
 *
 * @example
 * ```ts
 * const { ready } = persistHistory(store, { storage: localStorage, key: 'drawing' })
 * await ready
 * ```
 */
export function persistHistory(store: HistoryStore, options: PersistOptions): Persistence {
  runtimeOf(store)
  checkPersistOptions(options)
  const slot = createSlot(options)
  const include = includeMask(options)
  let latest: Snapshot | undefined
  const snapshotOf = (root: object) =>
    (latest = takeSnapshot(root, include, options.version ?? 0, latest))
  /** What needs no writing: a tab in which nothing changes leaves another tab's work alone. */
  let written: Snapshot | undefined = snapshotOf(store.getState())
  let found: Found['kind'] | undefined
  let stateAtStop: object | undefined
  /** Whether an empty storage gets a copy even if nothing changes from here on. */
  let wantsCopy = hasEntries(store.getState())

  const ready = loadStored(store, options, () => !!stateAtStop).then(async (result) => {
    found = result.kind
    if (result.kind === 'loaded') written = result.asStored && snapshotOf(result.asStored)
    if (result.kind === 'loaded') stateAtStop &&= store.getState()
    if (result.kind === 'unreachable') slot.protect(result.error)
    if (result.kind === 'unreadable') await slot.setAside(result.error)
  })
  const write = inTurn(ready, async () => {
    const snapshot = snapshotOf(stateAtStop ?? store.getState())
    const isFirstCopy = wantsCopy && found === 'empty'
    if (found === 'cancelled' || (written && isSame(written, snapshot) && !isFirstCopy)) return
    if (!(await slot.write(() => textOf(snapshot)))) return
    written = snapshot
    found = 'loaded'
  })
  const stopWatching = whenDue(store, write)
  return {
    ready,
    flush() {
      wantsCopy = true
      return write()
    },
    stop() {
      stopWatching()
      stateAtStop ??= store.getState()
      return write()
    },
  }
}

function hasEntries(state: object): boolean {
  return selectScopes(state).some((scope) => selectStatus(state, scope).length > 0)
}
