import { selectIsDirty, selectScopes } from '@backstitch/core'
import { useEffect } from 'react'
import { pageWindow } from '../page'
import { useHistoryStore } from './useHistoryStore'

/**
 * Makes the browser ask before the page closes while any scope is dirty. It never causes a render.
 * It listens for `beforeunload` only while a scope is dirty, so a clean page can enter the
 * back/forward cache.
 *
 * @example
 * ```tsx
 * function App() {
 *   useUnsavedChangesPrompt()
 *   return <Editor />
 * }
 * ```
 */
export function useUnsavedChangesPrompt(): void {
  const store = useHistoryStore()
  useEffect(() => {
    const view = pageWindow()
    if (!view) return
    const ask = (event: BeforeUnloadEvent) => {
      event.preventDefault()
      event.returnValue = true // Chromium before version 119 needs this too.
    }
    let dirtyScope: string | undefined
    // A `beforeunload` listener can keep a page out of the back/forward cache, even one that never asks.
    const listenWhileDirty = () => {
      dirtyScope = findDirtyScope(store.getState(), dirtyScope)
      if (dirtyScope !== undefined) view.addEventListener('beforeunload', ask)
      else view.removeEventListener('beforeunload', ask)
    }
    listenWhileDirty()
    const unsubscribe = store.subscribe(listenWhileDirty)
    return () => {
      unsubscribe()
      view.removeEventListener('beforeunload', ask)
    }
  }, [store])
}

/** The scope that was dirty last time usually still is, which spares each edit a look at them all. */
function findDirtyScope(state: object, likely: string | undefined): string | undefined {
  if (likely !== undefined && selectIsDirty(state, likely)) return likely
  return selectScopes(state).find((scope) => selectIsDirty(state, scope))
}
