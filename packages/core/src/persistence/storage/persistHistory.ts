import { runtimeOf } from '../../store/history'
import { selectScopes } from '../../store/selectors/scopes'
import { selectStatus } from '../../store/selectors/status'
import type { HistoryStore } from '../../store/types'
import { copyOf, isSameCopy, textOf, type Copy } from './copy'
import { loadCopy, type LoadResult } from './loadCopy'
import { checkPersistOptions, type PersistOptions } from './persistOptions'
import { oneAtATime, whenDue } from './schedule'
import { createStorageItem } from './storageItem'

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
  const item = createStorageItem(options)
  let latest: Copy | undefined
  const nextCopy = (root: object) => (latest = copyOf(root, options, latest))
  /** What needs no writing: a tab in which nothing changes leaves another tab's work alone. */
  let written: Copy | undefined = nextCopy(store.getState())
  let outcome: LoadResult['kind'] | undefined
  let stateAtStop: object | undefined
  /** Whether an empty storage gets a copy even if nothing changes from here on. */
  let wantsCopy = hasEntries(store.getState())

  const ready = loadCopy(store, options, () => !!stateAtStop).then(async (result) => {
    outcome = result.kind
    if (result.kind === 'loaded') written = result.asStored && nextCopy(result.asStored)
    if (result.kind === 'loaded') stateAtStop &&= store.getState()
    if (result.kind === 'unreachable') item.protect(result.error)
    if (result.kind === 'unreadable') await item.setAside(result.error)
  })
  const write = oneAtATime(ready, async () => {
    const copy = nextCopy(stateAtStop ?? store.getState())
    const isFirstCopy = wantsCopy && outcome === 'empty'
    if (outcome === 'cancelled' || (written && isSameCopy(written, copy) && !isFirstCopy)) return
    if (!(await item.write(() => textOf(copy)))) return
    written = copy
    outcome = 'loaded'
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
