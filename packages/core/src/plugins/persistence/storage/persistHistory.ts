import { requirePlugin, runtimeOf, selectStatus, type HistoryStore } from '../../base'
import { selectScopes } from '../../scopes/scopes'
import { attachLoad } from '../persistence'
import { copyOf, hasEditsSince, isSameCopy, type Copy } from './copy'
import { loadCopy, type LoadResult, type Store } from './loadCopy'
import { takeChargeOfCalls } from './pendingCalls'
import { checkPersistOptions, type PersistOptions } from './persistOptions'
import { watchPresent } from './present'
import { replayLoad } from './reduceLoad'
import { oneAtATime, whenDue } from './schedule'
import { createShedding } from './shedding/shedding'
import { createStorageItem } from './storageItem'

const REWRITTEN = 'The Redux DevTools changed earlier actions, and an edit was made on top of that.'

/** What `persistHistory` returns. Its promises never reject: failures go to `onError`. */
export interface Persistence {
  /** Resolves once what was stored has been loaded, or set aside. */
  readonly ready: Promise<void>
  /** Writes now, if anything has changed. */
  flush(): Promise<void>
  /** Writes what has changed up to now, and nothing after. */
  stop(): Promise<void>
  /** Stops, and removes the stored copy and any that were set aside. The store stays as it is. */
  forget(): Promise<void>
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
  requirePlugin(runtimeOf(store), 'persistence', 'persistHistory')
  attachLoad(runtimeOf(store), replayLoad)
  checkPersistOptions(options)
  const item = createStorageItem(options)
  const offersOf = createShedding()
  const calls = options.pending ? takeChargeOfCalls(runtimeOf(store)) : undefined
  const present = watchPresent(store, options)
  const { getState } = present
  const atPresent: Store = { getState, dispatch: (action) => store.dispatch(action) }
  let latest: Copy | undefined
  const nextCopy = (root: object) => (latest = copyOf(root, options, latest))
  /** What needs no writing. Without it, the store holds work that the storage lacks. */
  let written: Copy | undefined = nextCopy(getState())
  let outcome: LoadResult['kind'] | undefined
  let stateAtStop: object | undefined
  let isForgotten = false
  /** Whether an empty storage gets a copy even if nothing changes. */
  let wantsCopy = false

  // Edits made before a stop can be stored only on top of what is there, so then the load goes on.
  const isCancelled = (hasEarlyEdits: boolean) => isForgotten || (!!stateAtStop && !hasEarlyEdits)
  const ready = loadCopy(atPresent, options, isCancelled).then(async (result) => {
    outcome = result.kind
    switch (result.kind) {
      case 'loaded':
        item.noteLoaded(result.text)
        written = result.asStored && nextCopy(result.asStored)
        stateAtStop &&= getState()
        return
      case 'empty':
        if (hasEntries(stateAtStop ?? getState())) written = undefined
        return
      case 'unreachable':
        return item.protect(result.error)
      case 'unreadable':
        return item.setAside(result.error)
    }
  })
  void ready.then(calls?.loaded)
  async function writeCopyOf(root: object): Promise<void> {
    if (isForgotten || outcome === 'cancelled') return
    const copy = nextCopy(root)
    const isFirstCopy = wantsCopy && outcome === 'empty'
    if (written && isSameCopy(written, copy) && !isFirstCopy) return
    const overrules = !written || hasEditsSince(written, copy)
    const isWritten = await item.write(offersOf(copy), { overrules })
    calls?.setStored(isWritten && !stateAtStop && !isForgotten)
    if (!isWritten) return
    written = copy
    outcome = 'loaded'
  }
  const write = oneAtATime(ready, async () => {
    const root = stateAtStop ?? getState()
    for (const abandoned of present.abandoned.splice(0)) {
      if (isForgotten || outcome === 'cancelled') return
      await writeCopyOf(abandoned)
      await item.setAside(new Error(REWRITTEN))
      written = undefined
    }
    await writeCopyOf(root)
  })
  const stopWriting = whenDue(store, write)
  const stopWatching = () => {
    stopWriting()
    present.stop()
    calls?.setStored(false)
  }
  return {
    ready,
    flush() {
      wantsCopy = true
      return write()
    },
    stop() {
      stopWatching()
      stateAtStop ??= getState()
      return write()
    },
    forget() {
      stopWatching()
      isForgotten = true
      // This writes nothing, but waits for a write that is under way and would bring the copy back.
      return write().then(item.remove)
    },
  }
}

function hasEntries(state: object): boolean {
  return selectScopes(state).some((scope) => selectStatus(state, scope).length > 0)
}
