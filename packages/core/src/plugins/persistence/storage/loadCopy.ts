import { isPromise, observe, runtimeOf, selectActiveScope } from '../../base'
import type { HistoryStore, Report } from '../../base'
import { readHistory } from '../format/historyJson'
import type { StoredApp, StoredHistory } from '../format/stored'
import { validateScopes } from '../transfer/importHistory'
import { copyOf, isSameCopy } from './copy'
import type { EarlyEdits } from './earlyEdits'
import { followEarlyMoves } from './earlyMoves'
import { checkSlicesKept } from './lazySlices'
import { migrateHistory } from './migrate'
import type { PersistOptions } from './persistOptions'
import { loadAction } from './reduceLoad'
import { createCopyWriter } from './shedding/copyText'

export type LoadResult =
  /** `asStored` is the root state, unless early edits or a migration have made it differ. */
  | { readonly kind: 'loaded'; readonly text: string; readonly asStored: object | undefined }
  | { readonly kind: 'empty' | 'cancelled' }
  /** The storage gave no answer, or one that cannot be loaded. */
  | { readonly kind: 'unreachable' | 'unreadable'; readonly error: unknown }

export type Store = Pick<HistoryStore, 'dispatch' | 'getState'>

const PLAIN_EXPORT: StoredApp = { version: 0, active: 'main', parents: [], state: {} }

/**
 * Loads what is stored. With a storage that answers at once it does so before it returns, so that
 * the first render shows the stored state.
 */
export async function loadCopy(
  store: Store,
  options: PersistOptions,
  isCancelled: (hasEarlyEdits: boolean) => boolean,
): Promise<LoadResult> {
  const { storage, key, version = 0, validate } = options
  const start = store.getState()
  const runtime = runtimeOf(store)
  const reports: Report[] = []
  const stopObserving = observe(runtime, (report) => reports.push(report))
  let text
  try {
    const answer = storage.getItem(key)
    text = (isPromise(answer) ? await answer : answer) ?? undefined
    if (text === undefined) return { kind: 'empty' }
    let stored = readHistory(text)
    const app = stored.app ?? PLAIN_EXPORT
    const migrates = app.version !== version
    if (migrates) stored = await migrateHistory(stored, app, runtime, options)

    const atStart = copyOf(start, options)
    const isUntouched = isSameCopy(atStart, copyOf(store.getState(), options, atStart))
    if (isCancelled(!isUntouched)) return { kind: 'cancelled' }
    validateScopes(stored.scopes, validate)

    const early = { start, active: selectActiveScope(start), reports: [...reports] }
    const isAsStored = isUntouched && !migrates
    const loaded = dispatchLoad(store, stored, early, options, isAsStored ? text : undefined)
    checkSlicesKept(stored, start, loaded, options)
    return { kind: 'loaded', text, asStored: isAsStored ? loaded : undefined }
  } catch (error) {
    return { kind: text === undefined ? 'unreachable' : 'unreadable', error }
  } finally {
    stopObserving()
  }
}

/**
 * Returns the state after the load. Early edits and `migrate` cannot go through JSON, so then there
 * is no `storedText` that repeats the load, and a DevTools export gets the text of its outcome.
 */
function dispatchLoad(
  store: Store,
  stored: StoredHistory,
  early: EarlyEdits,
  options: PersistOptions,
  storedText: string | undefined,
): object {
  let loaded: object | undefined = undefined
  const source = {
    include: options.include,
    pending: options.pending,
    get text() {
      return storedText ?? createCopyWriter()(copyOf(loaded ?? store.getState(), options)).text
    },
  }
  const moved = followEarlyMoves({ stored, early })
  store.dispatch(loadAction(moved.stored, moved.early, source))
  loaded = store.getState()
  return loaded
}
