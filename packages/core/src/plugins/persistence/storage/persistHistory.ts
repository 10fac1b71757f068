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
  /**
   * Stops, cancels a load, and removes the stored copy and any that were set aside. The store stays
   * as it is.
   */
  forget(): Promise<void>
}

/**
 * Loads the stored state, history and active scope, and then writes them shortly after each change
 * and when the page is hidden. Call it once, right after creating the store. A write serialises
 * every changed scope with all its entries, and checks that it will load, so a lower `limit` makes
 * it cheaper.
 *
 * Loading:
 *
 * - Slices receive an `importHistory` action, which redux-state-sync does not apply in other tabs.
 *   A child of an `each` scope that the user deleted stays deleted, even if your initial state has
 *   it.
 * - The load ends the `delay` of effects that were queued before it.
 * - An unloadable copy is moved to `<key>.unreadable`, then `<key>.unreadable.2` and so on. If
 *   there is no room for both it and a new copy, the old one stays and nothing is stored until
 *   there is room. If `getItem` fails, the stored data is not moved until the first edit.
 *
 * When the storage is full, or the copy would pass 100 MB:
 *
 * - Branches are left out first, and then the oldest entries of all scopes. An entry that is larger
 *   than everything else combined is left out early, with all entries further from the current
 *   position. About nine tenths or more of the entries that would fit are kept. The state,
 *   `include` paths and pending calls are never left out.
 * - A storage counts as full if its error mentions a quota, a full disk, no space or too large a
 *   value. Another error costs entries only if it repeats while the storage still accepts its
 *   shorter copy. `onError` is called once, with the storage's error as the `cause`, until a whole
 *   copy has been stored again. After a reload, a saved point or checkpoint among the missing
 *   entries is unreachable.
 * - An entry that holds what cannot be stored, such as a function, is left out too, with the
 *   entries beyond it and its scope's branches.
 *
 * With two tabs on one key, a tab overwrites the other's copy after an edit, an undo, a redo, or
 * adding or removing a child of an `each` scope. It also does after an unrecorded change, if its
 * saved point is unreachable. Saves, checkpoints, and changes to `restore` paths, `include` paths
 * or the active scope do not.
 *
 * With the Redux DevTools:
 *
 * - Jumping to an earlier action does not change what is stored. After the DevTools' Skip, Reset or
 *   Import, writing pauses until you reverse it or edit. An edit stores the state that you see, and
 *   moves the earlier copy to `<key>.unreadable`.
 * - An exported session replays the load only in a store that has called `persistHistory`, and
 *   skips it in any other. Edits from before `ready` get different entry ids, and a gesture that
 *   was open is closed.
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
